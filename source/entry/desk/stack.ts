// Opening and closing screens, and the other links that an entry hands up.
import {end, type Ending} from '../ending.ts';
import {followLinks} from '../links.ts';
import {inSight} from '../pan.ts';
import {beginRead, type ReadOptions} from '../read.ts';
import type {Effect, Entry} from '../state.ts';
import {afterLink, findItem} from './menu.ts';
import {indexOf, patchEntry, readsScreen, screenAt, topOf, withEntryAt} from './state.ts';
import type {Desk} from './state.ts';

/** What one event has set off. A screen's own links run once in it, so no loop goes on for ever. */
type Chain = Readonly<{on_open: Set<number>; on_close: Set<number>}>;

const newChain = (): Chain => ({on_open: new Set(), on_close: new Set()});

/** The rest of a click is not for the screen that it brought up. */
export function raise(desk: Desk, index: number): Desk {
  if (index === topOf(desk)) return desk;
  return {...desk, grip: 'none', stack: [...desk.stack.filter((each) => each !== index), index]};
}

/** Links and the user's functions may have changed any open screen, not only the top one. */
function panned(before: Desk, indexes: readonly number[]): Desk {
  return indexes.reduce((desk, at) => withEntryAt(desk, at, inSight(desk.entries[at]!)), before);
}

function takeEffects(desk: Desk, index: number, entry: Entry): [Desk, readonly Effect[]] {
  return [withEntryAt(desk, index, {...entry, effects: []}), entry.effects];
}

function ownLinks(
  desk: Desk,
  index: number,
  key: keyof Chain,
  chain: Chain,
): [Desk, readonly Effect[]] {
  const links = chain[key].has(index) ? undefined : screenAt(desk, index)[key];
  chain[key].add(index);
  return links ? takeEffects(desk, index, followLinks(desk.entries[index]!, links)) : [desk, []];
}

/** Every screen has the main one's cursor and status. */
function beginOther(desk: Desk, index: number, resumes: boolean, message = ''): Desk {
  const {showStatus, cursor} = desk.entries[desk.main]!.request!;
  const entry = {...desk.entries[index]!, resumes};
  return withEntryAt(desk, index, beginRead(entry, {showStatus, cursor, message}));
}

function open(before: Desk, index: number, chain: Chain): Desk {
  if (index === before.main && before.parting) return before;
  if (before.stack.includes(index)) return raise(before, index);
  const [desk, effects] = ownLinks(raise(before, index), index, 'on_open', chain);
  const unpanned = patchEntry(desk, index, {pan: {row: 0, col: 0}});
  return carryOut(beginOther(unpanned, index, false), index, effects, chain);
}

function runOnClose(before: Desk, index: number, chain: Chain): Desk {
  const [desk, effects] = ownLinks(before, index, 'on_close', chain);
  return carryOut(panned(desk, desk.stack), index, effects, chain);
}

/** The screens above it go with it, but not those that were opened just now: a last word. */
function closeMain(before: Desk, chain: Chain, cause = ''): Desk {
  const {main, isMainOpen} = before;
  let desk: Desk = {...before, isMainOpen: false};
  if (!desk.parting) {
    const entry = end(desk.entries[main]!, 'escaped', cause, 'escape');
    desk = {...withEntryAt(desk, main, entry), parting: entry.ending};
  }
  if (!isMainOpen) return desk;
  const nextToGo = ({stack}: Desk): number | undefined =>
    stack.slice(stack.indexOf(main) + 1).findLast((index) => !chain.on_open.has(index));
  for (let index = nextToGo(desk); index !== undefined; index = nextToGo(desk)) {
    desk = close(desk, index, chain);
  }
  return runOnClose(desk, main, chain);
}

function close(desk: Desk, index: number, chain: Chain, cause?: string): Desk {
  if (index === desk.main) return closeMain(desk, chain, cause);
  if (!desk.stack.includes(index)) return desk;
  const stack = desk.stack.filter((each) => each !== index);
  return runOnClose({...desk, grip: 'none', stack}, index, chain);
}

