// This module fits panels to a SCREEN SECTION, with text in runs of one colour and fields of one
// line.
import {pairOf, rowColors, usualColor} from '../../../model/text/color.ts';
import {choicesOf, holdsTruth, holdsValue, kindOf} from '../../../model/screen/field-kinds.ts';
import {plainLabel} from '../../../model/screen/label.ts';
import {dateText, dayOf, isoPicture} from '../../../model/values/date.ts';
import {isDatePicture, positionsOf} from '../../../model/values/mask.ts';
import {colors} from '../../../model/text/style.ts';
import {textWidth, toCells} from '../../../model/text/width.ts';
import type {CobolField, CobolPanel} from './panels.ts';
import {cobolString} from './text.ts';
import type {ScreenContext} from '../../context/types.ts';
import {keptLists} from '../../liquid/kept-lists.ts';

/** `line` and `position` count from 1. */
type Placed = Readonly<{
  line: number;
  position: number;
  ink: number;
  paper: number;
  bright: boolean;
}>;

type FormField = CobolField &
  Placed &
  Readonly<{
    /** `item` is shown and accepted. It has `size` bytes, of which `room` are on the screen. */
    item: string;
    size: number;
    room: number;
    /** The cursor never enters a fixed field. */
    fixed: boolean;
    /**
     * `slots` has a slot or a blank for each byte of a mask. `shape` is the mask as a person reads
     * it.
     */
    slots: string | null;
    shape: string | null;
    is_date: boolean;
    /** These are `min` and `max` in the form in which they are compared, so a date is YYYYMMDD. */
    least: string | null;
    most: string | null;
    first_value: string | null;
    forbidden: string[];
  }>;

export type CobolForm = Omit<CobolPanel, 'fields'> &
  Readonly<{backdrop: Placed; runs: (Placed & {text: string})[]; fields: FormField[]}>;

const bytesOf = (text: string | null): number => Buffer.byteLength(text ?? '');

/** Each colour in `layers` supplies the foreground or background that those before it leave out. */
function placed(row: number, col: number, ...layers: (string | null | undefined)[]): Placed {
  const pairs = [...layers, usualColor].map((color) => pairOf(color ?? ''));
  const [ink, paper] = (['foreground', 'background'] as const).map((part) =>
    colors.indexOf(pairs.find((pair) => pair[part])![part]!),
  ) as [number, number];
  return {line: row + 1, position: col + 1, ink: ink % 8, paper: paper % 8, bright: ink >= 8};
}

function runsIn(screen: ScreenContext, row: number): CobolForm['runs'] {
  const cells = toCells(screen.text[row] ?? '');
  const painted = rowColors(screen, row);
  const runs: {col: number; color: string; text: string}[] = [];
  for (let col = 0; col < Math.max(cells.length, painted.length); col++) {
    const [text = ' ', color = ''] = [cells[col], painted[col]];
    if (text === '' || runs.at(-1)?.color === color) runs.at(-1)!.text += text;
    else runs.push({col, color, text});
  }
  return runs.flatMap(({col, color, text}) => {
    const shown = color ? text : text.replace(/^ +| +$/g, '');
    const place = placed(row, col + text.indexOf(shown), color, screen.color);
    return shown ? [{text: shown, ...place}] : [];
  });
}

function labelRuns(screen: ScreenContext, {label, type, row, col}: CobolField): CobolForm['runs'] {
  const text = [holdsTruth({type}) ? '[ ]' : [], label ? plainLabel(label) : []].flat().join(' ');
  return text ? [{text, ...placed(row, col, rowColors(screen, row)[col], screen.color)}] : [];
}

function maskOf({mask}: CobolField): Pick<FormField, 'slots' | 'shape' | 'is_date'> {
  if (mask === null) return {slots: null, shape: null, is_date: false};
  const positions = positionsOf(mask);
  return {
    slots: positions.map(({slot, char}) => slot ?? ' '.repeat(bytesOf(char))).join(''),
    shape: positions.map(({char}) => char).join(''),
    is_date: isDatePicture(mask),
  };
}

