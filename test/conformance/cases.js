// The cases that both entry engines must pass. Each is written in cases/ as a title, the fields
// (alone, or in a screen), the steps, and what they must leave. Unless they say otherwise, fields
// are A, B… on rows 0, 1…, a field's `value` is the program's, and a screen read comes first.
// `others` are more screens. `rows` and `cols` are the terminal's, unless `size` gives that.
import {stringify} from 'yaml';
import {parseScreenFile} from '../../source/model/files/parse.ts';
import {joinWizard} from '../../source/model/screen/wizard.ts';
import {eventsOf} from '../support/keys.js';
import {actions} from './cases/actions.js';
import {calls} from './cases/calls.js';
import {choices} from './cases/choices.js';
import {colors} from './cases/colors.js';
import {controls} from './cases/controls.js';
import {dates} from './cases/dates.js';
import {doubts} from './cases/doubts.js';
import {editing} from './cases/editing.js';
import {functions} from './cases/functions.js';
import {grids} from './cases/grids.js';
import {locales} from './cases/locales.js';
import {menuCases, menuSamples} from './cases/menus.js';
import {mistakes} from './cases/mistakes.js';
import {moving} from './cases/moving.js';
import {numbers} from './cases/numbers.js';
import {readScreen} from './cases/parts.js';
import {patterns} from './cases/patterns.js';
import {rules} from './cases/rules.js';
import {samples} from './cases/samples.js';
import {listTyping, shellKeys} from './cases/shell-keys.js';
import {steering} from './cases/steering.js';
import {values} from './cases/values.js';
import {windows, windowSamples} from './cases/windows.js';
import {endingCases, wizardCases} from './cases/wizards.js';
import {writings} from './cases/written.js';

const placed = (field, row) => ({name: 'ABCDEFGH'[row], row, col: 0, ...field});

export function caseOf([title, written, keys, expected]) {
  const parts = Array.isArray(written) ? {fields: written} : written;
  const {
    rows = 5,
    cols = 60,
    size,
    charset,
    locale,
    messages,
    wizard,
    others = [],
    ...screen
  } = parts;
  const given = {};
  const fields = screen.fields.map(({value, ...field}, row) => {
    const name = 'ABCDEFGH'[row];
    if (value !== undefined) given[name] = Buffer.isBuffer(value) ? value : String(value);
    return placed(field, row);
  });
  const screens = [
    {name: 'Form', ...screen, ...(size && {rows, cols}), fields},
    ...others.map((other) => ({...other, fields: other.fields.map(placed)})),
  ];
  const source = stringify(
    {scrpaint: 1, charset, locale, messages, wizard, screens},
    {aliasDuplicateObjects: false},
  );
  const steps = [keys].flat().flatMap((step) => (typeof step === 'string' ? eventsOf(step) : step));
  return {
    title,
    source,
    file: joinWizard(parseScreenFile(source, 'form.scr')),
    size: size ?? {rows, cols},
    values: given,
    keys,
    steps: steps[0]?.read || steps[0]?.steer ? steps : [readScreen(), ...steps],
    expected,
  };
}

/** A starter program reads again after these. */
const isSpecial = ({key = ''}) => /^(f\d|page)/.test(key);

/**
 * These need no starting values and end with Enter, so any starter program can run them: write
 * `source` to a screen file, type `keys` in a terminal, and expect `expected.json` on stdout.
 */
export const sampleCases = [...samples, ...windowSamples, ...menuSamples].map((written) => {
  const one = caseOf(written);
  const readsAgain = (step) => samples.includes(written) && isSpecial(step);
  const steps = one.steps.flatMap((step) => (readsAgain(step) ? [step, readScreen()] : step));
  return {...one, steps, sample: true, expected: {...one.expected, ending: 'entered'}};
});

export const conformanceCases = [
  ...[...moving, ...editing, ...values, ...rules, ...calls, ...mistakes, ...colors].map(caseOf),
  ...[...doubts, ...writings].map(caseOf),
  ...[...controls, ...actions, ...windows, ...menuCases].map(caseOf),
  ...[...endingCases, ...wizardCases].map(caseOf),
  ...choices.map(caseOf),
  ...grids.map(caseOf),
  ...patterns.map(caseOf),
  ...steering.map(caseOf),
  ...dates.map(caseOf),
  ...functions.map(caseOf),
  ...locales.map(caseOf),
  ...[...numbers, ...shellKeys, ...listTyping].map(caseOf),
  ...sampleCases,
];
