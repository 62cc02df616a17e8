import {extname, join} from 'node:path';

/** A path typed in a dialog, where no shell expands `~`. */
export function typedPath(typed = ''): string {
  const path = typed.trim();
  const home = process.env.HOME;
  return home && /^~(\/|$)/.test(path) ? join(home, path.slice(1)) : path;
}

export function withExtension(path: string): string {
  return extname(path) || path.endsWith('/') ? path : `${path}.scr`;
}
