// Bundles source/ into dist/: the command, and in dist/runtime the public runtime.
import {execFileSync} from 'node:child_process';
import {mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync} from 'node:fs';
import {isBuiltin} from 'node:module';
import {fileURLToPath} from 'node:url';
import {build} from 'esbuild';

const shared = {
  bundle: true,
  splitting: true,
  format: 'esm',
  platform: 'node',
  target: 'node20',
  logLevel: 'warning',
};

// Node's own modules come through require, which unlike import loads none of their optional parts.
const requireBuiltins = {
  name: 'require-builtins',
  setup({onResolve, onLoad}) {
    onResolve({filter: /^[\w:/-]+$/}, ({path, namespace}) => {
      if (!isBuiltin(path) && path !== 'react-devtools-core') return undefined;
      return namespace === 'builtin' ? {path, external: true} : {path, namespace: 'builtin'};
    });
    onLoad({filter: /./, namespace: 'builtin'}, ({path}) => ({
      contents: `module.exports = require('${path}');`,
    }));
  },
};

/**
 * One script, so that V8's compiled code can be kept beside it. Its modules still run only when
 * they are imported. bin/scrpaint.js calls the function that the script is.
 */
async function buildCommand() {
  const {outputFiles} = await build({
    ...shared,
    splitting: false,
    write: false,
    entryPoints: ['source/cli/main.ts'],
    outfile: 'dist/main.js',
    minify: true,
    define: {
      'process.env.NODE_ENV': '"production"',
      'process.env.DEV': '"false"',
      'import.meta.url': 'bundleUrl',
    },
    plugins: [requireBuiltins],
    banner: {js: '(async function (require, bundleUrl, isRehearsal) {"use strict";'},
    footer: {js: '})'},
  });
  // esbuild leaves regular expressions unescaped. All in ASCII, the script is read without decoding.
  const escape = (char) => `\\u${char.charCodeAt(0).toString(16).padStart(4, '0')}`;
  mkdirSync('dist', {recursive: true});
  writeFileSync('dist/main.js', outputFiles[0].text.replace(/[^\0-\x7f]/g, escape));
  const env = {...process.env, SCRPAINT_REHEARSAL: '1'};
  execFileSync(process.execPath, ['bin/scrpaint.js'], {env, stdio: 'inherit'});
}

function licenceOf(folder) {
  const file = readdirSync(folder).find((name) => /^licen[cs]e/i.test(name));
  return `${folder.replace('node_modules/', '')}\n\n${readFileSync(`${folder}/${file}`, 'utf8')}`;
}

async function bundleRuntime(entryPoints, licenceFile, heading) {
  const {metafile} = await build({
    ...shared,
    entryPoints,
    // An application is one file, which a folder of plain screens goes without.
    splitting: Array.isArray(entryPoints),
    outdir: 'dist/runtime',
    chunkNames: 'engine',
    charset: 'utf8',
    external: ['react', 'ink'],
    metafile: true,
  });
  const packages = Object.keys(metafile.inputs).flatMap(
    (path) => /^node_modules\/(@[^/]+\/)?[^/]+/.exec(path)?.[0] ?? [],
  );
  const licences = [...new Set(packages)].sort().map(licenceOf);
  const text = [`${heading} includes code from these packages.`, ...licences].join('\n\n');
  writeFileSync(`dist/runtime/${licenceFile}`, text);
}

/** Generated folders carry a copy, so it stays readable. React and Ink are the user's own. */
async function buildRuntime() {
  const screens = ['source/runtime/index.ts', 'source/runtime/ink.ts'];
  const application = {application: 'source/runtime/application/index.ts'};
  await Promise.all([
    bundleRuntime(screens, 'licences.txt', 'engine.js'),
    bundleRuntime(application, 'application-licences.txt', 'application.js'),
  ]);

  // These hold nothing but types, which spares the build a run of the compiler.
  const declarations = {api: 'index', 'ink-api': 'ink', 'application/api': 'application'};
  for (const [source, name] of Object.entries(declarations)) {
    const types = readFileSync(`source/runtime/${source}.ts`, 'utf8');
    writeFileSync(`dist/runtime/${name}.d.ts`, types.replace(/\.+\/api\.ts/g, './index.js'));
  }
}

process.chdir(fileURLToPath(new URL('..', import.meta.url)));
rmSync('dist', {recursive: true, force: true});
await Promise.all([buildCommand(), buildRuntime()]);
writeFileSync('dist/.built', '');
