import {toCells} from '../../source/model/text/width.ts';
import {hows} from './script.js';

const selectedColors = 0x5f;

/** What a frame says about each thing that a case expects. */
export function outcomeOf(frame, expected) {
  const [shown, json, ...others] = frame.split('\n');
  const {
    rows,
    sounds,
    cursor,
    ending: [how, point, field, key, character, event] = [],
  } = JSON.parse(shown);
  const lines = rows.map((spans) => spans.map(([, , text]) => text).join(''));
  const colors = rows.map((spans) =>
    spans.flatMap(([attribute, , text]) => toCells(text).map(() => attribute)),
  );
  const outcome = {
    lines: lines.slice(0, -1).join('\n').replaceAll(/ +$/gm, '').trimEnd().split('\n'),
    message: lines.at(-1).trim(),
    cursor: cursor?.slice(0, 2),
    isCursorBold: cursor?.[2] === 1,
    selected: colors.flat().filter((attribute) => attribute === selectedColors).length,
    colors: expected.colors?.map(([row, col]) => [row, col, colors[row][col]]),
    ending: hows[how] ?? 'reading',
    record: Object.values(JSON.parse(json)),
    last: Object.values(JSON.parse(json)).at(-1),
    others: others.map((other) => Object.values(JSON.parse(other))),
    ...{json, sounds, point, field, key, character, event},
  };
  return Object.fromEntries(Object.keys(expected).map((name) => [name, outcome[name]]));
}
