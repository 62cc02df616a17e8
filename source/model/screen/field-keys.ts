// This table lists a field's keys, in the order in which they are written. The schema, the type
// `Field`, the defaults, the painter's Rules and Actions dialogs, the summary, the template context
// and the C engine's settings all follow from it, so a new key is one entry here and the code that
// obeys it.
import {array, object, type GenericSchema, type InferOutput} from 'valibot';
import {totalSchema} from '../app/property-kinds.ts';
import {limits} from '../limits.ts';
import {color, flag, key, line, link, name, oneOf, optional, path, whole} from './schema-values.ts';
import {choiceSchema, initialSchema, type FlatChoices} from './choices.ts';
import {endings} from './links.ts';
import {formatNames} from '../values/formats.ts';

/** Each type needs an entry in `fieldKinds`, in field-kinds.ts. */
// prettier-ignore
export const fieldTypes = [
  'character', 'long', 'double',
  'checkbox', 'radio', 'cycle', 'list', 'slider', 'palette', 'memo', 'button',
  'date', 'time', 'datetime', 'grid',
  'gauge',
] as const;
export type FieldType = (typeof fieldTypes)[number];

/** A field has this type if the file names none. */
export const usualType: FieldType = 'character';

export const fieldStyles = ['L', 'U', 'F', 'D', 'S', 'P', 'Z'] as const;
export type FieldStyle = (typeof fieldStyles)[number];

/**
 * This decides how a template spells a setting for the C engine. `prose` is text that can be long.
 */
export type SettingKind = 'type' | 'end' | 'number' | 'letter' | 'flag' | 'text' | 'prose';

/**
 * A `KeySpec` describes one key of a field. Code that treats many keys alike finds them with
 * `keysWhere`. A dialog labels the key with its name, capitalised and without underscores.
 */
export type KeySpec = Readonly<{
  /** This schema reads and checks the value in the file. */
  value: GenericSchema;
  /** Every field must have the key. */
  isNeeded?: true;
  /** The key has this value when it is left out. A key with none may be missing from a `Field`. */
  usual?: string | number | boolean;
  /** The C engine has a setting of this name. */
  engine?: SettingKind;
  /** The key has a box, with this hint, in the Rules or the Actions dialog. */
  rule?: string;
  action?: string;
  /** The key's box is on the same line as the box before it. */
  isBeside?: true;
  /** A blank at either end may be meant, so a dialog does not trim it. */
  isVerbatim?: true;
  /** The summary does not list the key under the field. */
  isUnlisted?: true;
}>;

const linksHint =
  'With commas between: open SCREEN, close, beep; check, uncheck, toggle, dim, enable, hide or show NAME.';
const links = array(link);
const size = whole(1, limits.length);

/** Such a key is a switch that is off unless the file says otherwise. */
const off = {value: flag, usual: false, engine: 'flag'} as const;
/** Such a key is a number whose default `fieldDefaults` works out. */
const measure = {usual: 0, isUnlisted: true} as const;

/** A column takes some of a field's keys, so these are filled in once the table is made. */
const columnEntries: Record<string, GenericSchema> = {};
export const columnSchema = Object.assign(object(columnEntries), {adviceOn: adviceOnColumnKey});

