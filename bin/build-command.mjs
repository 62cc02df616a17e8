// Bundles the command in chunks, so that a run reads only the code that it needs. Those of the
// painter's first frame share the script main.js, and every other is a script of its own.
import {mkdirSync, readFileSync, writeFileSync} from 'node:fs';
import {basename, resolve} from 'node:path';
import {build} from 'esbuild';
import {chunkFunction} from './chunk-function.mjs';
import {rehearse} from './rehearse.mjs';

const main = 'source/cli/main.ts';
const paint = 'source/cli/paint.ts';
const model = 'source/model/files/load.ts';

// DEV and CI are set for the person's own programs, and Ink would take them as meant for it.
const steadyInk = {
  name: 'steady-ink',
  setup({onLoad}) {
    onLoad({filter: /\/ink\/build\/devtools\.js$/}, () => ({contents: ''}));
    onLoad({filter: /\/is-in-ci\/index\.js$/}, () => ({contents: 'export default false;'}));
    // The build's `define` reaches the global `process`, but not an imported one.
    onLoad({filter: /\/ink\/build\/.*\.js$/}, ({path}) => ({
      contents: readFileSync(path, 'utf8').replace("import process from 'node:process';", ''),
    }));
  },
};

// esbuild makes a chunk for each set of import()s that shares some code, and each chunk costs time.
// Told what is loaded anyway, it keeps the model in one piece, and the painter's start in another.
const fewerChunks = {
  name: 'fewer-chunks',
  setup({onResolve, onLoad}) {
    onResolve({filter: /^\./}, ({kind, path, importer, resolveDir}) => {
      if (kind !== 'dynamic-import' || !importer.startsWith(resolve('source'))) return undefined;
      const target = resolve(resolveDir, path);
      if (target === resolve(paint)) return undefined;
      const isPainters = importer.startsWith(resolve('source/ui/painter'));
      return {path: target, namespace: isPainters ? 'after-start' : 'with-model'};
    });
    for (const [namespace, base] of Object.entries({'after-start': paint, 'with-model': model})) {
      onLoad({filter: /./, namespace}, ({path}) => ({
        contents: `import './${base}'; export * from ${JSON.stringify(path)};`,
        resolveDir: process.cwd(),
      }));
    }
  },
};

function startingChunks(outputs) {
  const isStart = (path) => [main, paint].includes(outputs[path].entryPoint);
  const paths = new Set(Object.keys(outputs).filter(isStart));
  for (const path of paths) {
    for (const {kind, path: next, external} of outputs[path].imports) {
      if (kind === 'import-statement' && !external) paths.add(next);
    }
  }
  return [...paths].map((path) => basename(path));
}

function writeScript(name, chunks) {
  const waits = name !== 'main.js';
  const entries = chunks.map(
    ({path, text}) => `"./${basename(path)}":${chunkFunction(text, waits)}`,
  );
  // esbuild leaves regular expressions unescaped. All in ASCII, a script is read without decoding.
  const escape = (char) => `\\u${char.charCodeAt(0).toString(16).padStart(4, '0')}`;
  writeFileSync(`dist/${name}`, `({${entries.join(',\n')}})`.replace(/[^\0-\x7f]/g, escape));
}

export async function buildCommand() {
  const {outputFiles, metafile} = await build({
    entryPoints: [main],
    outdir: 'dist',
    bundle: true,
    splitting: true,
    format: 'esm',
    platform: 'node',
    target: 'node20',
    logLevel: 'warning',
    write: false,
    minify: true,
    metafile: true,
    define: {
      'process.env.NODE_ENV': '"production"',
      'process.env.DEV': '"false"',
      'process.env.INK_SCREEN_READER': '"false"',
      'import.meta.url': 'bundleUrl',
    },
    plugins: [steadyInk, fewerChunks],
  });
  const starting = startingChunks(metafile.outputs);
  const scriptOf = ({path}) => (starting.includes(basename(path)) ? 'main.js' : basename(path));
  mkdirSync('dist', {recursive: true});
  for (const script of new Set(outputFiles.map(scriptOf))) {
    const chunks = outputFiles.filter((chunk) => scriptOf(chunk) === script);
    writeScript(script, chunks);
  }
  await rehearse();
}
