// These functions turn the model into plain data, with the file's keys in their written order.
import {
  applicationDefaults,
  applicationSchema,
  defaultsOfProcedure,
  procedureSchema,
} from '../app/application.ts';
import type {Application, Procedure} from '../app/application.ts';
import {nestedChoices, tickedIn} from '../screen/choices.ts';
import {columnSchema, fieldSchema} from '../screen/field-keys.ts';
import {holdsTruth, isNumeric} from '../screen/field-kinds.ts';
import {fieldDefaults} from '../screen/field.ts';
import {menuItemKeys} from '../screen/schema-menus.ts';
import {endKeySchema, fileSchema, screenSchema} from '../screen/schema.ts';
import {defaultsOfScreen, fileDefaults, isBoxed} from '../screen/screen.ts';
import {listKeys} from '../screen/types.ts';
import type {Field, ListKey, MenuItem, Screen, ScreenFile} from '../screen/types.ts';

export type Data = string | number | boolean | readonly Data[] | Keyed;
export type Keyed = {readonly [key: string]: Data | undefined};

/** `needed` leaves out each key that would read the same without it. */
export type Detail = 'all' | 'needed';

function isEmpty(value: Data): boolean {
  return value === '' || (typeof value === 'object' && Object.keys(value).length === 0);
}

function pick(order: object, values: Keyed, defaults: Keyed, detail: Detail): Keyed {
  const picked: Record<string, Data> = {};
  for (const key of Object.keys(order)) {
    const value = values[key];
    if (value === undefined) continue;
    if (detail === 'all' || (value !== defaults[key] && !isEmpty(value))) picked[key] = value;
  }
  return picked;
}

/** The text becomes a number only if a double holds every digit of it. */
function exactNumber(text: string): string | number {
  const fits = text.replaceAll(/^[-+0.]+|\./g, '').length <= 15;
  return fits && !String(Number(text)).includes('e') ? Number(text) + 0 : text;
}

function writtenField(
  field: Field,
  highestOrder: number,
  detail: Detail,
  keys: object = fieldSchema.entries,
): Keyed {
  const {min, max, initial, choices} = field;
  const numbers = isNumeric(field) && {
    min: min && exactNumber(min),
    max: max && exactNumber(max),
    initial: initial && exactNumber(initial),
    choices: choices?.map(exactNumber),
  };
  const truth = holdsTruth(field) && initial !== undefined && {initial: initial === 'true'};
  const ticks = field.multiple && initial && {initial: tickedIn(initial)};
  const nested = (field.choiceLabels ?? field.choiceDepths) && {choices: nestedChoices(field)};
  const defaults = fieldDefaults(field, highestOrder);
  const columns = field.columns?.map((each) => writtenField(each, 0, detail, columnSchema.entries));
  return pick(
    keys,
    {...field, columns, ...numbers, ...truth, ...nested, ...ticks},
    defaults,
    detail,
  );
}

function writtenItem(item: MenuItem): Keyed {
  return pick(
    {...menuItemKeys, items: true},
    {...item, items: item.items?.map(writtenItem)},
    {},
    'all',
  );
}

export function writtenScreen(screen: Screen, detail: Detail): Keyed {
  let highestOrder = 0;
  const fields = screen.fields.map((field) => {
    const written = writtenField(field, highestOrder, detail);
    highestOrder = Math.max(highestOrder, field.order);
    return written;
  });
  const text = screen.text.map((line) => `${line}\n`).join('');
  const menus = screen.menus.map(writtenItem);
  const end_keys = screen.end_keys.map((each) => pick(endKeySchema.entries, each, {}, 'all'));
  // A box's size is always written, since it would otherwise follow what the box holds.
  const defaults = {...defaultsOfScreen(screen), ...(isBoxed(screen) && {rows: 0, cols: 0})};
  return pick(screenSchema.entries, {...screen, text, fields, menus, end_keys}, defaults, detail);
}

export function writtenProcedure(procedure: Procedure, detail: Detail): Keyed {
  const items = procedure.items?.map(writtenItem);
  const defaults = defaultsOfProcedure(procedure.template);
  return pick(procedureSchema.entries, {...procedure, items}, defaults, detail);
}

export const writtenSettings = (application: Application, detail: Detail): Keyed =>
  pick(applicationSchema.entries, application, applicationDefaults, detail);

/** A file that is no application has none of these keys. */
function writtenApplication({application, tables, procedures}: ScreenFile, detail: Detail): Keyed {
  const settings = (kept: Detail): Keyed => writtenSettings(application, kept);
  if (tables.length + procedures.length === 0 && isEmpty(settings('needed'))) return {};
  const written = procedures.map((procedure) => writtenProcedure(procedure, detail));
  return {application: settings(detail), tables, procedures: written};
}

export function writtenFile(file: ScreenFile, detail: Detail): Keyed {
  const generate = pick(fileSchema.entries.generate.wrapped.entries, file.generate, {}, detail);
  const screens = file.screens.map((screen) => writtenScreen(screen, detail));
  const clips = file.clips.map((clip) => writtenScreen(clip, detail));
  const {scrpaint, charset, locale, messages, wizard, renamed} = file;
  const values = {scrpaint, charset, generate, screens, clips, ...writtenApplication(file, detail)};
  return pick(
    fileSchema.entries,
    {...values, locale, messages, wizard, renamed},
    fileDefaults,
    detail,
  );
}

export function writtenItemOf(
  file: ScreenFile,
  list: ListKey,
  index: number,
  detail: Detail,
): Keyed {
  if (list === 'tables') return file.tables[index]!;
  if (list === 'procedures') return writtenProcedure(file.procedures[index]!, detail);
  return writtenScreen(file[list][index]!, detail);
}

/** In the outline, one item of this `name` stands in for each list's items. */
export function writtenOutline(file: ScreenFile, detail: Detail, name: string): Keyed {
  const firsts = Object.fromEntries(listKeys.map((list) => [list, file[list].slice(0, 1)]));
  const outline = {...writtenFile({...file, ...firsts}, detail)};
  for (const list of listKeys) if (file[list].length > 0) outline[list] = [{name}];
  return outline;
}
