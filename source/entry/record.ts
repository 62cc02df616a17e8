// This file moves values between the items and the program's record.
import {tickedIn} from '../model/screen/choices.ts';
import {trimBlanks} from '../model/text/lines.ts';
import {isPrintable} from '../model/text/width.ts';
import {valueOfKey} from './dates/moment-text.ts';
import {withItems} from './derive.ts';
import {trusted} from './doubt.ts';
import {arrive} from './focus.ts';
import {give, isEmpty, isNumber, isUnreadable, recordedValue, valueOf, type Item} from './item.ts';
import type {Entry, FieldTexts} from './state.ts';
import {holdsRows, holdsTruth, holdsValue, isInstant} from '../model/screen/field-kinds.ts';

export type FieldValue = Readonly<{
  /** The text is exact. A number has at least its field's decimals, and an empty one is `''`. */
  text: string;
  /** This is true if the person has changed the field since the program gave it a value. */
  isEdited: boolean;
}>;

/**
 * This gives an item a value from the program. An item that already holds it is returned unchanged.
 */
export function supply(item: Item, value: string, showsZero: boolean): Item {
  const supplied = give(item, value);
  if (item.grid) return supplied;
  if (supplied.given === valueOf(item)) return item;
  if (showsZero || !isNumber(item) || supplied.given !== '0') return supplied;
  const emptied = give(item, '');
  return valueOf(item) === '' || valueOf(item) === emptied.given ? item : emptied;
}

/** A record begins with the previous value in a `dupe` field, and otherwise with `initial`. */
function withDefault(item: Item, previous: string | undefined): Item {
  const carried = item.field.dupe ? previous : undefined;
  return give(trusted(item), carried ?? valueOfKey(item, 'initial') ?? '');
}

/** A blank record has 0 in a slider and false in a checkbox, so those count as empty. */
export function firstItem(blank: Item, value: string, showsZero: boolean, previous?: string): Item {
  const item = supply(blank, value, showsZero);
  const isZero = !item.grid && give(blank, value).given === blank.behaviour.zero;
  const isBlank = isInstant(item.field) && (trimBlanks(value) === '' || (isZero && !showsZero));
  return isBlank || isEmpty(item) ? withDefault(item, previous) : item;
}

const inRecord = ({items}: Entry): Item[] => items.filter(({field}) => holdsValue(field));

export function valueIn(values: FieldTexts | undefined, name: string): string | undefined {
  return values && Object.hasOwn(values, name) ? values[name] : undefined;
}

/** `value` is compared as the field would hold it, so 1.50 matches 1.5 in a number. */
export function hasValue(entry: Entry, name: string, value: string | undefined): boolean {
  const item = entry.items[entry.form.indexByName.get(name)!]!;
  return value !== undefined && !isUnreadable(item) && valueOf(give(item, value)) === valueOf(item);
}

export const isAsStored = (entry: Entry, name: string): boolean =>
  hasValue(entry, name, valueIn(entry.stored, name));

/** This takes the values that the program has changed. A field that is left out keeps its own. */
export function withValues(entry: Entry, values?: FieldTexts): Entry {
  const changed = new Map<number, Item>();
  for (const [index, item] of entry.items.entries()) {
    const value = valueIn(values, item.field.name);
    const supplied = value === undefined ? item : supply(item, value, entry.showsZero);
    // A function may only have tidied what was typed, so the doubt stays.
    if (supplied !== item) changed.set(index, entry.awaiting ? supplied : trusted(supplied));
  }
  if (changed.size === 0) return entry;
  const next = withItems(entry, changed);
  return changed.has(entry.current) ? arrive(next, entry.current) : next;
}

/** A field with `dupe` takes the value last entered, and any other its initial value or none. */
export function nextRecord(entry: Entry): Entry {
  const items = entry.items.map((item, index) => withDefault(item, entry.previous[index]));
  const next = {...withItems(entry, new Map(items.entries())), resumes: false, openPage: undefined};
  return items.length > 0 ? arrive(next, entry.current) : next;
}

/** The values come by field name, in the order of prompting. A button has none. */
export function valuesOf(entry: Entry): Record<string, FieldValue> {
  return Object.fromEntries(
    inRecord(entry).map((item) => {
      const text = valueOf(item) === '' ? '' : recordedValue(item);
      return [item.field.name, {text, isEdited: item.isEdited || item.isChosen}];
    }),
  );
}

/** Control characters are escaped, since stdout may be a terminal. */
function jsonText(text: string): string {
  const escaped = Array.from(text, (char) => {
    if (char === '"' || char === '\\') return `\\${char}`;
    if (char === '\n') return '\\n';
    return isPrintable(char) ? char : `\\u${char.charCodeAt(0).toString(16).padStart(4, '0')}`;
  });
  return `"${escaped.join('')}"`;
}

export function jsonMember(item: Item): string {
  const value = recordedValue(item);
  if (item.field.multiple)
    return `${jsonText(item.field.name)}:[${tickedIn(value).map(jsonText).join(',')}]`;
  const isBare = isNumber(item) || holdsTruth(item.field) || holdsRows(item.field);
  return `${jsonText(item.field.name)}:${isBare ? value : jsonText(value)}`;
}

/** The result is one line, with its line end. */
export function recordJson(entry: Entry): string {
  return `{${inRecord(entry).map(jsonMember).join(',')}}\n`;
}
