// Procedures that need no database, in a folder of files.
import {mkdirSync, writeFileSync} from 'node:fs';
import {dirname, join} from 'node:path';
import {noDatabase} from '../../source/database/none.ts';
import {parseScreenFile} from '../../source/model/files/parse.ts';
import {scratchFolder} from './folder.js';
import {startProcedure} from './stage.js';

export function folderOf(t, files) {
  const folder = scratchFolder(t);
  for (const [name, content] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, name)), {recursive: true});
    writeFileSync(join(folder, name), content, {mode: 0o755});
  }
  return folder;
}

export function startWithoutTables(t, procedures, more) {
  const file = parseScreenFile(JSON.stringify({scrpaint: 1, procedures, ...more}), 'a.scr');
  return startProcedure(t, file, noDatabase);
}

export async function startView(t, content, properties) {
  const path = join(folderOf(t, {'a.txt': content}), 'a.txt');
  const view = {name: 'Show', template: 'view', file: path, ...properties};
  const app = await startWithoutTables(t, [view]);
  const shown = () => app.lines.slice(1, -4).map((line) => line.slice(1, -2).trimEnd());
  return Object.assign(app, {path, shown});
}
