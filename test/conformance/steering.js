// What a program does to a field: a step {steer: 'dim_B'} between reads, or a valid or event
// function of such a name. Both act on the main screen. test/runtime/steering.h has the same in C.
import * as engine from '../../source/entry/index.ts';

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

/** The desktop afterwards, and an objection: `blame` has one, and `index` tells a choice's index. */
export function steer(desktop, order) {
  const [verb, name] = order.split('_');
  const entry = engine.entryOf(desktop);
  const index = engine.fieldIndex(entry, name);
  if (index < 0) return [desktop];
  const objection = {blame: 'Blamed.', index: `Index ${engine.choiceIndexOf(entry, name)}.`}[verb];
  return [engine.withEntry(desktop, changes[verb](entry, index)), objection];
}

export const randomSteering = ({pick, below}) =>
  `${pick(['focus', 'focus', 'focus', 'blame', 'dim', 'enable', 'hide', 'show'])}_F${below(4)}`;
