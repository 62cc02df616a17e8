// This file makes a whole application from a database: a dictionary, a menu, and each table's
// procedures.
import {connect} from '../database/connection.ts';
import type {FoundDictionary} from '../database/schema/dictionary.ts';
import {readDictionary} from '../database/schema.ts';
import {completeProcedure, type Procedure} from '../model/app/application.ts';
import {fieldOfColumn} from '../model/layout/column-field.ts';
import type {Column, Table} from '../model/app/dictionary.ts';
import {formScreenOf} from '../model/layout/form.ts';
import {defaultColumnsOf, defaultKeyOf} from '../model/layout/list-choices.ts';
import {listScreenOf} from '../model/layout/list.ts';
import {menuScreenOf} from '../model/layout/menu.ts';
import {wordsOf} from '../model/app/named.ts';
import {usualPageWidth} from '../model/layout/report-grid.ts';
import {engineOf} from '../model/app/templates.ts';
import type {Attendance} from '../database/types.ts';
import {errorMessage, UserError} from '../model/errors.ts';
import {fieldProblems} from '../model/screen/field-checks.ts';
import {completeField} from '../model/screen/field.ts';
import {limits} from '../model/limits.ts';
import {newFile} from '../model/screen/screen.ts';
import type {Screen, ScreenFile} from '../model/screen/types.ts';
import {printable} from '../model/text/width.ts';
import {menusOf, titleOf} from './database-menus.ts';
import {refuse} from './decode.ts';

/** A list could never show more columns than this, and they would slow each page. */
const mostListed = 30;
/** This many fields stay well within the size that a screen file may have. */
const mostPaintedFields = 40_000;

/** The column loses the rules that no field could hold, and gets a label that can be shown. */
function fitted(column: Column): Column {
  const {real} = column;
  const needsLabel = real !== undefined && (printable(real) !== real || wordsOf(real) === '');
  const field = completeField({...fieldOfColumn(column), row: 0, col: 0});
  const unfit = fieldProblems(field, 'utf-8').length > 0 ? ['min', 'max', 'choices'] : [];
  const kept = Object.entries(column).filter(([key]) => !unfit.includes(key));
  const label = needsLabel && {label: wordsOf(printable(real)) || column.name};
  return {...(Object.fromEntries(kept) as Column), ...label};
}

function proceduresOf(tables: readonly Table[], table: Table): Procedure[] {
  const {name, view} = table;
  const key = defaultKeyOf(table);
  const about = {table: name, ...(table.real !== undefined && {title: titleOf(tables, table)})};
  const browse: Procedure = {
    name: `${name}Browse`,
    template: 'browse',
    ...about,
    columns: defaultColumnsOf(tables, table).slice(0, mostListed),
    ...(key.length > 0 && {key}),
    report: `${name}Report`,
  };
  const form: Procedure = {name: `${name}Form`, template: 'form', ...about};
  const report: Procedure = {
    name: `${name}Report`,
    template: 'report',
    ...about,
    page_width: usualPageWidth,
  };
  return view ? [browse, report] : [{...browse, update: form.name}, form, report];
}

/** A report's bands are laid out as it runs, to suit the data. */
const paintable = ({procedures}: ScreenFile): Procedure[] =>
  procedures.filter(({template}) => template !== 'report');

/** A procedure whose screen there is no room for is laid out as it runs. */
function screensOf(file: ScreenFile): Screen[] {
  const screens: Screen[] = [];
  let fields = 0;
  for (const procedure of paintable(file)) {
    if (screens.length === limits.screens || fields > mostPaintedFields) break;
    const engine = engineOf(procedure.template);
    const layOut = engine === 'list' ? listScreenOf : formScreenOf;
    screens.push(engine === 'menu' ? menuScreenOf(file, procedure) : layOut(file, procedure));
    fields += screens.at(-1)!.fields.length;
  }
  return screens;
}

/** A painted menu's buttons stand for its items. */
function withoutItems(procedure: Procedure): Procedure {
  const {name, template, items} = procedure;
  return items ? completeProcedure({name, template}) : procedure;
}

function applicationOf(dictionary: readonly Table[], title: string): ScreenFile {
  const tables = dictionary.map((table) => ({...table, columns: table.columns.map(fitted)}));
  const procedures = [
    ...menusOf(tables, title),
    ...tables.flatMap((table) => proceduresOf(tables, table)),
  ].map(completeProcedure);
  const file = {...newFile('Screen'), screens: [], tables, procedures};
  return {...file, screens: screensOf(file), procedures: procedures.map(withoutItems)};
}

export async function importDatabase(
  where: string,
  attendance: Attendance = {},
): Promise<{file: ScreenFile; notes: string[]; stem: string}> {
  const said: string[] = [];
  const connection = await connect(where, {...attendance, onNote: (note) => said.push(note)});
  const {signal} = attendance;
  signal?.addEventListener('abort', () => connection.interrupt(signal.reason as Error));
  const {name, title} = connection;
  let dictionary: FoundDictionary;
  try {
    dictionary = await readDictionary(connection);
  } catch (error) {
    if (error instanceof UserError) throw error;
    refuse(name, errorMessage(error));
  } finally {
    await connection.close();
  }
  const [{tables}, notes] = [dictionary, [...said, ...dictionary.notes]];
  if (tables.length > limits.tables)
    refuse(name, `its ${tables.length} tables are past the limit of ${limits.tables}`);
  if (tables.length === 0) notes.push(`${name} has no tables, so the menu is empty.`);
  const stem = printable(title).replaceAll('/', '_') || 'database';
  const file = applicationOf(tables, wordsOf(printable(stem)));
  const unpainted = paintable(file).length - file.screens.length;
  if (unpainted > 0)
    notes.push(`The last ${unpainted} procedures have no room for a screen, and lay one out.`);
  return {file, notes, stem};
}
