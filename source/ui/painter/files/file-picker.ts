// This dialog walks through folders to pick a file.
import {readdirSync, statSync} from 'node:fs';
import {dirname, normalize} from 'node:path';
import type {DialogEntry, DialogSpec, Objection} from '../../dialog/types.ts';
import {attempt} from '../attempt.ts';
import {openDialog, pathOf, type Painter} from '../state.ts';
import {isTypedUrl, typedPath, withExtension, withStars} from './typed-path.ts';

export type FilePickerSpec = Readonly<{
  title: string;
  /** Only files that match are listed, but any other name can still be typed. */
  pattern: RegExp;
  takesUrls?: boolean;
  pick: (painter: Painter, path: string) => Painter | Objection | Promise<Painter | Objection>;
}>;

function kindOf(path: string): 'folder' | 'file' | undefined {
  try {
    return statSync(path).isDirectory() ? 'folder' : 'file';
  } catch {
    return undefined;
  }
}

/** Files are listed before folders. `folder` is empty or ends in a slash. */
function readFolder(folder: string, pattern: RegExp): DialogEntry[] {
  let names: string[] = [];
  try {
    names = readdirSync(folder || '.').filter((name) => !name.startsWith('.'));
  } catch {
    // A folder that cannot be read lists nothing; opening a name in it gives the reason.
  }
  names.sort((a, b) => (a.toLowerCase() < b.toLowerCase() ? -1 : 1));
  const folders = new Set(names.filter((name) => kindOf(folder + name) === 'folder'));
  const files = names.filter((name) => pattern.test(name) && !folders.has(name));
  return [...files, ...[...folders, '..'].map((name) => `${name}/`)].map((label) => ({
    label,
    value: normalize(folder + label),
  }));
}

function folderPrefix(folder: string): string {
  return normalize(`${folder}/`).replace(/^\.\/$/, '');
}

/** Typing narrows the list of files, and Enter on a folder goes into it. */
export function pickFile(
  painter: Painter,
  picker: FilePickerSpec,
  start = dirname(pathOf(painter)),
): Painter {
  const home = folderPrefix(start);
  const listings = new Map<string, DialogEntry[]>();
  const fullPath = (typed?: string): string => {
    const path = typedPath(typed);
    return path.startsWith('/') ? path : home + path;
  };
  const form: DialogSpec<Painter> = {
    title: picker.title,
    width: 52,
    text: home ? `In ${home}` : undefined,
    boxes: [{kind: 'text', id: 'name', label: 'File name', disguise: withStars}],
    list(values) {
      if (isTypedUrl(values.name)) return [];
      const [, folder = '', name = ''] = /^(.*\/)?(.*)$/.exec(fullPath(values.name)) ?? [];
      if (!listings.has(folder)) listings.set(folder, readFolder(folder, picker.pattern));
      const isExact = ({label}: DialogEntry): number =>
        Number([name, withExtension(name)].includes(label));
      return (listings.get(folder) ?? [])
        .filter(({label}) => label.toLowerCase().startsWith(name.toLowerCase()))
        .sort((a, b) => isExact(b) - isExact(a));
    },
    buttons: [
      {
        label: '&Open',
        press(host, {values, entry}) {
          if (picker.takesUrls && isTypedUrl(values.name))
            return picker.pick(host, values.name!.trim());
          const typed = fullPath(values.name);
          const asTyped = typedPath(values.name);
          // A name that is not in the list may be relative to the current folder.
          const candidates = [typed, asTyped].flatMap((path) => [path, withExtension(path)]);
          const path = entry?.value ?? candidates.find(kindOf) ?? typed;
          if (kindOf(path) === 'folder') return pickFile(host, picker, path);
          return attempt(() => picker.pick(host, path), 'name');
        },
      },
      {label: 'Cancel'},
    ],
  };
  return openDialog(painter, form);
}
