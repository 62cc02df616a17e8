// Plays a script on the TypeScript engine.
import * as engine from '../../source/entry/index.ts';
import {fieldsByOrder} from '../../source/model/screen/screen.ts';
import {backgroundOf, colors, foregroundOf, markOf, marks} from '../../source/model/text/style.ts';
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

function frameOf(desk, sounds) {
  const {rows, cursor} = engine.deskView(desk);
  const {how, point, field, key, character, event} = desk.ending ?? {};
  const rest = {
    sounds,
    cursor: cursor && [cursor.row, cursor.col, Number(cursor.isBold)],
    ending: how && [hows.indexOf(how), point, field?.number ?? -1, key, character, event],
  };
  const shown = `{"rows":[${rows.map(rowJson)}],${JSON.stringify(rest).slice(1)}`;
  return `${shown}\n${desk.entries.map(engine.recordJson).join('').trimEnd()}`;
}

/** The functions change the main screen's record, whichever screen they belong to. */
function resumed(desk, objection, values) {
  const main = engine.entryOf(desk);
  if (desk.awaiting.screen === main.form.screen.name)
    return engine.resumeDesk(desk, objection, values);
  return engine.resumeDesk(engine.withEntry(desk, engine.withValues(main, values)), objection);
}

/** Takes steps one at a time, as a host of the engine does. */
export function startPlayer({file, size, values}) {
  const [screen] = file.screens;
  const valid = validFunctions(fieldsByOrder(screen)[0]);
  const options = {main: screen.name, charset: file.charset, currentDay: () => today, values, size};
  let desk = engine.startDesk(file.screens, options);
  let changed;
  let sounds = false;
  return {
    frames: [],
    hasEnded: () => desk.ending !== undefined,
    take(step) {
      if (step.set) changed = {...changed, ...step.set};
      else if (step.next) desk = engine.withEntry(desk, engine.nextRecord(engine.entryOf(desk)));
      else if (step.read) desk = engine.beginDesk(desk, {...step.read, values: changed});
      else desk = engine.handleDeskEvent(desk, step);
      if (!step.set) changed = undefined;
      while (desk.awaiting) desk = resumed(desk, ...valid[desk.awaiting.valid]());
      if (step.type !== 'resize') sounds = desk.error !== '' || desk.bells > 0;
      if (givesFrame(step)) this.frames.push(frameOf(desk, sounds));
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
