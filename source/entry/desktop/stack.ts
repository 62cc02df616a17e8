// This file opens and closes screens, and carries out the other links that an entry leaves to its
// host.
import type {Field} from '../../model/screen/types.ts';
import type {Ending} from '../ending.ts';
import {end} from '../flow.ts';
import {followLinks} from '../links.ts';
import {inSight} from '../pan.ts';
import {beginRead, type ReadOptions} from '../read.ts';
import type {Effect, Entry} from '../state.ts';
import {afterLink, findItem} from './menu.ts';
import {indexOf, patchEntry, readsScreen, screenAt, topOf, withEntryAt} from './state.ts';
import type {Desktop} from './state.ts';

/**
 * A chain lists the screens whose `on_open` and `on_close` links have run for one event. Each runs
 * only once in a chain, so that links cannot loop for ever.
 */
type Chain = Readonly<{on_open: Set<number>; on_close: Set<number>}>;

const newChain = (): Chain => ({on_open: new Set(), on_close: new Set()});

/** A screen that a click brings to the front does not get that click's drag or release. */
export function raise(desktop: Desktop, index: number): Desktop {
  if (index === topOf(desktop)) return desktop;
  return {
    ...desktop,
    grip: 'none',
    stack: [...desktop.stack.filter((each) => each !== index), index],
  };
}

/** Links and the user's functions may have changed any open screen, not only the top one. */
function panned(before: Desktop, indexes: readonly number[]): Desktop {
  return indexes.reduce(
    (desktop, at) => withEntryAt(desktop, at, inSight(desktop.entries[at]!)),
    before,
  );
}

function takeEffects(desktop: Desktop, index: number, entry: Entry): [Desktop, readonly Effect[]] {
  return [withEntryAt(desktop, index, {...entry, effects: []}), entry.effects];
}

function ownLinks(
  desktop: Desktop,
  index: number,
  key: keyof Chain,
  chain: Chain,
): [Desktop, readonly Effect[]] {
  const links = chain[key].has(index) ? undefined : screenAt(desktop, index)[key];
  chain[key].add(index);
  return links
    ? takeEffects(desktop, index, followLinks(desktop.entries[index]!, links))
    : [desktop, []];
}

/** Every screen is read with the main screen's cursor style and switches. */
function beginOther(desktop: Desktop, index: number, resumes: boolean, message = ''): Desktop {
  const {showStatus, cursor, editKeys} = desktop.entries[desktop.main]!.request!;
  const entry = {...desktop.entries[index]!, resumes};
  return withEntryAt(desktop, index, beginRead(entry, {showStatus, cursor, editKeys, message}));
}

function open(before: Desktop, index: number, chain: Chain): Desktop {
  if (index === before.main && before.parting) return before;
  if (before.stack.includes(index)) return raise(before, index);
  const [desktop, effects] = ownLinks(raise(before, index), index, 'on_open', chain);
  const unpanned = patchEntry(desktop, index, {pan: {row: 0, col: 0}, openPage: undefined});
  const begun = beginOther(unpanned, index, false);
  const [opened, ofPage] = takeEffects(begun, index, begun.entries[index]!);
  return carryOut(opened, index, [...effects, ...ofPage], chain);
}

function runOnClose(before: Desktop, index: number, chain: Chain): Desktop {
  const [desktop, effects] = ownLinks(before, index, 'on_close', chain);
  return carryOut(panned(desktop, desktop.stack), index, effects, chain);
}

/**
 * The screens above the main one close with it, except those that this event opened, which may hold
 * a last message.
 */
function closeMain(before: Desktop, chain: Chain, cause = ''): Desktop {
  const {main, isMainOpen} = before;
  let desktop: Desktop = {...before, isMainOpen: false};
  if (!desktop.parting) {
    const entry = end(desktop.entries[main]!, 'escaped', cause, 'escape');
    desktop = {...withEntryAt(desktop, main, entry), parting: entry.ending};
  }
  if (!isMainOpen) return desktop;
  const nextToGo = ({stack}: Desktop): number | undefined =>
    stack.slice(stack.indexOf(main) + 1).findLast((index) => !chain.on_open.has(index));
  for (let index = nextToGo(desktop); index !== undefined; index = nextToGo(desktop)) {
    desktop = close(desktop, index, chain);
  }
  return runOnClose(desktop, main, chain);
}

function close(desktop: Desktop, index: number, chain: Chain, cause?: string): Desktop {
  if (index === desktop.main) return closeMain(desktop, chain, cause);
  if (!desktop.stack.includes(index)) return desktop;
  const stack = desktop.stack.filter((each) => each !== index);
  return runOnClose({...desktop, grip: 'none', stack}, index, chain);
}

