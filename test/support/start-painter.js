import {mkdirSync, watch} from 'node:fs';
import {join} from 'node:path';
import {scrpaintPath} from './command.js';
import {startInTerminal} from './terminal.js';

/** Recovery files and preferences stay inside `folder`. */
export function painterEnvironment(folder) {
  return {XDG_STATE_HOME: join(folder, '.state'), XDG_CONFIG_HOME: join(folder, '.config')};
}

/** The real painter in a real terminal, once it has drawn its first frame. */
export async function startPainter(t, folder, args, options = {}) {
  const env = {...painterEnvironment(folder), ...options.env};
  const command = [scrpaintPath, ...args];
  const terminal = startInTerminal(t, process.execPath, command, {...options, cwd: folder, env});
  await terminal.waitFor(options.sign ?? 'CodeBase');
  return terminal;
}

export const recoveryFolder = (folder) => join(folder, '.state/scrpaint/recovery');

/** Resolves once a painter in `folder` has kept its unsaved work. */
export function recoveryCopied(t, folder) {
  mkdirSync(recoveryFolder(folder), {recursive: true});
  const watcher = watch(recoveryFolder(folder));
  t.teardown(() => watcher.close());
  return new Promise((resolve) => {
    watcher.on('change', (_, name) => name.endsWith('.json') && resolve());
  });
}
