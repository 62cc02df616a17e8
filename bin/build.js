// Bundles source/ into dist/. Each subcommand is a chunk of its own, loaded on demand.
import {rmSync, writeFileSync} from 'node:fs';
import {fileURLToPath} from 'node:url';
import {build} from 'esbuild';

process.chdir(fileURLToPath(new URL('..', import.meta.url)));
rmSync('dist', {recursive: true, force: true});

await build({
  entryPoints: ['source/cli/main.ts'],
  outdir: 'dist',
  bundle: true,
  splitting: true,
  minify: true,
  format: 'esm',
  platform: 'node',
  target: 'node20',
  define: {'process.env.NODE_ENV': '"production"', 'process.env.DEV': '"false"'},
  external: ['react-devtools-core'],
  // Bundled CommonJS packages ask for Node's own modules through require.
  banner: {js: 'const require = process.getBuiltinModule;'},
  logLevel: 'warning',
});

writeFileSync('dist/.built', '');
