// This module presents screens as COBOL panels, with their words, pictures, events and hooks.
import {wordGiver, type WordGiver} from './names.ts';
import {tickTable, type TickTable} from './ticks.ts';
import {isCommand, itemName} from '../../context/actions.ts';
import {withColumns} from '../../context/fields.ts';
import type {FieldContext, ScreenContext} from '../../context/types.ts';
import type {FunctionContext} from '../../context/application-types.ts';
import {keptLists} from '../../liquid/kept-lists.ts';
import {identifier} from '../../context/names.ts';
import {hasChoices, holdsTruth, isButton, isNumeric} from '../../../model/screen/field-kinds.ts';

export type CobolField = FieldContext &
  Readonly<{
    word: string;
    /** The field has this PICTURE in the record. */
    pic: string;
    /** This counts the digits before the point. It is null unless the item holds a number. */
    whole: number | null;
    /** A number or a moment has this second item, which holds its text as it is typed. */
    typed: string | null;
    /** Only a field that holds true or false has these condition names. */
    on: string | null;
    off: string | null;
    /** Only a grid has these items, for its count and its current row. */
    count_word: string | null;
    row_word: string | null;
    columns: CobolField[] | null;
    /** Only a checklist has this table of its ticked values. */
    ticks: TickTable | null;
  }>;

type Switch = Record<'name' | 'word' | 'enabled' | 'disabled' | 'focused', string> & {
  dimmed: boolean;
  point: number | null;
};

/**
 * A panel is a screen with the COBOL words for all its parts. Both COBOL targets and the ScreenIO
 * dialect take their names from it, so that their programs and copybooks agree.
 */
export type CobolPanel = Readonly<{
  screen: ScreenContext;
  word: string;
  /** These words name the panel's own items and conditions, so `words.message` is ORDER-MESSAGE. */
  words: Record<string, string>;
  /** The fields are in prompting order, and include the buttons. */
  fields: CobolField[];
  grids: CobolField[];
  fields_and_columns: CobolField[];
  /** `name` is what the runtime reports, and `ends` says whether the event can end a read. */
  events: {name: string; word: string; ends: boolean}[];
  marks: {name: string; word: string; on: string; off: string; checked: boolean}[];
  /** Each name among the buttons and menu items has one switch. Only a button has a `point`. */
  switches: Switch[];
  /** These constants number the fields from 1. */
  points: {word: string; number: number}[];
  hooks: (FunctionContext & {word: string})[];
  /** This maps the `id` of each valid or event function to the name of its COBOL program. */
  hook_words: Record<string, string>;
}>;

const mostDigits = 38;
const panelWords = `1 2 3 4 panel driver define ending accepted cancelled special-key filled
  moved-off no-entry event-close-window event-close-and-stop event key char last-field point message
  action do-read do-read-field do-read-key do-display do-next-record sound sound-on hertz duration
  status status-on cursor cursor-bold cursor-off screen print
  do-update-menu-items`.split(/\s+/);

/** A time is not numeric, since INITIALIZE would then make it midnight and not empty. */
const momentPictures = {date: '9(8)', time: 'X(6)', datetime: '9(14)'};

function pictureOf(field: FieldContext): Pick<CobolField, 'pic' | 'whole'> {
  const {length, decimals, bytes} = field;
  const whole = length - decimals - Math.sign(decimals);
  if (holdsTruth(field)) return {pic: 'X', whole: null};
  if (field.moment) return {pic: momentPictures[field.moment], whole: null};
  if (!isNumeric(field) || whole + decimals > mostDigits) {
    return {pic: `X(${bytes - 1})`, whole: null};
  }
  return {pic: `S9(${whole})${decimals ? `V9(${decimals})` : ''}`, whole};
}

/** A column's word starts with its grid's name, and gives way to that grid's count and row. */
function namesOf({name, grid}: FieldContext): string[] {
  if (!grid) return [name];
  return /^(count|row)$/i.test(name) ? [grid.name, name, 'field'] : [grid.name, name];
}

function fieldWords(
  field: FieldContext,
  word: WordGiver,
): Omit<CobolField, keyof FieldContext | 'pic' | 'whole'> & Pick<CobolField, 'columns'> {
  const names = namesOf(field);
  const state = (name: string): string | null =>
    holdsTruth(field) ? word('state', ...names, name) : null;
  const ofGrid = (name: string): string | null =>
    field.is_grid ? word('grid', field.name, name) : null;
  const words = {word: word('field', ...names), on: state('on'), off: state('off')};
  const typed = isNumeric(field) || field.moment ? word('typed', ...names, 'text') : null;
  const items = {count_word: ofGrid('count'), row_word: ofGrid('row')};
  const columns = field.columns?.map((column) => fieldOf(column, word)) ?? null;
  const ticks = field.multiple ? tickTable(field, word) : null;
  return {typed, columns, ticks, ...words, ...items};
}

// V8 takes ten times as long over a literal that starts with a spread as over Object.assign.
const fieldOf = (field: FieldContext, word: WordGiver): CobolField =>
  Object.assign({}, field, pictureOf(field), fieldWords(field, word));

const endsNothing = {end: 'none', on_select: null} as const;

