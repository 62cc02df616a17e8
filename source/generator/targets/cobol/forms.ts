// This module fits panels to a SCREEN SECTION, with text in runs of one colour and fields of one
// line.
import {pairOf, rowColors, usualColor} from '../../../model/text/color.ts';
import {choicesOf, holdsTruth, holdsValue, kindOf} from '../../../model/screen/field-kinds.ts';
import {plainLabel} from '../../../model/screen/label.ts';
import {dateText, dayOf, isoPicture} from '../../../model/values/date.ts';
import {isDatePicture, positionsOf} from '../../../model/values/mask.ts';
import {colors} from '../../../model/text/style.ts';
import {textWidth, toCells} from '../../../model/text/width.ts';
import {sliceCells} from '../../../model/text/fit.ts';
import type {Locale} from '../../../model/locale/locale.ts';
import {promptOf} from '../../../model/screen/prompt.ts';
import type {Field, Screen} from '../../../model/screen/types.ts';
import {withDecimalMark} from '../../../model/values/number-picture.ts';
import {patternTestsOf, type PatternTest} from './matcher.ts';
import {hasMonthName, hintOf, momentOperand, momentPositions} from './values.ts';
import {numberCoverOf, type NumberCover} from './values.ts';
import type {CobolField, CobolPanel} from './panels.ts';
import {cobolString} from './text.ts';
import type {FieldContext, ScreenContext} from '../../context/types.ts';
import {keptLists} from '../../liquid/kept-lists.ts';

/** `line` and `position` count from 1. So does `page` in a wizard, and elsewhere it is 0. */
type Placed = Readonly<{
  page: number;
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
    /**
     * These are `min` and `max` in the form in which they are compared, so a date is YYYYMMDD.
     * A moment's bounds, choices and first value are COBOL operands.
     */
    least: string | null;
    most: string | null;
    first_value: string | null;
    forbidden: string[];
    /** Messages call the field by this name, and show `hint` as its shape. */
    called: string;
    hint: string | null;
    /** A date or a moment has its parts in this order, in which y is a year of two digits. */
    parts: string | null;
    has_month_name: boolean;
    /** These are written as the locale has them. */
    shown_min: string | null;
    shown_max: string | null;
    shown_choices: string;
    shown_placeholder: string | null;
    cover: NumberCover | null;
    /** A list finds its choice from a part of it. */
    finds_choice: boolean;
    tests: PatternTest[];
  }>;

export type CobolForm = Omit<CobolPanel, 'fields' | 'points' | 'grids' | 'fields_and_columns'> &
  Readonly<{
    backdrop: Placed;
    backdrops: Placed[];
    runs: (Placed & {text: string})[];
    fields: FormField[];
  }>;

const bytesOf = (text: string | null): number => Buffer.byteLength(text ?? '');

/** Each colour in `layers` supplies the foreground or background that those before it leave out. */
function placed(
  screen: ScreenContext,
  row: number,
  col: number,
  ...layers: (string | null | undefined)[]
): Placed {
  const index = screen.pages?.findLastIndex(({first_row}) => first_row <= row) ?? -1;
  const {color: own, first_row} = screen.pages?.[index] ?? {color: screen.color, first_row: 0};
  const pairs = [...layers, own, usualColor].map((color) => pairOf(color ?? ''));
  const [ink, paper] = (['foreground', 'background'] as const).map((part) =>
    colors.indexOf(pairs.find((pair) => pair[part])![part]!),
  ) as [number, number];
  const [page, line] = [index + 1, row - first_row + 1];
  return {page, line, position: col + 1, ink: ink % 8, paper: paper % 8, bright: ink >= 8};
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
    const place = placed(screen, row, col + text.indexOf(shown), color);
    return shown ? [{text: shown, ...place}] : [];
  });
}

function labelRuns(screen: ScreenContext, {label, type, row, col}: CobolField): CobolForm['runs'] {
  const text = [holdsTruth({type}) ? '[ ]' : [], label ? plainLabel(label) : []].flat().join(' ');
  return text ? [{text, ...placed(screen, row, col, rowColors(screen, row)[col])}] : [];
}

type Shape = Pick<FormField, 'slots' | 'shape' | 'is_date' | 'hint' | 'parts'>;

function shapeOf({mask, moment, picture, is_number}: CobolField, locale: Locale): Shape {
  if (!moment && (mask === null || is_number))
    return {slots: null, shape: null, is_date: false, hint: null, parts: null};
  const positions = moment ? momentPositions(moment, picture ?? '', locale) : positionsOf(mask!);
  const slots = positions.map(({slot, char}) => slot ?? ' '.repeat(bytesOf(char))).join('');
  const parts = slots.replace(/(?<!Y)YY(?!Y)/, 'y').replaceAll(/ |(\S)\1*/g, '$1');
  return {
    slots,
    shape: positions.map(({char}) => char).join(''),
    is_date: !moment && isDatePicture(mask!),
    hint: hintOf(positions, locale),
    parts: /[9A!X]/.test(parts) ? null : parts,
  };
}

