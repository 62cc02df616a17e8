import test from 'ava';
import {typescriptFilters} from '../../source/generator/targets/typescript/filters.ts';

const {ts_literal: literal} = typescriptFilters;

test('a literal is broken where what stands before it leaves no room', (t) => {
  const list = ['a'.repeat(80), 'b'];
  const [first] = list;
  t.is(literal(list), `['${first}', 'b']`);
  t.is(literal(list, 0, 26), `[\n  '${first}',\n  'b',\n]`);
  t.is(literal({choices_of: list}), `{\n  choices_of: [\n    '${first}',\n    'b',\n  ],\n}`);
});
