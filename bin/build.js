// Bundles source/ into dist/: the command, and in dist/runtime the public runtime.
import {readdirSync, readFileSync, rmSync, writeFileSync} from 'node:fs';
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

/** Each subcommand is a chunk of its own, loaded on demand. */
function buildCommand() {
  return build({
    ...shared,
    entryPoints: ['source/cli/main.ts'],
    outdir: 'dist',
    minify: true,
    define: {'process.env.NODE_ENV': '"production"', 'process.env.DEV': '"false"'},
    external: ['react-devtools-core'],
    // Bundled CommonJS packages ask for Node's own modules through require.
    banner: {js: 'const require = process.getBuiltinModule;'},
  });
}

function licenceOf(folder) {
  const file = readdirSync(folder).find((name) => /^licen[cs]e/i.test(name));
  return `${folder.replace('node_modules/', '')}\n\n${readFileSync(`${folder}/${file}`, 'utf8')}`;
}

/** Generated folders carry a copy, so it stays readable. React and Ink are the user's own. */
async function buildRuntime() {
  const {metafile} = await build({
    ...shared,
    entryPoints: ['source/runtime/index.ts', 'source/runtime/ink.ts'],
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
  const heading = 'engine.js includes code from these packages.';
  writeFileSync('dist/runtime/licences.txt', [heading, ...licences].join('\n\n'));

  // These two hold nothing but types, which spares the build a run of the compiler.
  for (const [source, name] of Object.entries({api: 'index', 'ink-api': 'ink'})) {
    const types = readFileSync(`source/runtime/${source}.ts`, 'utf8');
    writeFileSync(`dist/runtime/${name}.d.ts`, types.replace('./api.ts', './index.js'));
  }
}

process.chdir(fileURLToPath(new URL('..', import.meta.url)));
rmSync('dist', {recursive: true, force: true});
await Promise.all([buildCommand(), buildRuntime()]);
writeFileSync('dist/.built', '');
