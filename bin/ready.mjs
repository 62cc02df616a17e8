// Installs and builds a clone when it needs it. Reports on stderr, since stdout may be a pipe.
import {spawnSync} from 'node:child_process';
import {readdirSync, statSync} from 'node:fs';
import {join} from 'node:path';
import {fileURLToPath} from 'node:url';

const root = fileURLToPath(new URL('..', import.meta.url));
const modified = (path) => statSync(join(root, path), {throwIfNoEntry: false})?.mtimeMs ?? 0;

function run(step, command, args) {
  console.error(`scrpaint: ${step}…`);
  const {status} = spawnSync(command, args, {cwd: root, stdio: ['ignore', 2, 2]});
  if (status === 0) return;
  console.error(`scrpaint: ${step} failed. Mend the cause shown above, then try again.`);
  process.exit(2);
}

if (modified('node_modules/.package-lock.json') < modified('package-lock.json')) {
  const quiet = ['--no-audit', '--no-fund', '--loglevel=warn'];
  run('installing', 'npm', ['ci', '--include=dev', '--ignore-scripts', ...quiet]);
}

const sources = readdirSync(join(root, 'source'), {recursive: true}).map((name) =>
  join('source', name),
);
const built = modified('dist/.built');
const inputs = [
  ...sources,
  'package.json',
  'package-lock.json',
  'bin/build.mjs',
  'bin/build-command.mjs',
];
if (inputs.some((path) => modified(path) > built)) {
  run('building', process.execPath, ['bin/build.mjs']);
}
