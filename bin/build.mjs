// This script builds dist/. It bundles the command there, bundles the public runtime into
// dist/runtime, and joins the runtimes in C, C++ and Pascal into dist/native.
import {readdirSync, readFileSync, rmSync, writeFileSync} from 'node:fs';
import {fileURLToPath} from 'node:url';
import {build} from 'esbuild';
import {buildCommand} from './build-command.mjs';
import {joinRuntimes} from './join-runtimes.mjs';

function licenceOf(folder) {
  const file = readdirSync(folder).find((name) => /^licen[cs]e/i.test(name));
  return `${folder.replace('node_modules/', '')}\n\n${readFileSync(`${folder}/${file}`, 'utf8')}`;
}

// The password prompt is a separate file, or every application would load Ink as it starts.
const passwordApart = {
  name: 'password-apart',
  setup({onResolve}) {
    onResolve({filter: /^\.\/input-line\.ts$/}, () => ({
      path: './application-password.js',
      external: true,
    }));
  },
};

async function bundleRuntime(entryPoints, licenceFile, heading) {
  const {metafile} = await build({
    bundle: true,
    format: 'esm',
    platform: 'node',
    target: 'node20',
    logLevel: 'warning',
    entryPoints,
    // An application's files stand alone, since a folder of plain screens goes without them.
    splitting: Array.isArray(entryPoints),
    outdir: 'dist/runtime',
    chunkNames: 'engine',
    charset: 'utf8',
    external: ['react', 'ink'],
    metafile: true,
    plugins: [passwordApart],
  });
  const packages = Object.keys(metafile.inputs).flatMap(
    (path) => /^node_modules\/(@[^/]+\/)?[^/]+/.exec(path)?.[0] ?? [],
  );
  const licences = [...new Set(packages)].sort().map(licenceOf);
  const text = [`${heading} includes code from these packages.`, ...licences].join('\n\n');
  writeFileSync(`dist/runtime/${licenceFile}`, text);
}

/**
 * Generated folders carry a copy of the runtime, so it is not minified. React and Ink are left out,
 * since the user installs them.
 */
async function buildRuntime() {
  const screens = ['source/runtime/index.ts', 'source/runtime/ink.ts'];
  const application = {
    application: 'source/runtime/application/index.ts',
    'application-password': 'source/runtime/input-line.ts',
  };
  await Promise.all([
    bundleRuntime(screens, 'licences.txt', 'engine.js'),
    bundleRuntime(application, 'application-licences.txt', 'An application'),
  ]);

  // These sources hold nothing but types, so they serve as .d.ts files without a compiler run.
  const declarations = {api: 'index', 'ink-api': 'ink', 'application/api': 'application'};
  for (const [source, name] of Object.entries(declarations)) {
    const types = readFileSync(`source/runtime/${source}.ts`, 'utf8');
    writeFileSync(`dist/runtime/${name}.d.ts`, types.replace(/\.+\/api\.ts/g, './index.js'));
  }
}

process.chdir(fileURLToPath(new URL('..', import.meta.url)));
rmSync('dist', {recursive: true, force: true});
joinRuntimes('templates/runtime', 'dist/native');
await Promise.all([buildCommand(), buildRuntime()]);
writeFileSync('dist/.built', '');