// prettier-ignore
const table = {
  name: {value: name, isNeeded: true, isUnlisted: true},
  row: {value: whole(0, limits.rows - 1), isNeeded: true, isUnlisted: true},
  col: {value: whole(0, limits.cols - 1), isNeeded: true, isUnlisted: true},
  order: {...measure, value: whole(0, limits.order)},
  type: {value: oneOf(fieldTypes, {c: 'character', l: 'long', d: 'double'}), usual: usualType,
    engine: 'type', isUnlisted: true},
  /** The field's kind says where the label is drawn. "&" marks the label's hot letter. */
  label: {value: line, engine: 'text', action: 'Drawn with the field. & comes before its Alt key: &Name'},
  length: {...measure, value: size},
  /** The field shows this many cells. If they are fewer than `length`, the value scrolls. */
  width: {...measure, value: size, engine: 'number', isBeside: true,
    rule: 'The cells shown, if fewer than the length. The value scrolls.'},
  /** A grid's height leaves out its headings. `coveredRows` gives the rows that any field covers. */
  height: {...measure, value: whole(1, limits.rows), usual: 1, engine: 'number'},
  /** The count is 0 unless the kind holds decimals. */
  decimals: {...measure, value: whole(0, limits.length), engine: 'number'},
  style: {value: oneOf(fieldStyles), engine: 'letter'},
  picture: {value: line, engine: 'text', isVerbatim: true,
    rule: '9 digit, A letter, ! upper case, X any, \\ quotes the next. Or like DD.MM.YYYY, HH:MM or $9,999.99'},
  /** The engines hold every number as digits, so they have no such setting. */
  exact: {value: flag, rule: 'A program gets the double as its digits, and never as a float.', isBeside: true},
  /** This names a function in the user's code, which checks the value. */
  valid: {value: name},
  /** A colour is written like `yellow on blue`, `yellow` or `on blue`. */
  color: {value: color, engine: 'text', isUnlisted: true},

  display: {...off, isBeside: true, rule: 'Shown, but never entered.'},
  required: {...off, rule: 'It cannot be left empty. Space switches.'},
  /** Numbers stay text here, so that no digit is lost. */
  min: {value: line, engine: 'text', rule: 'The lowest number, date or text allowed.'},
  max: {value: line, engine: 'text', isBeside: true, rule: 'The highest number, date or text allowed.'},
  clamp: {...off, isBeside: true, rule: 'Pulls a value into range instead of refusing it.'},
  choices: {value: array(choiceSchema), engine: 'prose', rule: 'The values allowed, with commas between. F4 shows any labels: Y = Yes, N = No'},
  forbid: {value: line, engine: 'prose', isVerbatim: true, rule: 'Characters that are refused as they are typed.'},
  format: {value: oneOf(formatNames), engine: 'text', rule: 'What the value must be. Luhn is the check digit of a card number.'},
  only: {value: line, engine: 'prose', isVerbatim: true, isBeside: true,
    rule: 'The only characters that may be typed, each written out: 0123456789'},
  pattern: {value: line, engine: 'prose', isVerbatim: true, rule: 'A regular expression for the whole value: [A-Z]{2}\\d+'},
  placeholder: {value: line, engine: 'prose', isVerbatim: true, rule: 'Shown dimly while the field is empty. It is never the value.'},
  initial: {value: initialSchema, engine: 'prose', isVerbatim: true, rule: 'The value that a new record starts with.'},
  help: {value: line, engine: 'prose', rule: 'Shown on the bottom line while the cursor is here.'},
  secret: {...off, isBeside: true, rule: 'Shows stars.'},
  dupe: {...off, isBeside: true, rule: 'Carries its value into the next record.'},
  when: {value: line, engine: 'prose', rule: "Skipped and dimmed unless this holds: Country = 'US'"},
  rule: {value: line, engine: 'prose', rule: 'Must hold for the record to be accepted: Qty <= Stock'},
  error: {value: line, engine: 'prose', rule: 'The message when the rule fails. With no rule, when any check fails.'},
  formula: {value: line, engine: 'prose', rule: 'Computes the field, which is then display-only: Qty * Price'},

  editable: off,
  /** The list is a checklist, and its value is the ticked values, one a line. */
  multiple: off,
  /** The button is the painted text and colours under it. */
  image: off,
  step: {value: whole(1, limits.order), engine: 'number'},
  /** This key moves the cursor to the field, and presses a button or switches a checkbox. */
  key: {value: key, engine: 'text', action: 'Such as F2, Alt-N or Ctrl-S.'},
  hot: {...off, isBeside: true, action: 'Leaving the field ends the read with an event.'},
  hidden: {...off, isBeside: true, action: 'Not shown until a link shows it.'},
  dimmed: {...off, action: 'Out of use until a link enables it.'},
  end: {value: oneOf(endings), engine: 'end'},
  event: {value: name, action: 'A function of yours, run when this is chosen or changed.'},
  call: {value: name,
    action: 'In an application: a procedure, or an action such as return, insert, change, delete or select.'},
  on_select: {value: links, engine: 'prose', action: linksHint},
  on_deselect: {value: links, engine: 'prose', action: linksHint},

  column: {value: path,
    action: 'In an application: the column, formula or variable that it shows, if not the one of its name.'},
  browse: {value: flag, isBeside: true, action: "The list shows the records of the screen's procedure."},
  when_selected: {value: name, action: 'A procedure to run when the cursor arrives here.'},
  when_completed: {value: name, action: 'A procedure to run when the cursor moves on, such as a Validate.'},
  /** In a report's band, the field shows this total of its column, from the last `reset` on. */
  total: {value: totalSchema, isUnlisted: true},
  /**
   * The total restarts at each `page`, `report` or group's column. Without this key, it covers
   * whatever its band is the footer of.
   */
  reset: {value: path, isUnlisted: true},

  max_rows: {value: whole(1, limits.gridRows), engine: 'number', isUnlisted: true},
  columns: {value: array(columnSchema), isUnlisted: true},
} satisfies Record<string, KeySpec>;

