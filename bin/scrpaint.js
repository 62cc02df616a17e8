#!/usr/bin/env node
// This launcher runs the chunks that bin/build-command.mjs makes, with their cached compiled code.
const {readFileSync} = require('node:fs');
const {join} = require('node:path');
const {pathToFileURL} = require('node:url');
const {Script} = require('node:vm');

// The generator has its own compiled code, so that the painter does not pay for reading it.
const use = process.argv[2] === 'generate' ? 'generate' : 'paint';
const dist = join(__dirname, '../dist');
const bundleUrl = pathToFileURL(join(dist, 'main.js')).href;
const chunks = {};
const exported = new Map();

function read(file, encoding) {
  try {
    return readFileSync(file, encoding);
  } catch {
    return undefined;
  }
}

function readScript(name) {
  const filename = join(dist, name);
  // The build leaves only ASCII in a script, so there is nothing to decode.
  const source = read(filename, 'latin1');
  if (source === undefined) return false;
  // V8 ignores cached code that another version of V8 compiled.
  const script = new Script(source, {filename, cachedData: read(`${filename}.${use}.cache`)});
  Object.assign(chunks, script.runInThisContext());
  return true;
}

function run(name) {
  if (exported.has(name)) return exported.get(name);
  // A chunk's name holds a hash of its code, so a chunk of another build is never run by mistake.
  if (!chunks[name] && !readScript(name)) {
    const message = 'scrpaint was upgraded or removed while it ran. Save, and start it again.';
    throw Object.assign(new Error(message), {code: 'SCRPAINT_REPLACED'});
  }
  exported.set(name, chunks[name](require, run, load, bundleUrl));
  return exported.get(name);
}

const load = async (name) => run(name);

if (readScript('main.js')) {
  run('./main.js');
} else {
  console.error('scrpaint: this copy is not built yet. Run "npm start" in its folder.');
  process.exitCode = 2;
}
