// This module bundles the command in chunks, so that a run reads only the code that it needs. The
// chunks for the painter's first frame share the script main.js, and each other chunk has its own.
import {mkdirSync, readFileSync, writeFileSync} from 'node:fs';
import {basename, resolve} from 'node:path';
import {build} from 'esbuild';
import {chunkFunction} from './chunk-function.mjs';
import {rehearse} from './rehearse.mjs';

const main = 'source/cli/main.ts';
const paint = 'source/cli/paint.ts';
const model = 'source/model/files/load.ts';

// People set the variables DEV and CI for their own programs, so this plugin hides them from Ink.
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

// The first frame waits for conf to read the preferences, and most of what conf imports serves
// schemas, migrations and encryption, which scrpaint does not use. Its writer runs when first used.
const unused = 'new Proxy(() => {}, {get() { throw new Error("The build leaves this out."); }})';
const confImports = {
  'ajv/dist/2020.js': `export const Ajv2020 = ${unused};`,
  'ajv-formats': `export default ${unused};`,
  semver: `export default ${unused};`,
  'node:crypto': `export default ${unused};`,
  // Loading node:assert takes longer than all the rest, and conf uses only its deepEqual.
  'node:assert': `import {isDeepStrictEqual} from 'node:util';
    export default {deepEqual(a, b) { if (!isDeepStrictEqual(a, b)) throw new Error(); }};`,
  atomically:
    'export const writeFileSync = (...values) => require("atomically").writeFileSync(...values);',
};
const lightConf = {
  name: 'light-conf',
  setup({onResolve, onLoad}) {
    onResolve({filter: /^[^.]/}, ({path, importer, resolveDir}) =>
      importer.includes('/node_modules/conf/dist/') && Object.hasOwn(confImports, path)
        ? {path, namespace: 'light-conf', pluginData: resolveDir}
        : undefined,
    );
    onLoad({filter: /./, namespace: 'light-conf'}, ({path, pluginData}) => ({
      contents: confImports[path],
      resolveDir: pluginData,
    }));
  },
};

// esbuild makes a chunk for each set of import()s that shares some code, and each chunk costs time.
// This plugin tells it what is loaded anyway, so that the model stays in one chunk, and the
// painter's start in another.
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

/**
 * Beside the script goes NAME.map, which source/ui/fault.ts reads. For each chunk it has the line
 * at which the chunk starts, esbuild's source map, and the places where an escape made a line
 * longer.
 */
function writeScript(name, chunks, mapOf) {
  const lines = ['({'];
  const parts = chunks.map(({path, text}) => {
    const [head, ...body] = chunkFunction(text, name !== 'main.js').split('\n');
    const start = lines.push(`"./${basename(path)}":${head}`);
    const escapes = [];
    // esbuild leaves regular expressions unescaped, but only a pure ASCII script needs no decoding.
    for (const [row, line] of body.entries()) {
      const escape = (char, col) => {
        escapes.push([row, col]);
        return `\\u${char.charCodeAt(0).toString(16).padStart(4, '0')}`;
      };
      lines.push(line.replace(/[^\0-\x7f]/g, escape));
    }
    lines.push(',');
    return {start, escapes, map: mapOf(path)};
  });
  writeFileSync(`dist/${name}`, `${lines.join('\n')}})`);
  writeFileSync(`dist/${name}.map`, JSON.stringify(parts));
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
    // Otherwise each \p{…} becomes a call of RegExp, and every start compiles even the unused ones.
    supported: {'regexp-unicode-property-escapes': true},
    logLevel: 'warning',
    write: false,
    // Functions keep their names, for the stack of an unexpected error.
    minifySyntax: true,
    minifyWhitespace: true,
    sourcemap: 'external',
    sourcesContent: false,
    metafile: true,
    define: {
      'process.env.NODE_ENV': '"production"',
      'process.env.DEV': '"false"',
      'process.env.INK_SCREEN_READER': '"false"',
      'import.meta.url': 'bundleUrl',
    },
    plugins: [steadyInk, lightConf, fewerChunks],
  });
  const starting = startingChunks(metafile.outputs);
  const scriptOf = ({path}) => (starting.includes(basename(path)) ? 'main.js' : basename(path));
  const mapOf = (chunk) => JSON.parse(outputFiles.find(({path}) => path === `${chunk}.map`).text);
  const chunks = outputFiles.filter(({path}) => path.endsWith('.js'));
  mkdirSync('dist', {recursive: true});
  for (const script of new Set(chunks.map(scriptOf))) {
    const own = chunks.filter((chunk) => scriptOf(chunk) === script);
    writeScript(script, own, mapOf);
  }
  await rehearse();
}