type KeyTable = typeof table;
export type FieldKey = keyof KeyTable;
export const fieldKeys: Readonly<Record<FieldKey, KeySpec>> = table;

type KeysWith<Spec> = {[Key in FieldKey]: KeyTable[Key] extends Spec ? Key : never}[FieldKey];
type KeyValues = {readonly [Key in keyof KeyTable]: Readonly<InferOutput<KeyTable[Key]['value']>>};
type Having<Keys extends FieldKey> = Pick<KeyValues, Keys> &
  Partial<Omit<KeyValues, Keys | 'columns'>>;

/** A written field is as the file has it, so any key with a default may be missing. */
export type WrittenField = Having<KeysWith<{isNeeded: true}>> & {
  readonly columns?: readonly WrittenColumn[];
};

export type WrittenColumn = Having<'name'>;

export type CompleteKeys = Omit<Having<KeysWith<{isNeeded: true} | {usual: unknown}>>, 'choices'> &
  Pick<FlatChoices, 'choices'> & {
    /** Only a grid has columns. grid.ts says how they are placed. */
    readonly columns?: readonly Field[];
  };

/**
 * A `Field` defines one field of a screen, as immutable data under the file's own keys.
 * `completeField` makes one from what is written. It holds no value: that is in the entry engine's
 * `Item`. The members below are in no file. A running form sets all but the first.
 */
export type Field = CompleteKeys &
  FlatChoices &
  Readonly<{
    /** The field is text, and its column holds this, as which an expression may read it. */
    columnType?: 'date' | 'time' | 'datetime';
    /** The field holds a stray value as text, but expressions still read it as this one. */
    paintedAs?: CompleteKeys;
    /** The field is a double whose column takes any count of decimals. */
    floats?: boolean;
    /** The field's column is a date, and so stores all four digits of the year. */
    storesCentury?: boolean;
    /** Messages call the field by this name, which matches its prompt. */
    shown?: string;
  }>;

export const fieldKeyNames = Object.keys(table) as readonly FieldKey[];

/**
 * The keys that `leading` names come first, if they pass the test. The rest keep the table's order.
 */
export function keysWhere(
  test: (spec: KeySpec) => unknown,
  leading: readonly FieldKey[] = [],
): FieldKey[] {
  return [...new Set([...leading, ...fieldKeyNames])].filter((each) => test(fieldKeys[each]));
}

const entries: Record<string, GenericSchema> = {};
for (const each of fieldKeyNames) {
  const {value, isNeeded} = fieldKeys[each];
  entries[each] = isNeeded ? value : optional(value);
}

/** A grid places its columns, and no link, key or procedure can lead to one. */
// prettier-ignore
export const keysOfWholeFields: readonly FieldKey[] = [
  'row', 'col', 'order', 'editable', 'image', 'key', 'hidden', 'dimmed', 'end', 'call', 'on_select',
  'on_deselect', 'column', 'browse', 'when_selected', 'when_completed', 'total', 'reset', 'max_rows',
  'columns', 'multiple',
];

function adviceOnColumnKey(key: string): string | undefined {
  if (!keysOfWholeFields.includes(key as FieldKey)) return undefined;
  const isPlace = ['row', 'col', 'order'].includes(key);
  const advice = isPlace ? 'Remove it: columns stand in the order of their list.' : 'Remove it.';
  return `A grid's column has no "${key}". ${advice}`;
}

for (const each of fieldKeyNames) {
  if (!keysOfWholeFields.includes(each)) columnEntries[each] = entries[each]!;
}

export const fieldSchema = object(entries) as unknown as GenericSchema<unknown, WrittenField> & {
  entries: typeof entries;
};
