// This module lays a screen out as a dBASE table, for the option `codebase`.
import {codePageTable} from '../../../model/text/code-page.ts';
import {UserError} from '../../../model/errors.ts';
import {isDatePicture, positionsOf} from '../../../model/values/mask.ts';
import type {FieldContext, ScreenContext} from '../../context/types.ts';
import {holdsTruth, isNumeric} from '../../../model/screen/field-kinds.ts';

const most = {nameLength: 10, fields: 255, recordBytes: 65535, numberWidth: 255, plainText: 254};
/** dBASE has a type for a date alone, so a time or a datetime is stored as text. */
const widths = {date: 8, time: 8, datetime: 19};
const momentShapes = {date: 'YYYY-MM-DD', time: null, datetime: 'YYYY-MM-DDThh:mm:ss'};

// A dBASE header can mark these code pages. They are named as in codebase/parts/charset.c.
const markedCodePages = [
  ...[1252, 437, 850, 737, 852, 857, 860, 861, 863, 865, 866, 874].map((page) => `cp${page}`),
  ...[1250, 1251, 1253, 1254, 1255, 1256, 1257].map((page) => `cp${page}`),
  'macintosh',
  'mac-cyrillic',
];

type StoredField = {
  field: FieldContext;
  name: string;
  type: 'C' | 'N' | 'D' | 'L';
  width: number;
  decimals: number;
  offset: number;
  /** A date or a datetime has the record's layout here, with Y, M and D for the digits. */
  date: string | null;
};

/** Names that fit keep their spelling, so only long ones get a number. */
function columnNames(names: string[]): string[] {
  const upper = names.map((name) => name.toUpperCase());
  const used = new Set(upper.filter((name) => name.length <= most.nameLength));
  return upper.map((name) => {
    if (name.length <= most.nameLength) return name;
    let short = name.slice(0, most.nameLength);
    for (let number = 2; used.has(short); number++) {
      short = `${name.slice(0, most.nameLength - `_${number}`.length)}_${number}`;
    }
    used.add(short);
    return short;
  });
}

/** A date with other slots, or with punctuation that is not plain, is stored as its text. */
function dateShape({mask, moment}: FieldContext): string | null {
  if (moment) return momentShapes[moment];
  if (mask === null || !isDatePicture(mask)) return null;
  const positions = positionsOf(mask);
  const isPlain = positions.every(({char, slot}) =>
    slot ? 'YMD'.includes(slot) : /[ -~]/.test(char) && !'YMD'.includes(char),
  );
  return isPlain ? positions.map(({char}) => char).join('') : null;
}

function columnType(field: FieldContext): StoredField['type'] {
  if (holdsTruth(field)) return 'L';
  return isNumeric(field) ? 'N' : 'C';
}

function columnsOf({record_fields: fields}: ScreenContext): StoredField[] {
  const names = columnNames(fields.map(({name}) => name));
  let end = 1;
  return fields.map((field, index) => {
    const date = dateShape(field);
    const moment = field.moment ?? (date ? 'date' : null);
    const type = moment === 'date' ? 'D' : columnType(field);
    const width = moment ? widths[moment] : field.length;
    const decimals = type === 'N' ? field.decimals : 0;
    end += width;
    return {field, name: names[index]!, type, width, decimals, offset: end - width, date};
  });
}

function problemOf(columns: StoredField[]): string | undefined {
  const bytes = columns.reduce((sum, {width}) => sum + width, 1);
  const wide = columns.find(({type, width}) => type === 'N' && width > most.numberWidth);
  if (columns.length > most.fields) {
    return `it has ${columns.length} fields, and a table at most ${most.fields}. Split it`;
  }
  if (bytes > most.recordBytes) {
    return `a record takes ${bytes} bytes, and may take ${most.recordBytes}. Shorten some fields`;
  }
  return wide && `the number ${wide.field.name} is longer than ${most.numberWidth}. Shorten it`;
}

function notesOn(columns: StoredField[], screen: string): string[] {
  const shortened = columns
    .filter(({field}) => field.name.length > most.nameLength)
    .map(({field, name}) => `${field.name} is ${name}`);
  const long = columns.filter(({width}) => width > most.plainText).map(({field}) => field.name);
  const notes = [
    shortened.length > 0 && `names are shortened to ten characters: ${shortened.join(', ')}`,
    long.length > 0 &&
      `text over ${most.plainText} is stored as Clipper stores it, ` +
        `which dBASE itself cannot open: ${long.join(', ')}`,
  ];
  return notes.flatMap((note) => (note ? [`In the table of ${screen}, ${note}.`] : []));
}

function table(screen: ScreenContext): {columns: StoredField[]; notes: string[]} {
  const columns = columnsOf(screen);
  const [grid] = screen.grids;
  const problem = grid
    ? `a record has no place for the rows of the grid ${grid.name}. Remove it`
    : problemOf(columns);
  if (!problem) return {columns, notes: notesOn(columns, screen.name)};
  throw new UserError(
    `The screen ${screen.name} cannot be a dBASE table: ${problem}, or switch codebase off.`,
  );
}

/** The charsets of the table and of the record are named as the runtime knows them. */
function tableCharset(charset: string): {table: string; record: string; marked: boolean} {
  const codes = codePageTable(charset);
  if (!codes) return {table: 'cp1252', record: charset, marked: true};
  // Control characters are never stored, so Latin-1 is a part of code page 1252.
  const holdsAll = (page: string): boolean =>
    codes.every((code, index) => code < 0xa0 || code === codePageTable(page)?.[index]);
  const marked = markedCodePages.includes(charset) ? charset : markedCodePages.find(holdsAll);
  return {table: marked ?? charset, record: marked ?? charset, marked: marked !== undefined};
}

export const tableFilters = {dbase_table: table, dbase_charset: tableCharset};
