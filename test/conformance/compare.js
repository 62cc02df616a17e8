// Plays random scripts on both engines, and compares them after every key.
import {playInC} from './c-engine.js';
import * as plainDraw from './random.js';
import * as dateDraw from './random-dates.js';
import * as gridDraw from './random-grids.js';
import {localised} from './random-locales.js';
import {deskDraw} from './random-windows.js';
import {wizardDraw} from './random-wizards.js';
import {givesFrame} from './script.js';
import {randomSteering} from './steering.js';
import {startPlayer} from './typescript-engine.js';

const eventsInSequence = 20;
const sequencesOnScreen = 4;

/** The program begins another read whenever one ends, so the script grows as it is played. */
function playSequence(draw, file, random) {
  const {fields} = file.screens[0];
  const values = draw.randomValues(random, fields, false);
  const script = {file, size: draw.randomSize(random), values, steps: []};
  const player = startPlayer(script);
  const steering = draw.randomSteering ?? randomSteering;
  const take = (step) => {
    script.steps.push(step);
    player.take(step);
  };
  if (random.oneIn(8)) take({steer: steering(random)});
  take({read: draw.randomRead(random)});
  let ahead = [];
  for (let count = 0; count < eventsInSequence || ahead.length > 0; count++) {
    if (player.hasEnded()) {
      if (random.oneIn(6)) take({steer: steering(random)});
      if (random.oneIn(4)) take({next: true});
      if (random.oneIn(4)) take({set: draw.randomValues(random, fields, true)});
      take({read: draw.randomRead(random)});
    }
    // A link may have ended the read as it began.
    if (player.hasEnded() && count >= eventsInSequence) break;
    if (player.hasEnded()) continue;
    if (ahead.length === 0 && random.oneIn(12)) ahead = plainDraw.randomWriting(random);
    take(ahead.shift() ?? draw.randomEvent(random));
  }
  return {script, frames: player.frames};
}

function differenceIn({script, frames}, framesInC, sequence) {
  const at = frames.findIndex((frame, index) => frame !== framesInC[index]);
  if (at < 0) return [];
  const steps = script.steps.slice(
    0,
    script.steps.indexOf(script.steps.filter(givesFrame)[at]) + 1,
  );
  return {sequence, ...script, steps, typescript: frames[at], c: framesInC[at]};
}

/** Each sequence is known by its number, which is its seed. `onlyDraw` makes every screen. */
export function compareEngines(first, count, onlyDraw) {
  const files = new Map();
  const played = Array.from({length: count}, (_, index) => {
    const seed = Math.floor((first + index) / sequencesOnScreen);
    const usual = seed % 3 === 2 ? deskDraw : seed % 6 === 1 ? dateDraw : plainDraw;
    const draw = onlyDraw ?? (seed % 9 === 5 ? wizardDraw : seed % 7 === 3 ? gridDraw : usual);
    if (!files.has(seed)) files.set(seed, localised(draw.randomFrom(-1 - seed), draw.randomFile));
    return playSequence(draw, files.get(seed), draw.randomFrom(first + index));
  });
  const inC = playInC(played.map(({script}) => script));
  return {
    played,
    differences: played.flatMap((one, index) => differenceIn(one, inC[index], first + index)),
  };
}
