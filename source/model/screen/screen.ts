// These functions fill in a screen's defaults, and find screens and their fields.
import {applicationDefaults} from '../app/application.ts';
import {usualColor} from '../text/color.ts';
import {UserError} from '../errors.ts';
import {bottomOf, completeField, coveredRows, endOf, overlaps} from './field.ts';
import {limits} from '../limits.ts';
import {expandTabs, trimBlanks, withoutEmptyEnd} from '../text/lines.ts';
import {sameName} from './names.ts';
import {quoted} from '../problem.ts';
import type {WrittenScreen} from './schema.ts';
import {suggestion} from '../text/suggest.ts';
import {formatVersion, type Field, type Screen, type ScreenFile} from './types.ts';
import {textWidth} from '../text/width.ts';
import {kindOf} from './field-kinds.ts';

export const screenDefaults = {
  rows: 50,
  cols: 100,
  enter: 'submit',
  check: 'on-enter',
  autoskip: false,
  color: usualColor,
} as const;

/** A dialog or an alert is by default a centred, framed box. */
export function defaultsOfScreen({
  kind = 'window',
  top,
  left,
}: Partial<Pick<Screen, 'kind' | 'top' | 'left'>>): Omit<
  Screen,
  'name' | 'text' | 'fields' | 'colors' | 'menus' | 'end_keys'
> {
  const isBox = kind !== 'window';
  const center = isBox && top === undefined && left === undefined;
  const common = {
    ...screenDefaults,
    kind: 'window',
    modal: isBox,
    center,
    shadow: isBox,
    startup: false,
  } as const;
  if (!isBox) return {...common, frame: 'none'};
  return {
    ...common,
    frame: 'double',
    color: 'black on lightgray',
    ...(kind === 'alert' && {icon: 'note'}),
  };
}

/** A boxed screen has a size of its own, and does not fill the terminal. */
export function isBoxed({frame, center, top, left}: Screen): boolean {
  return frame !== 'none' || center || top !== undefined || left !== undefined;
}

export const fileDefaults = {charset: 'utf-8'} as const;
export const defaultTarget = 'cpp';

/** A list or memo whose height is left out stops short of the field or the edge below it. */
function inRoom(field: Field, fields: readonly Field[], rows: number): Field {
  const below = fields.filter((other) => other.row > field.row && overlaps(field, other));
  const room = Math.min(rows, ...below.map(({row}) => row)) - field.row;
  const height = room - (coveredRows(field) - field.height);
  return height > 0 && height < field.height ? {...field, height} : field;
}

/** A box with no stated size is as large as what it holds, with a margin. */
function fittedSize(
  text: readonly string[],
  fields: readonly Field[],
  title = '',
): Pick<Screen, 'rows' | 'cols'> {
  // The text is not checked yet, and may have more rows than a call takes arguments.
  const widths = text.slice(0, limits.rows).map(textWidth);
  const rows = Math.max(text.length, ...fields.map(bottomOf)) + 1;
  const cols = Math.max(textWidth(title) + 2, ...widths, ...fields.map(endOf)) + 2;
  return {rows: Math.min(rows, limits.rows), cols: Math.min(cols, limits.cols)};
}

export function completeScreen({
  text: written = '',
  fields: writtenFields = [],
  ...rest
}: WrittenScreen): Screen {
  let highestOrder = 0;
  const text = withoutEmptyEnd(written.split('\n').map((line) => trimBlanks(expandTabs(line))));
  const fields = writtenFields.map((each) => {
    const field = completeField(each, highestOrder);
    highestOrder = Math.max(highestOrder, field.order);
    return field;
  });
  const screen = {
    ...defaultsOfScreen(rest),
    colors: [],
    menus: [],
    end_keys: [],
    ...rest,
    text,
    fields,
  };
  fields.forEach((field, index) => {
    const isFree = field.height > 1 && kindOf(field).scrolls && !writtenFields[index]!.height;
    if (isFree) fields[index] = inRoom(field, fields, screen.rows);
  });
  return isBoxed(screen) ? {...screen, ...fittedSize(text, fields, rest.title), ...rest} : screen;
}

export function newFile(screenName: string): ScreenFile {
  const screens = [completeScreen({name: screenName})];
  return {
    scrpaint: formatVersion,
    ...fileDefaults,
    generate: {options: {}},
    screens,
    clips: [],
    application: applicationDefaults,
    tables: [],
    procedures: [],
  };
}

/**
 * The name may be in any case, and that of any page gives a joined wizard. Without a name, the first
 * screen is returned.
 */
export function findScreen(file: ScreenFile, name?: string): Screen {
  const isNamed = (each: Screen): boolean =>
    name === undefined ||
    sameName(each.name, name) ||
    !!each.pages?.some(({painted}) => isNamed(painted));
  const screen = file.screens.find(isNamed);
  if (screen) return screen;
  const names = file.screens.map((each) => each.name);
  throw new UserError(
    `There is no screen named ${quoted(name ?? '')}. ${suggestion(name ?? '', names)}`,
  );
}

/** The main screen is a joined wizard, or the first that opens at start-up, or the first of all. */
export function mainScreenOf(screens: readonly Screen[]): Screen {
  return screens.find(({pages}) => pages) ?? screens.find(({startup}) => startup) ?? screens[0]!;
}

/** Fields go left to right and top to bottom, which is the order of field numbers. */
export function fieldsByPosition(screen: Screen): Field[] {
  return screen.fields.toSorted((a, b) => a.row - b.row || a.col - b.col);
}

/** The cursor visits the fields in this order. Fields of equal `order` go by position. */
export function fieldsByOrder(screen: Screen): Field[] {
  return fieldsByPosition(screen).sort((a, b) => a.order - b.order);
}

const rowsOfFields = new WeakMap<readonly Field[], Field[][]>();

/** The result is cached, so the same fields give the very same arrays. */
export function fieldsByRow(fields: readonly Field[]): readonly (Field[] | undefined)[] {
  let rows = rowsOfFields.get(fields);
  if (!rows) {
    rows = [];
    for (const field of fields) {
      for (let row = field.row; row < bottomOf(field); row++) (rows[row] ??= []).push(field);
    }
    rowsOfFields.set(fields, rows);
  }
  return rows;
}

export function fieldAt({fields}: Screen, row: number, col: number): Field | undefined {
  return fieldsByRow(fields)[row]?.find((field) => field.col <= col && col < endOf(field));
}