function carryOut(
  before: Desktop,
  from: number,
  effects: readonly Effect[],
  chain: Chain,
): Desktop {
  return effects.reduce((desktop, {verb, target, cause}) => {
    if (verb === 'beep') return {...desktop, bells: desktop.bells + 1};
    if (verb === 'open' || verb === 'close') {
      const index = target ? indexOf(desktop, target) : from;
      if (index < 0) return desktop;
      return verb === 'open' ? open(desktop, index, chain) : close(desktop, index, chain, cause);
    }
    const menu = desktop.menus[from]!;
    return {
      ...desktop,
      menus: desktop.menus.with(from, afterLink(menu, findItem(menu, target), verb)),
    };
  }, before);
}

function endIfParted(desktop: Desktop): Desktop {
  if (!desktop.parting || topOf(desktop) !== desktop.main) return desktop;
  return {...desktop, ending: desktop.parting, parting: undefined};
}

function afterMain(before: Desktop, effects: readonly Effect[], ending?: Ending): Desktop {
  const chain = newChain();
  const closes = ending !== undefined && ending.how !== 'special' && readsScreen(before);
  const desktop = carryOut(
    closes ? {...before, parting: ending} : before,
    before.main,
    effects,
    chain,
  );
  if (closes) return closeMain(desktop, chain);
  return desktop.parting ? desktop : {...desktop, ending};
}

/**
 * A special key closes a screen other than the main one only if no field there takes entry. Leaving
 * a hot field ends the program's read, and so does `end: event`.
 */
function afterOther(
  before: Desktop,
  index: number,
  effects: readonly Effect[],
  ending?: Ending,
): Desktop {
  const chain = newChain();
  const {hasFocus, form} = before.entries[index]!;
  const isHot = ({name, hot, end}: Field): boolean =>
    name === ending?.event && hot && end !== 'event';
  const isEvent = !!ending?.event && !form.fields.some(isHot);
  const closes = ending && (ending.how !== 'special' || !(hasFocus || isEvent));
  const desktop = carryOut(patchEntry(before, index, {ending: undefined}), index, effects, chain);
  if (closes) return close(desktop, index, chain);
  if (!ending?.event || desktop.parting || !readsScreen(desktop)) return desktop;
  const resumed = patchEntry(desktop, desktop.main, {
    resumes: desktop.entries[desktop.main]!.hasFocus,
  });
  return {...resumed, ending: {...ending, field: undefined}};
}

/** `entry` is the top screen's new state. This carries out its links and its ending. */
export function followUp(before: Desktop, entry: Entry): Desktop {
  const index = topOf(before);
  const {awaiting, ending, error} = entry;
  if (awaiting) {
    const screen = entry.form.screen.name;
    return {...withEntryAt(before, index, entry), error, awaiting: {...awaiting, screen}};
  }
  const settled = {...panned(before, before.stack.slice(0, -1)), error, awaiting: undefined};
  const [desktop, effects] = takeEffects(settled, index, entry);
  return endIfParted(
    index === desktop.main
      ? afterMain(desktop, effects, ending)
      : afterOther(desktop, index, effects, ending),
  );
}

function openAtStart(before: Desktop, chain: Chain): Desktop {
  let desktop: Desktop = {...before, hasStarted: true};
  for (const index of before.hasStarted ? [] : before.entries.keys()) {
    if (index !== desktop.main && screenAt(desktop, index).startup)
      desktop = open(desktop, index, chain);
  }
  return desktop;
}

/** Only the main screen takes part in a read of one field or one key. */
export function beginStack(before: Desktop, options: ReadOptions): Desktop {
  const {main} = before;
  const chain = newChain();
  const isScreen = (options.call ?? 'screen') === 'screen';
  const [linked, effects] =
    isScreen && !before.isMainOpen ? ownLinks(before, main, 'on_open', chain) : [before, []];
  const entry = beginRead(linked.entries[main]!, options);
  const [begun, ofPage] = takeEffects(linked, main, entry);
  let desktop: Desktop = {...begun, error: entry.error};
  if (!isScreen) return raise(desktop, main);

  desktop = carryOut(
    openAtStart({...desktop, isMainOpen: true}, chain),
    main,
    [...effects, ...ofPage],
    chain,
  );
  for (const index of desktop.stack.filter((each) => each !== main)) {
    desktop = beginOther(desktop, index, desktop.entries[index]!.hasFocus, options.message);
  }
  return endIfParted(desktop);
}
