import type {Box} from '../../dialog/types.ts';
import {isCharacter, styleMaskOf} from './field-values.ts';

// prettier-ignore
export const ruleBoxes: Box[] = [
  {kind: 'check', id: 'required', label: 'Required', hint: 'It cannot be left empty. Space switches.'},
  {kind: 'check', id: 'display', label: 'Display', beside: true, hint: 'Shown, but never entered.'},
  {kind: 'check', id: 'secret', label: 'Secret', beside: true, hint: 'Shows stars.'},
  {kind: 'check', id: 'dupe', label: 'Dupe', beside: true, hint: 'Carries its value into the next record.'},
  {kind: 'text', id: 'min', label: 'Min', hint: 'The lowest number, date or text allowed.'},
  {kind: 'text', id: 'max', label: 'Max', beside: true, hint: 'The highest number, date or text allowed.'},
  {kind: 'check', id: 'clamp', label: 'Clamp', beside: true, hint: 'Pulls a value into range instead of refusing it.'},
  {kind: 'text', id: 'choices', label: 'Choices', hint: 'The values allowed, with commas between: Y, N'},
  {kind: 'text', id: 'forbid', label: 'Forbid', hint: 'Characters that are refused as they are typed.'},
  {kind: 'text', id: 'initial', label: 'Initial', hint: 'The value that a new record starts with.'},
  {kind: 'text', id: 'help', label: 'Help', hint: 'Shown on the bottom line while the cursor is here.'},
  {kind: 'text', id: 'when', label: 'When', hint: "Skipped and dimmed unless this holds: Country = 'US'"},
  {kind: 'text', id: 'rule', label: 'Rule', hint: 'Must hold for the record to be accepted: Qty <= Stock'},
  {kind: 'text', id: 'error', label: 'Error', hint: 'The message when the rule fails.'},
  {kind: 'text', id: 'formula', label: 'Formula', hint: 'Computes the field, which is then display-only: Qty * Price'},
  {kind: 'text', id: 'picture', label: 'Picture', applies: (values) => isCharacter(values) && !styleMaskOf(values),
    hint: '9 digit, A letter, ! upper case, X any, \\ quotes the next. A date is made of YYYY or YY, MM and DD.'},
  {kind: 'text', id: 'width', label: 'Width', beside: true,
    hint: 'The cells shown, if fewer than the length. The value scrolls.'},
];
