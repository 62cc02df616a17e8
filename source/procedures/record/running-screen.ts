// This file takes a record procedure's screen, painted or laid out, and suits it to its columns.
import {paintedScreenOf} from '../../model/app/application.ts';
import {floats, labelOf} from '../../model/layout/column-field.ts';
import {isNumbered, type Column} from '../../model/app/dictionary.ts';
import {formScreenOf} from '../../model/layout/form.ts';
import type {Values} from '../../model/app/values.ts';
import {
  isFreeText,
  holdsDecimals,
  holdsMoment,
  holdsValue,
  isButton,
  momentTypeOf,
} from '../../model/screen/field-kinds.ts';
import {endOf} from '../../model/screen/field.ts';
import {limits} from '../../model/limits.ts';
import type {Field, Screen} from '../../model/screen/types.ts';
import {ctrlEnter} from '../keys.ts';
import type {Running} from '../running.ts';
import type {BoundField} from './draft-fields.ts';
import {cannotShow} from './field-values.ts';
import {promptOf} from '../../model/screen/prompt.ts';
import {phrases} from '../../model/locale/phrase.ts';
import {storedMomentOf} from '../../model/app/stored-moment.ts';
import {localPicture} from '../../model/locale/dates.ts';
import {toCells} from '../../model/text/width.ts';
import {keepsStoredDates} from '../shown-value.ts';

/**
 * A field that holds a stray value takes at least this many characters, so that the person can
 * replace it.
 */
const anyValue = 40;
const labelLeads = ['hat ', 'champ ', 'campo ', '„', '« ', '«', '“'];

export const has21Keys = ({procedure: {template}}: Running): boolean =>
  template === 'form21' || template === 'memform21';

export const shownOnly = (field: Field): Field =>
  isButton(field) ? {...field, dimmed: true} : {...field, display: true};

export function boundFieldOf(running: Running, field: Field): BoundField | undefined {
  if (!holdsValue(field) || field.browse) return undefined;
  const meaning = running.meaningOf(field.column ?? field.name);
  if (meaning?.kind !== 'column') return undefined;
  const {column, name: path, isRelated} = meaning;
  return {field, column, path, isOwn: !isRelated && !column.generated && column.type !== 'blob'};
}

/** The result holds the columns that a procedure names in its `columns`, formulas and totals. */
export function pathsNamedIn(running: Running): string[] {
  const {columns = []} = running.procedure;
  const meanings = columns.map((name) => running.meaningOf(name));
  return [
    ...meanings.flatMap((meaning) => (meaning?.kind === 'column' ? meaning.name : [])),
    ...pathsComputedFrom(running),
  ];
}

/** The result holds the columns that a procedure's formulas and totals read. */
export function pathsComputedFrom(running: Running): string[] {
  const {formulas = [], totals = {}} = running.procedure;
  return running.columnsFor([...formulas.map(({formula}) => formula), ...Object.keys(totals)]);
}

function suited(running: Running, screen: Screen, painted: Field): Field {
  const meaning = running.meaningOf(painted.column ?? painted.name);
  const label = meaning?.kind === 'column' ? labelOf(meaning.column) : undefined;
  const storesCentury = meaning?.kind === 'column' && /^date/.test(meaning.column.type ?? '');
  const {only, placeholder} =
    meaning?.kind === 'column' && isFreeText(painted) ? meaning.column : painted;
  const field = {
    only,
    placeholder,
    ...painted,
    storesCentury,
    shown: promptOf(screen, painted) ?? label,
  };
  if (meaning?.kind === 'column' && field.required && isNumbered(running.table!, meaning.column))
    return {...field, required: false};
  const isFloat =
    meaning?.kind === 'column'
      ? floats(meaning.column)
      : meaning?.kind === 'variable' && !paintedScreenOf(running.file, running.procedure);
  return isFloat && holdsDecimals(field) ? {...field, floats: true} : field;
}

/** A moment that is entered as text is laid out, or imported, with its help in English. */
function withLocalHelp(running: Running, field: Field): Field {
  const key = (['help_datetime', 'help_time'] as const).find(
    (each) => phrases[each].en === field.help,
  );
  return key ? {...field, help: running.phrase(key)} : field;
}

