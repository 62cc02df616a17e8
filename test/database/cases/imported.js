// What `import` makes of a database, used as a person or a program would use it.
import {writeFileSync} from 'node:fs';
import {join} from 'node:path';
import {openDatabase} from '../../../source/database/open.ts';
import {importDatabase} from '../../../source/importers/database.ts';
import {parseScreenFile} from '../../../source/model/files/parse.ts';
import {runPass} from '../../../source/procedures/batch/pass.ts';
import {startSession} from '../../../source/procedures/engines.ts';
import {Stage} from '../../../source/procedures/stage.ts';
import {userCodeOf} from '../../../source/runtime/application/user-code.ts';
import {scrpaint, scrpaintPath} from '../../support/command.js';
import {scratchFolder} from '../../support/folder.js';
import {startProcedure} from '../../support/stage.js';
import {startInTerminal} from '../../support/terminal.js';

/** All of a query's answer as one text: commas between values, and spaces between records. */
export const read = async (database, sql) => (await database.rows(`SELECT ${sql}`)).join(' ');

/**
 * Each table T has TBrowse, TForm and TReport, beside `procedures`. It is imported from `where`,
 * and runs on `as`. `column` may rewrite each column, and `hooks` are by procedure.
 */
export async function imported(t, {where}, options = {}) {
  const {as = where, procedures = [], column = (each) => each, hooks = {}, application} = options;
  const tables = (await importDatabase(where)).file.tables.map((table) => ({
    ...table,
    columns: table.columns.map(column),
  }));
  const usual = tables.flatMap(({name, view}) => [
    {name: `${name}Browse`, template: 'browse', table: name, ...(!view && {update: `${name}Form`})},
    {name: `${name}Form`, template: 'form', table: name},
    {name: `${name}Report`, template: 'report', table: name},
  ]);
  const all = [...usual, ...procedures.map((each) => ({template: 'batch', ...each}))];
  const text = JSON.stringify({scrpaint: 1, application, tables, procedures: all});
  const file = parseScreenFile(text, 'test.scr');
  const modules = Object.entries(hooks).map(([name, own]) => [name, {hooks: own}]);
  const code = userCodeOf(file, {procedures: Object.fromEntries(modules)}, true);
  const path = join(scratchFolder(t), 'test.scr');
  writeFileSync(path, text);
  const notes = [];
  const note = (each) => notes.push(each);
  let opening;
  const open = () => (opening ??= openDatabase(as, file, {onNote: note}));
  t.teardown(async () => (await opening)?.close());
  const procedure = (name) => file.procedures.find((each) => each.name === name);
  const session = async () =>
    startSession(file, await open(), new Stage({rows: 24, cols: 80}, {note}), code);
  return {
    file,
    notes,
    open,
    columnOf: (table, name) =>
      tables.find((each) => each.name === table).columns.find((each) => each.name === name),
    start: async (name) => startProcedure(t, file, await open(), name, {code}),
    /** Gives how many records it went through. */
    batch: async (name) =>
      (await session()).open(procedure(name), {}, (running) => runPass(running, {}, () => {})),
    /** Gives the lines of its CSV, with spaces between them. */
    async report(name) {
      let csv = '';
      const output = {write: (part) => void (csv += part), finish() {}, close() {}};
      await (await session()).run(procedure(name), {order: {format: 'csv', open: () => output}});
      return csv.trim().replaceAll('\r\n', ' ');
    },
    command: (verb, name, env) =>
      scrpaint([verb, path, name, '--db', as], {env: {...process.env, ...env}}),
    inTerminal: (name, env) =>
      startInTerminal(
        t,
        process.execPath,
        [scrpaintPath, 'run', path, '--screen', name, '--db', as],
        {env},
      ),
  };
}
