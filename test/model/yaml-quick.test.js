import test from 'ava';
import fc from 'fast-check';
import {DataReader} from '../../source/model/yaml-data.ts';
import {readDocument} from '../../source/model/yaml-document.ts';
import {readQuickly} from '../../source/model/yaml-quick.ts';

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

test('whatever it reads, the yaml package reads the same', (t) => {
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
  const edit = fc.tuple(fc.nat(sample.length), fc.nat(3), piece);
  let agreed = 0;
  const agrees = (edits) => {
    const text = edits.reduce(
      (all, [at, cut, added]) => all.slice(0, at) + added + all.slice(at + cut),
      sample,
    );
    const quick = readQuickly(text);
    if (quick === undefined) return true;
    agreed++;
    return JSON.stringify(quick) === JSON.stringify(readFully(text));
  };
  const numRuns = Number(process.env.RUNS ?? 4000);
  fc.assert(fc.property(fc.array(edit, {minLength: 1, maxLength: 3}), agrees), {
    seed: 1991,
    numRuns,
  });
  t.true(agreed > 400);
});
