// Plays a script on the TypeScript engine.
import * as engine from '../../source/entry/index.ts';
import {fieldsByOrder} from '../../source/model/screen.ts';
import {backgroundOf, colors, foregroundOf, markOf, marks} from '../../source/model/style.ts';
import {givesFrame, hows, today, validFunctions} from './script.js';

function spanOf({text, style}) {
  const attribute = colors.indexOf(foregroundOf(style)) + 16 * colors.indexOf(backgroundOf(style));
  return [attribute, marks.indexOf(markOf(style)), text];
}

const rowsAsJson = new WeakMap();

function rowJson(spans) {
  if (!rowsAsJson.has(spans)) rowsAsJson.set(spans, JSON.stringify(spans.map(spanOf)));
  return rowsAsJson.get(spans);
}

function frameOf(entry, sounds) {
  const {rows, cursor} = engine.viewOf(entry);
  const {how, point, field, key, character} = entry.ending ?? {};
  const rest = {
    sounds,
    cursor: cursor && [cursor.row, cursor.col, Number(cursor.isBold)],
    ending: how && [hows.indexOf(how), point, field?.number ?? -1, key, character],
  };
  const shown = `{"rows":[${rows.map(rowJson)}],${JSON.stringify(rest).slice(1)}`;
  return `${shown}\n${engine.recordJson(entry).trimEnd()}`;
}

/** Takes steps one at a time, as a host of the engine does. */
export function startPlayer({file, size, values}) {
  const [screen] = file.screens;
  const valid = validFunctions(fieldsByOrder(screen)[0]);
  let entry = engine.startEntry(screen, {charset: file.charset, today, values, size});
  let changed;
  let sounds = false;
  return {
    frames: [],
    hasEnded: () => entry.ending !== undefined,
    take(step) {
      if (step.set) changed = {...changed, ...step.set};
      else if (step.next) entry = engine.nextRecord(entry);
      else if (step.read) entry = engine.beginRead(entry, {...step.read, values: changed});
      else entry = engine.handleEvent(entry, step);
      if (!step.set) changed = undefined;
      while (entry.awaiting) entry = engine.resumeEntry(entry, ...valid[entry.awaiting.valid]());
      if (step.type !== 'resize') sounds = entry.error !== '';
      if (givesFrame(step)) this.frames.push(frameOf(entry, sounds));
    },
  };
}

/** The frames of each script. */
export function playInTypeScript(scripts) {
  return scripts.map((script) => {
    const player = startPlayer(script);
    for (const step of script.steps) player.take(step);
    return player.frames;
  });
}
