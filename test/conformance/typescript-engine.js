// Plays a script on the TypeScript engine.
import {localeOf} from '../../source/model/locale/locale.ts';
import * as engine from '../../source/entry/index.ts';
import {fieldsByOrder} from '../../source/model/screen/screen.ts';
import {backgroundOf, colors, foregroundOf, markOf, marks} from '../../source/model/text/style.ts';
import {givesFrame, hows, second, today, validFunctions} from './script.js';
import {isSteering, steer} from './steering.js';

function spanOf({text, style}) {
  const attribute = colors.indexOf(foregroundOf(style)) + 16 * colors.indexOf(backgroundOf(style));
  return [attribute, marks.indexOf(markOf(style)), text];
}

const rowsAsJson = new WeakMap();

function rowJson(spans) {
  if (!rowsAsJson.has(spans)) rowsAsJson.set(spans, JSON.stringify(spans.map(spanOf)));
  return rowsAsJson.get(spans);
}

function frameOf(desktop, sounds) {
  const {rows, cursor} = engine.desktopView(desktop);
  const {how, point, field, key, character, event} = desktop.ending ?? {};
  const rest = {
    sounds,
    cursor: cursor && [cursor.row, cursor.col, Number(cursor.isBold)],
    ending: how && [hows.indexOf(how), point, field?.number ?? -1, key, character, event],
  };
  const shown = `{"rows":[${rows.map(rowJson)}],${JSON.stringify(rest).slice(1)}`;
  return `${shown}\n${desktop.entries.map(engine.recordJson).join('').trimEnd()}`;
}

/** The functions change the main screen's record, whichever screen they belong to. */
function resumed(desktop, objection, values) {
  const main = engine.entryOf(desktop);
  if (desktop.awaiting.screen === main.form.screen.name)
    return engine.resumeDesktop(desktop, objection, values);
  return engine.resumeDesktop(
    engine.withEntry(desktop, engine.withValues(main, values)),
    objection,
  );
}

/** Takes steps one at a time, as a host of the engine does. */
export function startPlayer({file, size, values}) {
  const [screen] = file.screens;
  const valid = validFunctions(fieldsByOrder(screen)[0]);
  const options = {
    main: screen.name,
    charset: file.charset,
    currentDay: () => today,
    currentSecond: () => second,
    values,
    size,
  };
  let desktop = engine.startDesktop(file.screens, {...options, locale: localeOf(file)});
  let changed;
  let sounds = false;
  return {
    frames: [],
    hasEnded: () => desktop.ending !== undefined,
    take(step) {
      if (step.steer) return void ([desktop] = steer(desktop, step.steer));
      if (step.set) changed = {...changed, ...step.set};
      else if (step.next)
        desktop = engine.withEntry(desktop, engine.nextRecord(engine.entryOf(desktop)));
      else if (step.read) desktop = engine.beginDesktop(desktop, {...step.read, values: changed});
      else desktop = engine.handleDesktopEvent(desktop, step);
      if (!step.set) changed = undefined;
      while (desktop.awaiting) {
        const name = desktop.awaiting.valid;
        desktop = resumed(
          ...(isSteering(name) ? steer(desktop, name) : [desktop, ...valid[name]()]),
        );
      }
      if (step.type !== 'resize') sounds = desktop.error !== '' || desktop.bells > 0;
      if (givesFrame(step)) this.frames.push(frameOf(desktop, sounds));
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
