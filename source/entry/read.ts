// This file starts a read of a screen, a field or a key, and takes the events until it ends.
import {say} from '../model/locale/say.ts';
import {usualLocale, type Locale} from '../model/locale/locale.ts';
import {currentDay as localDay, secondOfDay} from '../model/values/date.ts';
import {secondsPerDay} from '../model/values/moment.ts';
import type {InputEvent, TerminalEvent} from '../model/event.ts';
import {fileDefaults} from '../model/screen/screen.ts';
import type {Field, Screen} from '../model/screen/types.ts';
import {noCaret, type Complaint} from './caret.ts';
import {withItems, withToday} from './derive.ts';
import {performAction, atEdge, fail, failInCell, finish} from './flow.ts';
import {
  arriveInWantedColumn,
  firstFrom,
  focusOn,
  neighbour,
  settleCurrent,
  takesEntry,
} from './focus.ts';
import {prepareForm} from './form.ts';
import {inLocale} from './grid/rows.ts';
import {give, isDisplay, itemOf, valueOf, type Item} from './item.ts';
import {isIdle, react} from './keys.ts';
import {behaviours} from './kinds/index.ts';
import {followPageLinks} from './links.ts';
import {firstPage, isOnPage, isSkipped, pageOf, turnTo, turnToField} from './pages.ts';
import {inSight} from './pan.ts';
import {firstItem, valueIn, withValues} from './record.ts';
import {sayAbout} from './say-about.ts';
import {
  noPoint,
  type ChosenAction,
  type Entry,
  type ReadCall,
  type ReadRequest,
  type Size,
  type FieldTexts,
} from './state.ts';

const messageLength = 78;

export type EntryOptions = Readonly<{
  charset?: string;
  /** `localeOf` gives a file's locale. The default is en-US. */
  locale?: Locale;
  /** This gives today as a day number, with 1970-01-01 as 0. The default is the local date. */
  currentDay?: () => number;
  /** This gives the seconds since midnight. The default is the local clock. */
  currentSecond?: () => number;
  /** A field's `initial` stands in for a value that is empty or left out. */
  values?: FieldTexts;
  /** `dupe` and Ctrl-D copy from this record, until one is entered. */
  previous?: FieldTexts;
  /** If this is true, a 0 from the program shows as 0, as in a database form, and not as empty. */
  showsZero?: boolean;
  turnsPages?: boolean;
  /** The terminal's size is 24 by 80 unless it is given. */
  size?: Size;
}>;

export type ReadOptions = Partial<ReadRequest> & Readonly<{values?: FieldTexts}>;

/** The new entry takes keys only once `beginRead` has been called. */
export function startEntry(screen: Screen, options: EntryOptions = {}): Entry {
  const {charset = fileDefaults.charset, showsZero = false, size = {rows: 24, cols: 80}} = options;
  const {currentDay = localDay, currentSecond = secondOfDay, locale = usualLocale} = options;
  const clock = (): number => currentDay() * secondsPerDay + currentSecond();
  const form = prepareForm(screen);
  const itemFor = (field: Field): Item => {
    const item = itemOf(field, behaviours[field.type], charset, locale, screen, clock);
    return item.behaviour.rows?.start(item, itemFor) ?? item;
  };
  const blanks = form.fields.map(itemFor);
  const previous = blanks.map((item) => {
    const value = valueIn(options.previous, item.field.name);
    return value === undefined ? undefined : valueOf(give(item, value));
  });
  const items = blanks.map((item, index) => {
    const value = valueIn(options.values, item.field.name) ?? '';
    return firstItem(item, value, showsZero, previous[index]);
  });
  const entry: Entry = {
    form,
    locale,
    currentDay,
    today: currentDay(),
    currentSecond,
    second: currentSecond(),
    showsZero,
    turnsPages: options.turnsPages ?? false,
    size,
    items,
    isOff: items.map(() => false),
    isDimmed: form.fields.map(({dimmed}) => dimmed),
    isHidden: form.fields.map(({hidden}) => hidden),
    begun: items,
    previous,
    typedAhead: [],
    error: '',
    effects: [],
    current: 0,
    hasFocus: false,
    resumes: false,
    acceptedPages: [],
    reoffered: new Map(),
    isRechecking: false,
    unkept: new Map(),
    caret: noCaret,
    overtypes: false,
    announced: '',
    isDragging: false,
    pan: {row: 0, col: 0},
  };
  return withItems(entry, new Map(items.entries()));
}

/**
 * This takes a locale's language and messages. The marks stay, since others would give what has
 * been typed another meaning.
 */
export function withWording(entry: Entry, {language, messages}: Locale): Entry {
  if (language === entry.locale.language && messages === entry.locale.messages) return entry;
  const locale = {...entry.locale, language, messages};
  const items = entry.items.map((item) => inLocale(item, locale));
  return {...entry, locale, items, arrival: entry.arrival && {...entry.arrival, locale}};
}

