// The scenes of scenes.cpp, over the C engine. Each program is built when it is first asked for.
import {join} from 'node:path';
import {root} from '../support/folder.js';
import {compiled, sanitized, shipped, strict} from '../support/objects.js';

function buildScenes(flags) {
  const engine = compiled('cc', {
    flags: ['-std=c99', ...strict, ...flags, '-c'],
    sources: [shipped('c/scrpaint.c')],
    includes: [shipped('c')],
  });
  return compiled('g++', {
    flags: ['-std=c++11', ...strict, ...flags],
    sources: [join(root, 'test/runtime/scenes.cpp'), shipped('cpp/winobj.cpp'), engine],
    includes: [shipped('c'), shipped('cpp')],
    libraries: ['-lncursesw', '-ltinfo'],
  });
}

function scenes(flags) {
  let path;
  return () => (path ??= buildScenes(flags));
}

export const sanitizedScenes = scenes(sanitized);
export const optimizedScenes = scenes(['-O1']);
