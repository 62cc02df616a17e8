// What only the C engine has: a record of buffers. test/conformance has the rest.
import {commandsOf} from '../conformance/c-engine.js';
import {caseOf} from '../conformance/cases.js';
import {long, money, next, text} from '../conformance/cases/parts.js';
import {testWith} from '../support/needs.js';
import {drive} from './headless.js';

const test = testWith(['cc']);
const hex = (value) => Buffer.from(value).toString('hex');

/** Numbers as C prints them, and text in hexadecimal. */
function stored(screen, keys, bufferSize) {
  const script = {...caseOf(['', screen, keys]), bufferSize};
  return JSON.parse(drive([...commandsOf(script), ['stored']]).at(-1));
}

test('the record holds what was typed, however the read ends', (t) => {
  const fields = [text(), text({value: 'b   '}), long(), money()];
  t.deepEqual(stored(fields, 'a <tab*2>-7<tab>.5<escape>'), [hex('a'), hex('b'), '-7', '0.5']);
});

test('a small buffer is not overrun', (t) => {
  t.deepEqual(stored([text()], 'ééé<enter>', 6), [hex('éé')]);
});

test('a code page stores its own bytes', (t) => {
  t.deepEqual(stored({charset: 'cp437', fields: [text()]}, 'Éà<enter>'), ['9085']);
});

test('broken bytes and a precise double come back unchanged', (t) => {
  const fields = [text({value: Buffer.from([0x61, 0xff])}), money({value: 0.1 + 0.2})];
  t.deepEqual(stored(fields, '<enter>'), ['61ff', '0.30000000000000004']);
});

test('a number too long for its type is held as text', (t) => {
  t.deepEqual(stored([money({length: 24}), long({length: 20})], '123456789012345678901.2<enter>'), [
    hex('123456789012345678901.20'),
    hex('0'),
  ]);
});

test('a result that overflows its text is not cut to another number', (t) => {
  const fields = [long(), long({length: 19, formula: 'A * 10000000000000000000'})];
  t.deepEqual(stored(fields, '12<enter>'), ['12', '']);
});

test('nor is one that overflows its long', (t) => {
  const formulas = ['A * 1000000000000000000', 'A * -1000000000000000000'];
  const fields = [long(), ...formulas.map((formula) => long({formula}))];
  t.deepEqual(stored(fields, '9<enter>'), ['9', '9000000000000000000', '-9000000000000000000']);
  t.deepEqual(stored(fields, '12<enter>'), ['12', '0', '0']);
});

test('a long cannot overflow', (t) => {
  const script = caseOf(['', [long({length: 20})], '9223372036854775808<enter>']);
  const asLong = ([name, ...rest]) => [
    name,
    ...(name === 'field' ? [1, 8, ...rest.slice(2)] : rest),
  ];
  t.regex(drive(commandsOf(script).map(asLong)).at(-2), /A must be from -9223372036854775808 to/);
});

test('the next record is written to the buffers', (t) => {
  const fields = [text({dupe: true}), text(), long({initial: 3}), long({formula: 'C + 1'})];
  t.deepEqual(stored(fields, ['a<tab>b<tab>9<enter>', next]), [hex('a'), '', '3', '4']);
});
