// This script installs and builds a clone that needs it. It reports on stderr, since stdout may be
// a pipe.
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

// With -g, npm links its temporary clone of a git URL into the folder that it is filling.
const {_PACOTE_NO_PREPARE_: gitUrl, npm_config_global, npm_config_install_links} = process.env;
if (gitUrl && npm_config_global === 'true' && npm_config_install_links !== 'true') {
  console.error('scrpaint: npm cannot build a git URL under -g alone. Add --install-links.');
  process.exit(2);
}

// "npm install" prepares a clone that it has just installed, but "npm link" may find a bare one.
const isInstalled =
  process.env.npm_lifecycle_event === 'prepare'
    ? modified('node_modules/esbuild') > 0
    : modified('node_modules/.package-lock.json') >= modified('package-lock.json');
if (!isInstalled) {
  const quiet = ['--no-audit', '--no-fund', '--loglevel=warn'];
  // These flags override those that the npm which runs this script hands down.
  const here = ['--prefix', root, '--global=false', '--location=project', '--dry-run=false'];
  run('installing', 'npm', ['ci', '--include=dev', '--ignore-scripts', ...here, ...quiet]);
}

const sources = ['source', 'templates/runtime'].flatMap((folder) =>
  readdirSync(join(root, folder), {recursive: true}).map((name) => join(folder, name)),
);
const built = modified('dist/.built');
const scripts = readdirSync(join(root, 'bin')).map((name) => join('bin', name));
const inputs = [...sources, ...scripts, 'package.json', 'package-lock.json'];
if (inputs.some((path) => modified(path) > built)) {
  run('building', process.execPath, ['bin/build.mjs']);
}
