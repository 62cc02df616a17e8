import test from 'ava';
import {functions} from '../../source/model/expressions/functions.ts';
import {interpret} from '../../source/model/files/parse.ts';
import {testWith} from '../support/needs.js';
import {playInC} from './c-engine.js';
import {grammar, randomExpression} from './random-expressions.js';
import {randomFrom} from './random.js';
import {playInTypeScript} from './typescript-engine.js';

const {EXPRESSIONS: wanted = 2000} = process.env;
const onScreen = 50;

test('the fuzzer writes every function', (t) => {
  const shapes = [...Object.values(grammar).flat(), 'today() now()'].join();
  t.deepEqual(
    [...functions.keys()].filter((name) => !new RegExp(`\\b${name}\\(`).test(shapes)),
    [],
  );
});

function scriptOf(seed) {
  const random = randomFrom(seed);
  const fields = Array.from({length: onScreen}, (_, row) => {
    const expression = randomExpression(random, random.pick(Object.keys(grammar)), () => [], 3);
    return {name: `F${row}`, row: String(row), col: '0', formula: `'<' + text(${expression})`};
  });
  const locale = random.pick(['en-US', 'de-DE', 'fr-FR']);
  const file = interpret({scrpaint: '1', locale, screens: [{name: 'Form', fields}]});
  if (Array.isArray(file)) throw new Error(file[0].message);
  return {file, size: {rows: 2, cols: 20}, values: {}, steps: [{read: {call: 'key'}}]};
}

testWith(['cc'])('random expressions have the same values in both engines', (t) => {
  const scripts = Array.from({length: wanted / onScreen}, (_, seed) => scriptOf(seed));
  const valuesIn = (played) =>
    played.flatMap(([frame]) => Object.values(JSON.parse(frame.split('\n')[1])));
  const [ours, inC] = [playInTypeScript, playInC].map((play) => valuesIn(play(scripts)));
  const formulas = scripts.flatMap(({file}) => file.screens[0].fields.map(({formula}) => formula));
  const differences = formulas.flatMap((formula, at) =>
    ours[at] === inC[at] ? [] : {formula, typescript: ours[at], c: inC[at]},
  );
  t.deepEqual(differences.slice(0, 3), []);
  t.true(ours.filter((value) => value !== '').length > wanted / 2);
});