/** The screen file may leave a mask's punctuation out of a value. */
function laidOut({mask}: CobolField, value: string): string {
  const positions = positionsOf(mask ?? '');
  const chars = [...value];
  if (chars.length !== positions.filter(({slot}) => slot).length) return value;
  return positions.map(({slot, char}) => (slot ? chars.shift() : char)).join('');
}

/** cobc warns of a comparison with a literal that the item's picture could not hold. */
function numberFor({whole, decimals}: CobolField, number: string): string | null {
  if (whole === null) return null;
  const [before = '', after = ''] = number.replace('-', '').split('.');
  const fits = before.length <= whole && after.length <= decimals;
  return fits ? number.replace(/\.$/, '') : `FUNCTION NUMVAL(${cobolString(number)})`;
}

function boundOf(field: CobolField, bound: string | null): string | null {
  if (bound === null) return null;
  if (field.typed) return numberFor(field, bound);
  const {mask} = field;
  if (mask === null || !isDatePicture(mask)) return laidOut(field, bound);
  const day = dayOf(laidOut(field, bound), mask) ?? dayOf(bound, isoPicture);
  return day === undefined ? null : dateText(day, 'YYYYMMDD')!;
}

function firstValue(field: CobolField): string | null {
  const {initial, editable, min, max} = field;
  if (holdsTruth(field)) return initial === 'true' ? 'Y' : 'N';
  if (initial) return initial.replaceAll('\n', ' ');
  if (kindOf(field).hasTrack) return Number(min) > 0 || Number(max) < 0 ? min : '0';
  return editable ? null : (choicesOf(field)[0] ?? null);
}

function formField(screen: ScreenContext, given: CobolField): FormField {
  const own = kindOf(given).choices;
  const field = own ? {...given, choices: own} : given;
  const {row, col, label, length, width, whole, decimals} = field;
  const mask = maskOf(field);
  const first = firstValue(field);
  const size = [mask.shape, first, ...(field.choices ?? [])].reduce(
    (most, text) => Math.max(most, bytesOf(text)),
    length,
  );
  const fixed = field.display || field.dimmed || field.hidden || field.formula !== null;
  const start = col + (holdsTruth(field) ? 1 : label ? textWidth(plainLabel(label)) + 1 : 0);
  const usual = fixed ? ['yellow', rowColors(screen, row)[start]] : ['black on cyan'];
  const number = whole === null ? `X(${length + 1})` : `${field.pic} SIGN LEADING SEPARATE`;
  const place = placed(row, start, field.color, ...usual, screen.color);
  return Object.assign({}, field, place, {
    slots: mask.slots,
    shape: mask.shape,
    is_date: mask.is_date,
    pic: field.typed ? number : `X(${size})`,
    whole: field.typed ? (whole ?? length - decimals - Math.sign(decimals)) : null,
    item: field.typed ?? field.word,
    size,
    room: width < length ? width : size,
    fixed,
    choices: field.choices?.map((choice) => laidOut(field, choice)) ?? null,
    least: boundOf(field, field.min),
    most: boundOf(field, field.max),
    first_value: first,
    forbidden: [...new Set(field.forbid)],
  });
}

const entered = ({fields}: CobolPanel): CobolField[] => fields.filter(holdsValue);

function runsOf(panel: CobolPanel): CobolForm['runs'] {
  const {screen} = panel;
  const rows = screen.colors.reduce((most, {row}) => Math.max(most, row + 1), screen.text.length);
  return [
    ...Array.from({length: rows}, (_, row) => runsIn(screen, row)).flat(),
    ...entered(panel).flatMap((field) => (field.hidden ? [] : labelRuns(screen, field))),
  ];
}

export function cobolForms(panels: readonly CobolPanel[]): CobolForm[] {
  const keptRuns = keptLists(runsOf);
  const keptFields = keptLists((panel: CobolPanel) =>
    entered(panel).map((field) => formField(panel.screen, field)),
  );
  return panels.map((panel) => {
    const {screen, word, words, events, marks, switches, hook_words} = panel;
    return {
      screen,
      word,
      words,
      events,
      marks,
      switches,
      hook_words,
      backdrop: placed(0, 0, screen.color),
      get runs() {
        return keptRuns(panel);
      },
      get fields() {
        return keptFields(panel);
      },
      hooks: panel.hooks.filter(({field_names}) => field_names.length > 0),
    };
  });
}