function eventsOf(screen: ScreenContext, word: WordGiver): CobolPanel['events'] {
  const events = new Map<string, CobolPanel['events'][number]>();
  const add = (name: string, acts: Pick<FieldContext, 'end' | 'on_select'>): void => {
    const closes = acts.on_select?.some((link) => /^close\b/i.test(link)) ?? false;
    const ends =
      (acts.end !== 'none' && acts.end !== 'back') || closes || (events.get(name)?.ends ?? false);
    events.set(name, {
      name,
      ends,
      word: word(`event ${name}`, screen.name, 'event', identifier(name)),
    });
  };
  for (const field of screen.fields_and_columns) {
    if (field.hot || (field.end === 'event' && !isButton(field)))
      add(field.name, {end: null, on_select: null});
    else if (isButton(field)) add(field.name, field);
    // ScreenIO templates name the events of choices, though only event functions hear of them.
    else if (field.event && hasChoices(field)) add(field.name, endsNothing);
  }
  for (const item of screen.menu_items) {
    if (isCommand(item)) add(itemName(item), item);
  }
  for (const key of screen.end_keys) add(key.key, key);
  return [...events.values()];
}

function marksOf(screen: ScreenContext, word: WordGiver): CobolPanel['marks'] {
  const marks = new Map<string, CobolPanel['marks'][number]>();
  const marked = screen.menu_items.filter(({checked}) => checked !== null);
  for (const item of [...marked, ...screen.menu_items.filter(isCommand)]) {
    const name = itemName(item);
    if (marks.has(name.toLowerCase())) continue;
    const named = (suffix: string): string =>
      word(`mark ${name}`, screen.name, identifier(name), suffix);
    const words = {word: named('mark'), on: named('chked'), off: named('unchk')};
    marks.set(name.toLowerCase(), {name, checked: item.checked ?? false, ...words});
  }
  return [...marks.values()];
}

function switchesOf(screen: ScreenContext, word: WordGiver): Switch[] {
  const switches = new Map<string, Switch>();
  const add = (name: string, dimmed: boolean, point: number | null): void => {
    if (switches.has(name.toLowerCase())) return;
    const named = (suffix: string): string =>
      word(`switch ${name}`, screen.name, identifier(name), suffix);
    const states = {
      enabled: named('enabled'),
      disabled: named('disabled'),
      focused: named('focused'),
    };
    switches.set(name.toLowerCase(), {name, dimmed, point, word: named('switch'), ...states});
  };
  for (const {type, name, dimmed, number} of screen.fields) {
    if (isButton({type})) add(name, dimmed, number + 1);
  }
  for (const item of screen.menu_items.filter(isCommand)) add(itemName(item), !!item.dimmed, null);
  return [...switches.values()];
}

function panelsOf(screens: readonly ScreenContext[], word: WordGiver): CobolPanel[] {
  const fieldsOf = keptLists((screen: ScreenContext) =>
    screen.fields.map((field) => fieldOf(field, word)),
  );
  const pointsOf = (screen: ScreenContext): CobolPanel['points'] =>
    screen.fields_by_position
      .filter(({point_id}) => point_id)
      .map(({name, number}) => ({
        word: word('point', screen.name, name, 'point'),
        number: number + 1,
      }));
  const panels = screens.map((screen): CobolPanel => {
    const own = panelWords.map((part): [string, string] => [
      /\d/.test(part) ? `group${part}` : part.replaceAll('-', '_'),
      word('own', screen.name, part),
    ]);
    const hooks = screen.functions.map((hook) => ({
      ...hook,
      word: word('hook', screen.name, hook.name),
    }));
    const name = screen.name.length > 30 ? word('panel', screen.name) : screen.name.toUpperCase();
    // Words are given out now, so that they do not depend on what a template asks for first.
    for (const field of screen.fields) fieldWords(field, word);
    return {
      screen,
      word: name,
      words: Object.fromEntries(own),
      get fields() {
        return fieldsOf(screen);
      },
      get grids() {
        return fieldsOf(screen).filter(({is_grid}) => is_grid);
      },
      get fields_and_columns() {
        return withColumns(fieldsOf(screen));
      },
      get points() {
        return pointsOf(screen);
      },
      events: eventsOf(screen, word),
      marks: marksOf(screen, word),
      switches: switchesOf(screen, word),
      hooks,
      hook_words: Object.fromEntries(hooks.map((hook) => [hook.id, hook.word])),
    };
  });
  // This word is given out last, so that a field named Kept keeps its own.
  for (const {screen, words} of panels) words.kept = word('own', screen.name, 'kept');
  // These come last, so that no other word has to give way to one.
  screens.forEach(pointsOf);
  return panels;
}

/** The panels' COBOL words are distinct across all these screens. */
export const cobolPanels = (screens: readonly ScreenContext[]): CobolPanel[] =>
  panelsOf(screens, wordGiver());

/** The map leads from each word that is too long for COBOL to the word that the copybooks use. */
export function cutWords(screens: readonly ScreenContext[]): ReadonlyMap<string, string> {
  const cut = new Map<string, string>();
  panelsOf(screens, wordGiver(cut));
  return cut;
}