/** The screen file may leave a mask's punctuation out of a value. */
function laidOut({mask, moment, is_number}: CobolField, value: string): string {
  if (moment) return momentOperand(moment, value) ?? 'SPACES';
  if (is_number) return value;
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

function boundOf(field: CobolField, key: 'min' | 'max'): string | null {
  const bound = field[key];
  if (bound === null) return null;
  if (field.moment) return momentOperand(field.moment, bound, key === 'max');
  if (field.typed) return numberFor(field, bound);
  const {mask} = field;
  if (mask === null || !isDatePicture(mask)) return laidOut(field, bound);
  const day = dayOf(laidOut(field, bound), mask) ?? dayOf(bound, isoPicture);
  return day === undefined ? null : dateText(day, 'YYYYMMDD')!;
}

function firstValue(field: CobolField): string | null {
  const {initial, editable, min, max} = field;
  if (holdsTruth(field)) return initial === 'true' ? 'Y' : 'N';
  if (field.moment) return initial && momentOperand(field.moment, initial);
  if (initial) return initial.replaceAll('\n', ' ');
  if (kindOf(field).hasTrack) return Number(min) > 0 || Number(max) < 0 ? min : '0';
  return editable ? null : (choicesOf(field)[0] ?? null);
}

function formField(
  screen: ScreenContext,
  given: CobolField,
  called: string,
  locale: Locale,
): FormField {
  const own = kindOf(given).choices;
  const field = own ? {...given, choices: own} : given;
  const {row, col, label, length, width, whole, decimals} = field;
  const {moment, placeholder} = field;
  const mask = shapeOf(field, locale);
  const local = (value: string | null): string | null =>
    value !== null && field.is_number ? withDecimalMark(value, locale) : value;
  const withLabel = (value: string, index: number): string => {
    const shown = field.choice_labels?.[index] ?? value;
    return shown === value ? value : `${value} (${shown})`;
  };
  const first = local(firstValue(field));
  const size = [mask.shape, ...(moment ? [] : [first, ...(field.choices ?? [])])].reduce(
    (most, text) => Math.max(most, bytesOf(text)),
    field.is_control ? length : Math.max(length, width),
  );
  const fixed = field.display || field.dimmed || field.hidden || field.formula !== null;
  const start = col + (holdsTruth(field) ? 1 : label ? textWidth(plainLabel(label)) + 1 : 0);
  const usual = fixed ? ['yellow', rowColors(screen, row)[start]] : ['black on cyan'];
  const number = whole === null ? `X(${length + 1})` : `${field.pic} SIGN LEADING SEPARATE`;
  const place = placed(screen, row, start, field.color, ...usual);
  return Object.assign({}, field, Object.assign(place, mask), {
    pic: moment ? field.pic : field.typed ? number : `X(${size})`,
    whole: field.is_number ? (whole ?? length - decimals - Math.sign(decimals)) : null,
    item: field.typed ?? field.word,
    ticks: null,
    size,
    room: width < length ? width : size,
    fixed,
    choices: field.choices?.map((choice) => laidOut(field, choice)) ?? null,
    least: boundOf(field, 'min'),
    most: boundOf(field, 'max'),
    first_value: first,
    forbidden: [...new Set(field.forbid)],
    called,
    has_month_name: hasMonthName(field),
    shown_min: local(field.min),
    shown_max: local(field.max),
    shown_choices: field.choices?.map(withLabel).join(', ') ?? '',
    shown_placeholder: placeholder ? sliceCells(placeholder, 0, width) : null,
    cover: numberCoverOf(field, locale),
    finds_choice: field.has_choices && kindOf(field).scrolls && !field.editable,
    tests: patternTestsOf(field),
  });
}

/** A prompt is found from the text and the fields' places, which a template's view has too. */
function promptsIn({text, fields}: ScreenContext): (field: FieldContext) => string {
  const placeOf = ({type, row, col, width, height, label}: FieldContext): Field =>
    ({type, row, col, width, height, label: label ?? undefined}) as Field;
  const places = {text, fields: fields.map(placeOf)} as Pick<Screen, 'text' | 'fields'> as Screen;
  return (field) => promptOf(places, placeOf(field)) ?? field.name;
}

const entered = ({fields}: CobolPanel): CobolField[] =>
  fields.filter((field) => holdsValue(field) && !field.is_grid);

function runsOf(panel: CobolPanel): CobolForm['runs'] {
  const {screen} = panel;
  const rows = screen.colors.reduce((most, {row}) => Math.max(most, row + 1), screen.text.length);
  return [
    ...Array.from({length: rows}, (_, row) => runsIn(screen, row)).flat(),
    ...entered(panel).flatMap((field) => (field.hidden ? [] : labelRuns(screen, field))),
  ];
}

export function cobolForms(panels: readonly CobolPanel[], locale: Locale): CobolForm[] {
  const keptRuns = keptLists(runsOf);
  const keptFields = keptLists((panel: CobolPanel) => {
    const calledOf = promptsIn(panel.screen);
    return entered(panel).map((field) => formField(panel.screen, field, calledOf(field), locale));
  });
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
      backdrop: placed(screen, 0, 0),
      backdrops: (screen.pages ?? [{first_row: 0}]).map(({first_row}) =>
        placed(screen, first_row, 0),
      ),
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
