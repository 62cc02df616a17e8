// What a program does to a field: a step {steer: 'dim_B'} between reads, or a valid or event
// function of such a name. Both act on the main screen. test/runtime/steering.h has the same in C.
import * as engine from '../../source/entry/index.ts';
import {UserError} from '../../source/model/errors.ts';
import {takesKey} from '../../source/model/screen/field-kinds.ts';

const changes = {
  focus: engine.withFocus,
  blame: engine.withFocus,
  dim: (entry, index) => engine.withEnabled(entry, index, false),
  enable: (entry, index) => engine.withEnabled(entry, index, true),
  hide: (entry, index) => engine.withVisible(entry, index, false),
  show: (entry, index) => engine.withVisible(entry, index, true),
  index: (entry) => entry,
};

export const isSteering = (name) => name.includes('_');

/** `offer2_B` gives B the third of these. A refusal is the objection, and leaves no choices. */
// prettier-ignore
export const offers = [
  [],
  ['a', 'Y', '12', '7'],
  [{value: '7', label: 'Seven'}, {value: 'N', label: 'No\x1b[2J'}, 'b', 'a', {value: '1', label: 'ab b'}, 'yes'],
  [{value: 'Y', choices: [{value: 'a', choices: ['7', 'b']}, 'N']}, {value: '1', label: 'One', choices: ['12']}],
  ['7', '1', '7'],
  ['0.5', 'no room for all of this, or for this'],
  ['2024-03-01', ''],
  ['12', '1'],
  Array.from({length: 3000}, (_, index) => ({value: String(index), label: `${'abc'[index % 3]} ${index * 7}`})),
];

function offer(desktop, name, choices) {
  const given = (list) =>
    engine.withEntry(desktop, engine.withChoices(engine.entryOf(desktop), name, list));
  try {
    return [given(choices)];
  } catch (error) {
    if (!(error instanceof UserError)) throw error;
    const entry = engine.entryOf(desktop);
    const {field} =
      engine.columnNamed(entry, name)?.cell ?? entry.items[engine.fieldIndex(entry, name)];
    return [takesKey(field, 'choices') && !field.browse ? given([]) : desktop, error.message];
  }
}

/** The desktop afterwards, and an objection: `blame` has one, and `index` tells a choice's index. */
export function steer(desktop, order) {
  // A function's name can have no dot, so `A_Unit` also means the column `A.Unit`.
  const [verb, ...path] = order.split('_');
  const name = path.join('.');
  const entry = engine.entryOf(desktop);
  const index = engine.fieldIndex(entry, name);
  if (index < 0 && !engine.columnNamed(entry, name)) return [desktop];
  if (verb.startsWith('offer')) return offer(desktop, name, offers[verb.slice(5)]);
  const objection = {blame: 'Blamed.', index: `Index ${engine.choiceIndexOf(entry, name)}.`}[verb];
  return [engine.withEntry(desktop, changes[verb](entry, index)), objection];
}

export const randomSteering = ({pick, below, oneIn}) =>
  oneIn(2)
    ? `offer${oneIn(4) ? below(8) : 1 + below(3)}_F${below(3)}`
    : `${pick(['focus', 'focus', 'focus', 'blame', 'dim', 'enable', 'hide', 'show', 'index'])}_F${below(4)}`;
