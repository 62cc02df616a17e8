import test from 'ava';
import fc from 'fast-check';
import {DataReader} from '../../source/model/files/yaml/data.ts';
import {readDocument} from '../../source/model/files/yaml/document.ts';
import {readQuickly} from '../../source/model/files/yaml/quick.ts';
import {readText} from '../../source/model/files/yaml/read.ts';

const sample = `# top
scrpaint: 1
generate:
  options: {codebase: true, "b": 'it''s'}
screens:
- name: A b # why
  text: |2
      x: y # z

    w
  help: |-
    one
  empty:
  fields:
    - {name: A, choices: [Y, "N\\n", -1], rule: a > 1}

    - name: B
      picture: '99:99'
    - plain:text
    - {name: D, choices: [a,
       b], help: "\\u00e9"
      }
    - {name: C, row: 1, col: 2.5, rows: 3}
`;
const readFully = (text) => new DataReader('a').read(readDocument(text, 'a'), text);

test('reads the usual forms itself', (t) => {
  t.deepEqual(readQuickly(sample), readFully(sample));
});

/** Checks `agrees` on many texts that each differ from `original` by a few slips. */
function forSlipsIn(original, usualRuns, agrees) {
  const piece = fc.constantFrom(
    ...' :-#\'"|>[]{},&*!?%\\\n\ta0é\u00a0',
    '  ',
    ': ',
    '- ',
    ' #',
    '\n  ',
    '---',
    '',
  );
  const edit = fc.tuple(fc.nat(original.length), fc.nat(3), piece);
  const edited = (edits) =>
    edits.reduce(
      (all, [at, cut, added]) => all.slice(0, at) + added + all.slice(at + cut),
      original,
    );
  const texts = fc.array(edit, {minLength: 1, maxLength: 3}).map(edited);
  const numRuns = Number(process.env.RUNS ?? usualRuns);
  fc.assert(fc.property(texts, agrees), {seed: 1991, numRuns});
}

test('whatever it reads, the yaml package reads the same', (t) => {
  let agreed = 0;
  forSlipsIn(sample, 4000, (text) => {
    const quick = readQuickly(text);
    if (quick === undefined) return true;
    agreed++;
    return JSON.stringify(quick) === JSON.stringify(readFully(text));
  });
  t.true(agreed > 400);
});

const unusual = `screens:
- title: >-
    Folded
    twice

# aside
  text: |+
    kept

  fields:
  - name: !!str A
    help: plain and
      long
    error: "quoted \\
      over"
    choices:
    - 'a
      b'
    - *known
  - {name: B}
  last: >2
     x`;

function outcomeOf(text, byEntries) {
  const reader = new DataReader('a');
  readText('a: &known [k]', 'a', reader, false);
  try {
    return JSON.stringify(readText(text, 'a', reader, byEntries));
  } catch (error) {
    return error.message;
  }
}

test('only the keys that need the yaml package go to it', (t) => {
  const keys = [];
  readQuickly(unusual, {readEntry: (text) => (keys.push(/\w+/.exec(text)[0]), {})});
  t.deepEqual(keys, ['title', 'text', 'name', 'help', 'error', 'choices', 'last']);
  t.regex(outcomeOf(unusual, true), /"Folded twice","text":"kept\\n\\n".*\["a b",\["k"\]\]/);
});

test('read by its keys, a text gives the same data or the same fault as when read whole', (t) => {
  forSlipsIn(unusual, 500, (text) => outcomeOf(text, true) === outcomeOf(text, false));
  const stray = 'a:\n  - n: 1\n    c:\n  # x\n      b\n    - k\n  - {n: 2}\n';
  t.regex(outcomeOf(stray, true), /^a:6:1: This is not valid YAML/);
  const redefined = 'a:\n  b: *known\n  c: &known x\n  d: *known\n  "e": f\n';
  t.is(outcomeOf(redefined, true), '{"a":{"b":["k"],"c":"x","d":"x","e":"f"}}');
});

test('too many keys are refused at the first past the limit', (t) => {
  const keys = Array.from({length: 10_002}, (_, index) => `k${index}: 1`);
  for (const text of [keys.join('\n'), `{${keys.join(',\n')}}`])
    t.regex(outcomeOf(text, false), /^a:10001:1: The keys here are past the limit of 10,000/);
});

test('a list or a text far past its limit is not read to its end', (t) => {
  const many = (line) => `${line.repeat(20_002)}: fault`;
  t.regex(outcomeOf(`fields:\n${many('- {}\n')}`), /^a:20002:1: The fields .* limit of 1,000/);
  t.regex(outcomeOf(`{"screens": [${many('{},')}`), /The screens .* limit of 2,000/);
  t.regex(outcomeOf(`text: |\n${many(' x\n'.repeat(10))}`), /The rows .* limit of 200/);
  t.is(readQuickly(`choices: [${'a,'.repeat(20_002)}]`).choices.length, 20_002);
});