/** A wizard starts at the page of `point`, or where the last read left it open, or at its first. */
function beginPage(before: Entry, call: ReadCall, point: number): Entry {
  if (!before.form.wizard) return before;
  const isFresh = before.openPage === undefined;
  const entry = isFresh ? turnTo({...before, acceptedPages: []}, firstPage(before)) : before;
  if (call !== 'screen') return entry;
  const index = entry.form.indexByNumber[point];
  const isPointed = index !== undefined && !isSkipped(entry, pageOf(entry, index));
  return followPageLinks(isPointed ? turnToField(entry, index) : entry);
}

function beginScreen(entry: Entry, point: number): Entry {
  if (point < 0 && entry.resumes) {
    if (takesEntry(entry, entry.current)) return {...entry, hasFocus: true};
    return focusOn(entry, neighbour(entry, entry.current, 1));
  }
  const index = firstFrom(entry, point);
  // A point leaves a grid at the row that it was on, or that the program has chosen.
  return focusOn(
    index === undefined || point >= 0 ? entry : atEdge(settleCurrent(entry), index, 1),
    index,
  );
}

function beginField(entry: Entry, point: number): Entry {
  const index = entry.form.indexByNumber[point];
  if (index === undefined) return {...entry, error: say(entry.locale, 'no_such_point')};
  if (takesEntry(entry, index)) return focusOn(entry, index);
  const item = entry.items[index]!;
  return {
    ...entry,
    error: sayAbout(item, isDisplay(item.field) ? 'display_only' : 'does_not_apply'),
  };
}

const isReading = (entry: Entry): boolean => !!entry.request && !entry.ending && !entry.awaiting;

/** By the time of an event, the person has seen any new choices on the page in sight. */
function withChoicesSeen(entry: Entry): Entry {
  if (entry.reoffered.size === 0) return entry;
  const elsewhere = [...entry.reoffered].filter(([index]) => !isOnPage(entry, index));
  return {...entry, reoffered: new Map(elsewhere)};
}

const take = (entry: Entry, event: InputEvent): Entry =>
  isIdle(entry, event) ? entry : inSight(finish(react(withChoicesSeen(entry), event)));

function takeTypedAhead(before: Entry): Entry {
  const events = before.typedAhead;
  let entry = inSight(before);
  let taken = 0;
  while (taken < events.length && isReading(entry)) entry = take(entry, events[taken++]!);
  return taken === 0 ? entry : {...entry, typedAhead: events.slice(taken)};
}

/**
 * With no `point`, a screen starts at its first prompt or, after a special key, goes on with the
 * cursor and the selection where they were. Keys that were typed ahead may end the read at once.
 */
export function beginRead(before: Entry, options: ReadOptions = {}): Entry {
  const {call = 'screen', point: given = noPoint, showStatus = false, cursor = 'normal'} = options;
  const isSteered = given < 0 && call !== 'key' && before.wanted !== undefined;
  const point = isSteered ? before.form.indexByNumber.indexOf(before.wanted) : given;
  const message = [...(options.message ?? '')].slice(0, messageLength).join('');
  const supplied = beginPage(withValues(withToday(before), options.values), call, point);
  const entry: Entry = {
    ...supplied,
    begun: supplied.items,
    request: {call, point, message, showStatus, cursor, editKeys: options.editKeys ?? false},
    ending: undefined,
    awaiting: undefined,
    event: undefined,
    error: '',
    hasFocus: false,
    leftHot: undefined,
    unkept: new Map(),
    wanted: call === 'key' ? before.wanted : undefined,
  };
  if (call === 'key') return takeTypedAhead(entry);
  const begun = call === 'screen' ? beginScreen(entry, point) : beginField(entry, point);
  return takeTypedAhead(isSteered ? inSight(arriveInWantedColumn(begun, before)) : begun);
}

export function resizeEntry(entry: Entry, {rows, cols}: Size): Entry {
  return inSight({...entry, size: {rows, cols}});
}

/** A key that comes between reads, or while a valid function runs, is kept for afterwards. */
export function handleEvent(entry: Entry, event: TerminalEvent): Entry {
  if (event.type === 'resize') return resizeEntry(entry, event);
  if (isReading(entry)) return take(entry, event);
  return {...entry, typedAhead: [...entry.typedAhead, event]};
}

/** The host calls this after running the awaited function, with its message if it objected. */
export function resumeEntry(
  before: Entry,
  objection?: Complaint | null,
  values?: FieldTexts,
): Entry {
  if (!before.awaiting) return before;
  const {index, isCell, sequel} = before.awaiting;
  const entry = {...withValues(withToday(before), values), awaiting: undefined};
  if (typeof objection !== 'string') return takeTypedAhead(finish(sequel(entry)));
  const error = objection || say(entry.locale, 'not_valid');
  return takeTypedAhead(finish((isCell ? failInCell : fail)(entry, index, error)));
}

/** Choosing a menu item runs its checks, its event function, its links and its ending. */
export function runAction(entry: Entry, action: ChosenAction): Entry {
  if (!isReading(entry)) return entry;
  return inSight(
    finish(
      performAction({...withChoicesSeen(entry), event: {type: 'key', key: ''}, error: ''}, action),
    ),
  );
}
