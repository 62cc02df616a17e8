// The boxes of a field's Rules and Actions dialogs are made from the table of field keys. Menu
// items and end keys use some of them too.
import {fieldKeys, keysWhere, type FieldKey} from '../../../model/screen/field-keys.ts';
import {holdsValue, isButton, type FieldType} from '../../../model/screen/field-kinds.ts';
import {keysOfCells} from '../../../model/screen/grid-checks.ts';
import {patternKeys, takesPatternKey} from '../../../model/screen/pattern-checks.ts';
import {formatNames} from '../../../model/values/formats.ts';
import {flag} from '../../../model/screen/schema-values.ts';
import {endings, type End} from '../../../model/screen/links.ts';
import {capitalised} from '../../../model/text/words.ts';
import {choicesFrom} from '../../dialog/keyed-values.ts';
import type {Box, BoxValues} from '../../dialog/types.ts';
import {isGrid, typeKeysOf, styleMaskOf, takes} from './field-values.ts';

export const linksHint = fieldKeys.on_select.action!;

export function boxOfKey(key: FieldKey): Box {
  const {value, rule, action, isBeside} = fieldKeys[key];
  return {
    kind: value === flag ? 'check' : 'text',
    id: key,
    label: capitalised(key.replaceAll('_', ' ')),
    hint: rule ?? action,
    beside: isBeside,
  };
}

const endHints: Record<End, string> = {
  accept: 'Accept checks and fills the record. In a wizard, it goes on to the next page.',
  cancel: 'Cancel ends the read, and leaves the record as it was.',
  none: 'None lets the read go on.',
  keep: 'Keep ends the read with no check, and the record as typed.',
  event: 'Event returns to the program with the screen still open.',
  back: 'Back goes to the page before in a wizard, with no check.',
};

export function endBox(usual: string, ends: readonly End[] = endings): Box {
  return {
    kind: 'choice',
    id: 'end',
    label: 'Ends the read',
    hint: ({end}) =>
      endHints[end as End] ?? `The other choices are ${ends.map(capitalised).join(', ')}.`,
    choices: [{value: '', label: usual}, ...choicesFrom(ends)],
  };
}

export const keyBox = boxOfKey('key');
export const eventBox: Box = {...boxOfKey('event'), label: 'Event function'};
export const callBox = boxOfKey('call');
export const selectBox = boxOfKey('on_select');
export const stateBoxes = [boxOfKey('dimmed'), boxOfKey('hidden')];

/** A dictionary's column has these boxes too. */
export const patternBoxes = patternKeys.map((key): Box => {
  if (key !== 'format') return boxOfKey(key);
  const choices = ['', ...formatNames].map((value) => ({value, label: value || 'None'}));
  return {...boxOfKey(key), kind: 'choice', choices};
});

const pictureHints: Partial<Record<FieldType, string>> = {
  long: 'How the number shows, such as 99,999 or 00000. The comma stands for the mark of the locale.',
  double: 'How the number shows, such as $9,999.99 or 99.9%. The marks follow the locale.',
  date: 'How the date shows, such as DD.MM.YYYY or D MMMM YYYY. With none, the locale decides.',
  time: 'How the time shows, such as HH:MM:SS or H:MM AM. With none, it is HH:MM.',
  datetime: 'How it shows, with the date first, such as DD.MM.YYYY HH:MM:SS.',
};

const pictureHint = (values: BoxValues): string =>
  pictureHints[typeKeysOf(values).type] ??
  '9 digit, A letter, ! upper case, X any, \\ quotes the next. Or a date, such as DD.MM.YYYY.';

/** These boxes differ from the plain ones, most of them by applying only to some kinds of field. */
const special: Partial<
  Record<FieldKey, Partial<Pick<Box, 'label' | 'hint' | 'shown' | 'applies'>>>
> = {
  picture: {
    hint: pictureHint,
    applies: (values) => takes('picture')(values) && !styleMaskOf(values),
  },
  exact: {shown: takes('exact')},
  event: {label: eventBox.label},
  on_deselect: {applies: takes('on_deselect')},
  column: {shown: (values) => holdsValue(typeKeysOf(values))},
  browse: {shown: takes('browse')},
  call: {shown: takes('call')},
};

function usualBox(key: FieldKey): Box {
  const box = patternBoxes.find(({id}) => id === key);
  if (box) return {...box, applies: (values) => takesPatternKey(typeKeysOf(values), key)};
  return {...boxOfKey(key), ...special[key]};
}

function fieldBox(key: FieldKey): Box {
  const box = usualBox(key);
  if (!keysOfCells.includes(key) && key !== 'width') return box;
  return {...box, shown: (values) => !isGrid(values) && (box.shown?.(values) ?? true)};
}

/** A button's end is in its first dialog. A list, radio or checkbox has only this one. */
const changeBox: Box = {
  ...endBox('No', ['event']),
  hint: 'With Event, each change returns to the program, and the screen stays open.',
  shown: (values) => takes('end')(values) && !isButton(typeKeysOf(values)),
};

// Each dialog begins with the keys that are listed here, and any others come after them.
// prettier-ignore
export const ruleBoxes = keysWhere(({rule}) => rule, [
  'required', 'display', 'secret', 'dupe', 'min', 'max', 'clamp', 'choices', 'forbid', 'initial',
  'help', 'when', 'rule', 'error', 'formula', 'picture', 'width',
]).map(fieldBox);

// prettier-ignore
export const actionBoxes = keysWhere(({action}) => action, [
  'label', 'key', 'event', 'on_select', 'on_deselect', 'dimmed', 'hidden', 'hot', 'column', 'browse',
  'call',
]).map(fieldBox).concat(changeBox);
