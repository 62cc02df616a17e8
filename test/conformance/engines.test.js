import test from 'ava';
import {textWidth} from '../../source/model/text/width.ts';
import {Decoder} from '../../source/terminal/decoder.ts';
import {drive} from '../runtime/headless.js';
import {testWith} from '../support/needs.js';
import {playInC} from './c-engine.js';
import {conformanceCases} from './cases.js';
import {compareEngines} from './compare.js';
import {outcomeOf} from './outcome.js';
import {hows} from './script.js';
import {playInTypeScript} from './typescript-engine.js';
import {fieldTypes} from '../../source/model/screen/field-kinds.ts';

const testInC = testWith(['cc']);

function decodeInTypeScript(bytes) {
  const events = [];
  new Decoder({escapeDelay: 50, onEvents: (batch) => events.push(...batch)}).read(
    Buffer.from(bytes),
  );
  return events;
}

const decodeInC = (bytes) => JSON.parse(drive([['decode', bytes]])[0]).events;

/** A step that is a terminal's bytes goes through the engine's own decoder. */
const decoded = (one, decode) => ({
  ...one,
  steps: one.steps.flatMap((step) => (step.bytes ? decode(step.bytes) : step)),
});

let framesInC;

for (const [index, one] of conformanceCases.entries()) {
  const {title, expected} = one;
  let frames;
  const inTypeScript = () => (frames ??= playInTypeScript([decoded(one, decodeInTypeScript)])[0]);

  test(`TypeScript: ${title}`, (t) => {
    t.deepEqual(outcomeOf(inTypeScript().at(-1), expected), expected);
  });

  testInC(`C: ${title}`, (t) => {
    framesInC ??= playInC(conformanceCases.map((each) => decoded(each, decodeInC)));
    t.deepEqual(outcomeOf(framesInC[index].at(-1), expected), expected);
    t.deepEqual(framesInC[index], inTypeScript());
  });
}

testInC('random screens and keys give the same frames in both engines', (t) => {
  const {played, differences} = compareEngines(0, 600);
  t.deepEqual(differences.slice(0, 1), []);

  const frames = played
    .flatMap((one) => one.frames)
    .map((frame) => JSON.parse(frame.split('\n')[0]));
  const endings = new Set(frames.flatMap((frame) => frame.ending?.[0] ?? []));
  t.is(endings.size, hows.length);
  const hasCursorOutside = ({rows, cursor: [row, col] = [0, 0]}) =>
    !(col >= 0 && col < textWidth(rows[row]?.map(([, , text]) => text).join('') ?? ''));
  t.is(frames.find(hasCursorOutside), undefined);
  const fields = played.flatMap(({script}) => script.file.screens[0].fields);
  t.is(new Set(fields.map(({type}) => type)).size, fieldTypes.length);
  const keys = new Set(fields.flatMap((field) => Object.keys(field).filter((key) => field[key])));
  t.deepEqual(
    [
      'when',
      'rule',
      'formula',
      'valid',
      'dupe',
      'picture',
      'color',
      'label',
      'hot',
      'hidden',
      'event',
      'on_select',
      'on_deselect',
      'editable',
      'image',
    ].filter((key) => !keys.has(key)),
    [],
  );
});
