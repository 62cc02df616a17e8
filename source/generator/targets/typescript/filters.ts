// The TypeScript templates call these Liquid filters.
import {posix} from 'node:path';
import type {Data} from '../../../model/files/written.ts';
import {holdsTruth} from '../../../model/screen/field-kinds.ts';
import {fitsNumber} from '../../../model/screen/field.ts';
import type {ProcedureContext} from '../../context/application-types.ts';
import type {FieldContext, ScreenContext} from '../../context/types.ts';
import {choiceTypes, upperFirst} from './choice-types.ts';

type SharedFunction = {
  name: string;
  id: string;
  screens: string[];
  field_names: string[];
  event_names: string[];
};

const lineLength = 100;

/** Letters stay readable, and invisible characters are escaped. */
function quote(text: string): string {
  const escaped = text
    .replace(/['\\]/g, '\\$&')
    .replace(/[\p{C}\p{Zl}\p{Zp}]/gu, (char) => `\\u{${char.codePointAt(0)!.toString(16)}}`);
  return `'${escaped}'`;
}

function block(open: string, items: string[], close: string, indent: number): string {
  const margin = ' '.repeat(indent);
  return `${open}\n${items.map((item) => `${margin}  ${item},\n`).join('')}${margin}${close}`;
}

/**
 * The data becomes an expression that begins at `column`, on a line indented by `indent`. Text of
 * several lines keeps its shape, as in the screen file.
 */
function literal(value: Data, indent = 0, column = indent): string {
  if (typeof value === 'string') {
    if (!value.includes('\n')) return quote(value);
    return block('[', value.split('\n').map(quote), "].join('\\n')", indent);
  }
  if (typeof value !== 'object') return String(value);
  const listing = (open: string, items: string[], close: string): string => {
    const line = open + items.join(', ') + close;
    const fits = column + line.length < lineLength && !line.includes('\n');
    return fits ? line : block(open, items, close, indent);
  };
  const inner = (item: Data, lead = ''): string =>
    lead + literal(item, indent + 2, indent + 2 + lead.length);
  if (Array.isArray(value))
    return listing(
      '[',
      value.map((item: Data) => inner(item)),
      ']',
    );
  const pairs = Object.entries(value as Record<string, Data>).map(([key, item]) =>
    inner(item, `${/^[a-z]\w*$/i.test(key) ? key : `[${quote(key)}]`}: `),
  );
  return listing('{', pairs, '}');
}

/** The union follows `export type NAME =`, on that line if it fits. */
function union(values: readonly Data[], name = ''): string {
  const members = values.map((value) => literal(value));
  const line = ` ${members.join(' | ')}`;
  const fits = `export type ${name} =${line};`.length <= lineLength;
  return fits ? line : members.map((member) => `\n  | ${member}`).join('');
}

/** Each of the user's functions is listed once, since one function serves all that name it. */
function sharedFunctions(
  screens: readonly ScreenContext[],
  procedures: readonly ProcedureContext[] = [],
): SharedFunction[] {
  const found = new Map<string, SharedFunction>();
  const holders = [
    ...screens.map(({name, functions}) => ({screen: name, functions})),
    ...procedures,
  ];
  for (const {screen, functions} of holders) {
    for (const {name, id, field_names, event_names} of functions) {
      const shared = found.get(name) ?? {name, id, screens: [], field_names: [], event_names: []};
      if (screen !== null && !shared.screens.includes(screen)) shared.screens.push(screen);
      shared.field_names = [...new Set([...shared.field_names, ...field_names])];
      shared.event_names = [...new Set([...shared.event_names, ...event_names])];
      found.set(name, shared);
    }
  }
  return [...found.values()];
}

function typeOf(field: FieldContext): string {
  if (field.columns)
    return `{${field.columns.map((each) => `${each.name}: ${typeOf(each)}`).join('; ')}}[]`;
  if (field.multiple) return 'string[]';
  if (holdsTruth(field)) return 'boolean';
  return fitsNumber(field) ? 'number' : 'string';
}

export const typescriptFilters = {
  ts_literal: literal,
  ts_import: (path: string, up: string): string =>
    path.startsWith('.') ? posix.join(up, path).replace(/\.([cm]?)ts$/, '.$1js') : path,
  ts_type: typeOf,
  /** A wizard is written as the pages that it was joined from. */
  ts_written: (screens: readonly ScreenContext[]): unknown[] =>
    screens.flatMap((screen) => (screen.pages ?? [screen]).map(({written}) => written)),
  ts_functions: sharedFunctions,
  ts_choice_types: choiceTypes,
  ts_union: union,
  upper_first: upperFirst,
};