/** A laid-out field has the year first in a file that keeps its dates as stored. */
function yearFirst({file, locale}: Running, field: Field): Field {
  const type = momentTypeOf(field);
  if (!type || type === 'time' || field.picture || !keepsStoredDates(file)) return field;
  return {...field, picture: localPicture({...locale, dateOrder: 'YMD', dateSeparator: '-'}, type)};
}

/** Ctrl-Enter accepts the screen from any field, since Enter cannot do so in a memo. */
export function recordScreenOf(running: Running): Screen {
  const {file, procedure} = running;
  const screen = paintedScreenOf(file, procedure) ?? formScreenOf(file, procedure);
  return {
    ...screen,
    enter: has21Keys(running) ? 'next' : screen.enter,
    fields: screen.fields.map((field) =>
      yearFirst(running, withLocalHelp(running, suited(running, screen, field))),
    ),
    end_keys: [...screen.end_keys, ...ctrlEnter.map((key) => ({key}))],
  };
}

/** One blank cell is kept before whatever comes next on the row. */
function blanksAfter({text, fields, cols}: Screen, field: Field): number {
  const [end, {row}] = [endOf(field), field];
  const painted = toCells(text[row] ?? '').findIndex((cell, col) => col >= end && cell !== ' ');
  const beside = fields.filter(
    (each) => each.col >= end && each.row <= row && row < each.row + each.height,
  );
  return Math.min(painted < 0 ? cols : painted, ...beside.map(({col}) => col)) - end - 1;
}

/** With no picture, and where there is room, a datetime has seconds, and a time any that are stored. */
function withSeconds({locale}: Running, screen: Screen, field: Field, value: string): Field {
  const type = momentTypeOf(field);
  if (!type || type === 'date' || field.picture) return field;
  const more = ':SS';
  const isWanted = type === 'datetime' || storedMomentOf(type, value)?.moment.second;
  if (!isWanted || blanksAfter(screen, field) < more.length) return field;
  const picture = localPicture(locale, type) + more;
  return {...field, picture, length: field.length + more.length, width: field.width + more.length};
}

/** A field that could not show what is stored, such as `n/a` or NaN for a number, takes any text. */
export function showingStored(running: Running, screen: Screen, stored: Values): Screen {
  const fields = screen.fields.map((field): Field => {
    const bound = boundFieldOf(running, field);
    const value = bound && stored[bound.path];
    if (!bound || field.formula) return field;
    if (!value || !cannotShow(bound.column, field, value))
      return withSeconds(running, screen, field, value ?? '');
    const length = Math.min(Math.max(field.length, [...value].length, anyValue), limits.length);
    const {format, pattern, only, style, picture, min, max, choices, label, initial, ...kept} =
      field;
    const spare = holdsMoment(field) ? blanksAfter(screen, field) : 0;
    const own = endOf(field) - field.col;
    const width = Math.max(own, Math.min(own + spare, value.length + 1));
    return {
      ...kept,
      type: 'character',
      length,
      width,
      decimals: 0,
      clamp: false,
      multiple: false,
      paintedAs: field,
    };
  });
  return {...screen, fields};
}

/** A field whose column cannot be written becomes display-only. */
export function withReadOnlyFields(running: Running, screen: Screen): Screen {
  const fields = screen.fields.map((field) => {
    const bound = boundFieldOf(running, field);
    return bound && (!bound.isOwn || running.table!.view) ? shownOnly(field) : field;
  });
  return {...screen, fields};
}

/**
 * Messages from the dictionary and the database name a column by its label. The field's prompt,
 * which the person sees, takes its place.
 */
export function withPrompt(message: string, column: Column, {shown}: Field): string {
  const label = labelOf(column);
  if (shown === undefined) return message;
  if (message.startsWith(`${label} `)) return shown + message.slice(label.length);
  // A table may have the same name, so only these leads mark the column's label.
  const lead = labelLeads.find((each) => message.includes(each + label));
  return lead ? message.replace(lead + label, () => lead + shown) : message;
}