function carryOut(before: Desk, from: number, effects: readonly Effect[], chain: Chain): Desk {
  return effects.reduce((desk, {verb, target, cause}) => {
    if (verb === 'beep') return {...desk, bells: desk.bells + 1};
    if (verb === 'open' || verb === 'close') {
      const index = target ? indexOf(desk, target) : from;
      if (index < 0) return desk;
      return verb === 'open' ? open(desk, index, chain) : close(desk, index, chain, cause);
    }
    const menu = desk.menus[from]!;
    return {...desk, menus: desk.menus.with(from, afterLink(menu, findItem(menu, target), verb))};
  }, before);
}

function endIfParted(desk: Desk): Desk {
  if (!desk.parting || topOf(desk) !== desk.main) return desk;
  return {...desk, ending: desk.parting, parting: undefined};
}

function afterMain(before: Desk, effects: readonly Effect[], ending?: Ending): Desk {
  const chain = newChain();
  const closes = ending !== undefined && ending.how !== 'special' && readsScreen(before);
  const desk = carryOut(
    closes ? {...before, parting: ending} : before,
    before.main,
    effects,
    chain,
  );
  if (closes) return closeMain(desk, chain);
  return desk.parting ? desk : {...desk, ending};
}

/** A special key means nothing here, unless any key would do. A hot field tells the program. */
function afterOther(
  before: Desk,
  index: number,
  effects: readonly Effect[],
  ending?: Ending,
): Desk {
  const chain = newChain();
  const closes = ending && (ending.how !== 'special' || !before.entries[index]!.hasFocus);
  const desk = carryOut(patchEntry(before, index, {ending: undefined}), index, effects, chain);
  if (closes) return close(desk, index, chain);
  if (!ending?.event || desk.parting || !readsScreen(desk)) return desk;
  const resumed = patchEntry(desk, desk.main, {resumes: desk.entries[desk.main]!.hasFocus});
  return {...resumed, ending: {...ending, field: undefined}};
}

/** Takes what has become of the top screen's entry, and does what follows from it. */
export function settle(before: Desk, entry: Entry): Desk {
  const index = topOf(before);
  const {awaiting, ending, error} = entry;
  if (awaiting) {
    const screen = entry.form.screen.name;
    return {...withEntryAt(before, index, entry), error, awaiting: {...awaiting, screen}};
  }
  const settled = {...panned(before, before.stack.slice(0, -1)), error, awaiting: undefined};
  const [desk, effects] = takeEffects(settled, index, entry);
  return endIfParted(
    index === desk.main
      ? afterMain(desk, effects, ending)
      : afterOther(desk, index, effects, ending),
  );
}

function openAtStart(before: Desk, chain: Chain): Desk {
  let desk: Desk = {...before, hasStarted: true};
  for (const index of before.hasStarted ? [] : before.entries.keys()) {
    if (index !== desk.main && screenAt(desk, index).startup) desk = open(desk, index, chain);
  }
  return desk;
}

/** A read of a field or a key is the main screen's alone. */
export function beginStack(before: Desk, options: ReadOptions): Desk {
  const {main} = before;
  const chain = newChain();
  const isScreen = (options.call ?? 'screen') === 'screen';
  const [linked, effects] =
    isScreen && !before.isMainOpen ? ownLinks(before, main, 'on_open', chain) : [before, []];
  const entry = beginRead(linked.entries[main]!, options);
  let desk: Desk = {...withEntryAt(linked, main, entry), error: entry.error};
  if (!isScreen) return raise(desk, main);

  desk = carryOut(openAtStart({...desk, isMainOpen: true}, chain), main, effects, chain);
  for (const index of desk.stack.filter((each) => each !== main)) {
    desk = beginOther(desk, index, desk.entries[index]!.hasFocus, options.message);
  }
  return endIfParted(desk);
}
