// These functions read a path or a URL as a person types it into a dialog.
import {extname, join} from 'node:path';

/** No shell reads what is typed in a dialog, so `~` is expanded here. */
export function typedPath(typed = ''): string {
  const path = typed.trim();
  const home = process.env.HOME;
  return home && /^~(\/|$)/.test(path) ? join(home, path.slice(1)) : path;
}

export function withExtension(path: string): string {
  return extname(path) || path.endsWith('/') ? path : `${path}.scr`;
}

export const isTypedUrl = (typed = ''): boolean => /^\s*[a-z][a-z\d+]+:\/\//i.test(typed);

// Until the slash after the host is typed, all that follows the user's colon may be the password.
const passwords = /(?<=:\/\/[^:/]*:)(?:.*(?=@[^@]*\/)|(?!\d*\/).*)|(?<=password=)[^&]*/gi;

export function withStars(typed: string): string {
  return typed.replaceAll(passwords, (password) => '*'.repeat([...password].length));
}
