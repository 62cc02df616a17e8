// A summary lists what a programmer needs to know of a screen, beyond its picture.
import {keysWhere} from '../model/screen/field-keys.ts';
import {hasOwnLength, holdsDecimals} from '../model/screen/field-kinds.ts';
import {columnsOf} from '../model/screen/grid.ts';
import {plainLabel} from '../model/screen/label.ts';
import {padCells} from '../model/text/fit.ts';
import {linkKeys} from '../model/screen/links.ts';
import {fieldsByPosition, isBoxed} from '../model/screen/screen.ts';
import type {Field, MenuItem, Screen} from '../model/screen/types.ts';
import {keyName} from '../model/text/key-text.ts';
import {counted} from '../model/text/words.ts';
import {nestedChoices, type FlatChoices} from '../model/screen/choices.ts';
import {choicesText} from './painter/dialogs/choices-text.ts';
import {wrap} from '../model/text/wrap.ts';

export type SummaryLine = Readonly<{text: string; field?: Field}>;

// prettier-ignore
const listedKeys = keysWhere(({isUnlisted}) => !isUnlisted, [
  'label', 'style', 'picture', 'display', 'required', 'min', 'max', 'step', 'clamp', 'choices',
  'editable', 'forbid', 'initial', 'secret', 'dupe', 'when', 'rule', 'error', 'formula', 'valid',
  'help', 'key', 'image', 'hot', 'hidden', 'dimmed', 'end', 'event', 'on_select', 'on_deselect',
  'column', 'browse', 'call',
]);
const itemKeys = [
  'name',
  'key',
  'checked',
  'dimmed',
  'hidden',
  'end',
  'event',
  'call',
  ...linkKeys,
];

/** Lists the keys that are set, under the names that they have in the screen file. */
function settingsOf(holder: object, keys: readonly string[]): string[] {
  return keys.flatMap((key) => {
    const value = (holder as Record<string, string | number | boolean | string[] | undefined>)[key];
    if (key === 'checked' && value === false) return 'unchecked';
    if (value === undefined || typeof value === 'boolean') return value ? key : [];
    const {choiceLabels, choiceDepths} = holder as FlatChoices;
    if (key === 'choices' && (choiceLabels ?? choiceDepths))
      return `${key} ${choicesText(nestedChoices(holder))}`;
    const text = [value].flat().join(', ').replaceAll('\n', ', ');
    return `${key} ${key === 'key' ? keyName(text) : key === 'label' ? plainLabel(text) : text}`;
  });
}

export function sizeOf(field: Field): string {
  const {length, decimals, width, height} = field;
  const shown = height > 1 || field.columns ? `${width}x${height}` : String(width);
  if (!hasOwnLength(field)) return shown;
  const held = holdsDecimals(field) ? `${length}.${decimals}` : String(length);
  return length === width && height === 1 ? held : `${held} in ${shown}`;
}

export function describeField(field: Field): string {
  return `a ${field.type} field of size ${sizeOf(field)}, with order ${field.order}`;
}

function traitsOf(screen: Screen): string[] {
  const {kind, icon, rows, cols, frame, center, top, left} = screen;
  const place = center ? 'centred' : `at row ${top ?? 0}, column ${left ?? 0}`;
  return [
    kind === 'alert' ? `${icon} alert` : kind,
    `${rows} rows by ${cols} columns`,
    ...(isBoxed(screen) ? [place] : []),
    ...(frame === 'none' ? [] : [`${frame} frame`]),
    ...settingsOf(screen, [
      'title',
      'when',
      'modal',
      'startup',
      'enter',
      'check',
      'autoskip',
      ...linkKeys,
    ]),
  ];
}

function indented(indent: number, text: string, width: number): SummaryLine[] {
  const margin = ' '.repeat(Math.min(indent, width >> 1));
  return wrap(text, width - margin.length).map((line) => ({text: margin + line}));
}

function columnText(column: Field): string {
  const settings = [`${column.type} ${sizeOf(column)}`, ...settingsOf(column, listedKeys)];
  return `Column ${column.name}: ${settings.join('; ')}`;
}

function fieldTable(screen: Screen, width: number): SummaryLine[] {
  const fields = fieldsByPosition(screen);
  const headings = ['C', 'Pascal', 'Name', 'Type', 'Row', 'Col', 'Size', 'Order'];
  const rows = fields.map((field, point) => {
    const {name, type, row, col, order} = field;
    return [point, point + 1, name, type, row, col, sizeOf(field), order].map(String);
  });
  const widths = headings.map((heading, column) =>
    Math.max(heading.length, ...rows.map((row) => row[column]!.length)),
  );
  const lineOf = (cells: readonly string[]): string =>
    `  ${cells.map((cell, column) => padCells(cell, widths[column]!)).join('  ')}`.trimEnd();
  const lines = fields.flatMap((field, point) => {
    const settings = settingsOf(field, ['max_rows', ...listedKeys]).join('; ');
    const indent = widths[0]! + widths[1]! + 8;
    const below = settings ? indented(indent, settings, width) : [];
    const columns = columnsOf(field).flatMap((column) =>
      indented(indent, columnText(column), width),
    );
    return [{text: lineOf(rows[point]!)}, ...below, ...columns].map(({text}) => ({text, field}));
  });
  return [{text: '  S_Point'}, {text: lineOf(headings)}, ...lines];
}

function menuLines(items: readonly MenuItem[], indent: number, width: number): SummaryLine[] {
  return items
    .filter(({label}) => label !== '-')
    .flatMap((item) => {
      const words = [plainLabel(item.label), settingsOf(item, itemKeys).join('; ')];
      return [
        ...indented(indent, words.filter(Boolean).join(': '), width),
        ...menuLines(item.items ?? [], indent + 2, width),
      ];
    });
}

/** Prose is wrapped at `width`. The table of fields is as wide as its names make it. */
export function summaryLines(screen: Screen, width: number): SummaryLine[] {
  const count = screen.fields.length;
  const endKeys = screen.end_keys.flatMap(({key, end = 'accept', ...rest}) =>
    indented(4, `${keyName(key)}: ${settingsOf({end, ...rest}, itemKeys).join('; ')}`, width),
  );
  const section = (heading: string, lines: SummaryLine[]): SummaryLine[] =>
    lines.length > 0 ? [{text: ''}, {text: `  ${heading}`}, ...lines] : [];
  return [
    {text: `Screen ${screen.name}: ${counted(count, 'field')}`},
    ...indented(2, traitsOf(screen).join('; '), width),
    ...(count > 0 ? [{text: ''}, ...fieldTable(screen, width)] : []),
    ...section('End keys', endKeys),
    ...section('Menus', menuLines(screen.menus, 4, width)),
  ];
}

export function summaryText(screens: readonly Screen[]): string {
  const textOf = (screen: Screen): string =>
    summaryLines(screen, 80)
      .map(({text}) => `${text}\n`)
      .join('');
  return screens.map(textOf).join('\n');
}
