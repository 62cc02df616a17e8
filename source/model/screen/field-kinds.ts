// This table says what a field of each type holds, which keys it takes, and how it is sized and
// pictured. Other code asks a kind for a trait, and a lint rule stops it from testing a type's
// name. What keys and the mouse do on a running screen is in source/entry/kinds.
import {datePictureOf, type Locale} from '../locale/locale.ts';
import {normalColor} from '../text/color.ts';
import {padCells, sliceCells} from '../text/fit.ts';
import {colors} from '../text/style.ts';
import {textWidth} from '../text/width.ts';
import type {MomentType} from '../values/moment.ts';
import {momentPicture, momentWidth, piecesOf} from '../values/moment-picture.ts';
import {captionIndent, captionOf, longestChoice, restingValue} from './control-parts.ts';
import {gaugeText, swatchStart, trackText, widestLabel} from './control-parts.ts';
import {cycleSizes, firstLabel, listPicture, listSizes} from './choice-pictures.ts';
import {radioPicture, radioSizes} from './choice-pictures.ts';
import {fieldTypes, usualType, type Field, type FieldKey, type FieldType} from './field-keys.ts';
import {truthOf} from './schema-values.ts';
import {picturedBlank, picturedSize} from './pictured-number.ts';

export {fieldTypes, usualType, type FieldType};

/**
 * A `FieldKind` is all that the model, the painter and the generator know of one type of field.
 * `kindOf` gives a field's kind. Where code must treat some types differently, add a trait here and
 * give it a usual value in `line`, from which every kind starts.
 */
export type FieldKind = Readonly<{
  /** The field puts such a value in the record. Each target chooses its storage by this. */
  holds: 'text' | 'whole' | 'decimal' | 'truth' | 'nothing' | 'rows' | MomentType;
  /** A key that any kind lists here is refused on the kinds that do not list it. */
  takes: readonly FieldKey[];
  /** A control is anything but one line of typed text. Its width does not follow its length. */
  isControl: boolean;
  /** The value is edited as text. The key `editable` makes that so for a single field. */
  isTyped: boolean;
  /** The text may hold line ends. */
  isMultiline: boolean;
  /** The field is pressed to end the read, or to run something. */
  isButton: boolean;
  /** The field always holds a number from `min` to `max`, which a knob or a bar shows. */
  hasTrack: boolean;
  /** The field is never entered, whatever its `display` says. */
  isOnlyShown: boolean;
  /** The choices are colours, and each is drawn in its own colour. */
  hasSwatches: boolean;
  /** The field shows as many rows as its `height` says, and scrolls to the rest. */
  scrolls: boolean;
  /** The painter's dialog asks for the field's width. */
  isResizable: boolean;
  label: 'before' | 'after' | 'inside';
  /** A kind with fixed choices, such as the palette, lists them here. */
  choices?: readonly string[];
  /** The painter's list of controls shows this line for the kind. */
  sample?: string;
  /** These defaults override those in the table of keys. They may follow from other keys. */
  defaults: (written: Partial<Field>) => Partial<Field>;
  /** The field must have this height, unless it scrolls. */
  rows: (field: Field) => number;
  /** A control is refused below this width, unless `snugWidth` is less. */
  leastWidth: (field: Field) => number;
  snugWidth?: (field: Field) => number;
  /** An `initial` value from a screen file is given its usual spelling by this function. */
  spell?: (text: string) => string;
  /**
   * The picture is the field's rows before entry, without the label. `blank` fills each empty cell,
   * and `locale` gives the marks of a number and the order of a date.
   */
  picture: (field: Field, blank: string, locale?: Locale) => string[];
}>;

export const sized = (text: string, width: number): string =>
  padCells(sliceCells(text, 0, width), width);

const line: FieldKind = {
  holds: 'text',
  takes: ['choices', 'min', 'max', 'secret', 'formula'],
  isControl: false,
  isTyped: true,
  isMultiline: false,
  isButton: false,
  hasTrack: false,
  isOnlyShown: false,
  hasSwatches: false,
  scrolls: false,
  isResizable: false,
  label: 'before',
  defaults: () => ({}),
  rows: () => 1,
  leastWidth: () => 1,
  picture: ({width, height}, blank) => Array<string>(height).fill(blank.repeat(width)),
};

const numberLine: FieldKind = {
  ...line,
  takes: [...line.takes, 'picture'],
  picture: (field, blank, locale) => [
    picturedBlank(field, blank, locale) ?? blank.repeat(field.width),
  ],
};

const control: FieldKind = {
  ...line,
  takes: [],
  isControl: true,
  isTyped: false,
  leastWidth: () => 5,
};

function momentKind(type: MomentType): FieldKind {
  return {
    ...line,
    holds: type,
    takes: [...line.takes, 'picture'],
    defaults({picture}) {
      const length = momentWidth(type, picture);
      return {length, width: length};
    },
    picture({picture, width}, blank, locale) {
      const pieces = piecesOf(momentPicture(type, picture, locale && datePictureOf(locale)));
      const shape = pieces.map(({part, text}) =>
        part ? blank.repeat(Math.max(2, text.length)) : text,
      );
      return [shape.join('') + blank.repeat(width)];
    },
  };
}

export const fieldKinds: Readonly<Record<FieldType, FieldKind>> = {
  character: {...line, takes: [...line.takes, 'style', 'picture']},

  long: {
    ...numberLine,
    holds: 'whole',
    defaults: (written) => picturedSize(written, false),
  },

  double: {
    ...numberLine,
    holds: 'decimal',
    takes: [...numberLine.takes, 'exact'],
    defaults: (written) => picturedSize(written, true),
  },

  checkbox: {
    ...control,
    sample: '[X] On or off',
    holds: 'truth',
    takes: ['on_deselect', 'end'],
    label: 'after',
    defaults: () => ({length: 1, width: 3}),
    leastWidth: () => 3,
    spell: (text) => String(truthOf(text)),
    picture: ({initial}) => [initial === 'true' ? '[X]' : '[ ]'],
  },

  radio: {
    ...control,
    sample: '(•) One of a few',
    takes: ['choices', 'end'],
    isResizable: true,
    defaults: radioSizes,
    rows: ({choices, height}) => (height === 1 ? 1 : choices?.length || height),
    picture: radioPicture,
  },

  cycle: {
    ...control,
    sample: '◄ One at a time ►',
    takes: ['choices'],
    isResizable: true,
    defaults: cycleSizes,
    picture: (field) => [`◄ ${sized(firstLabel(field), field.width - 4)} ►`],
  },

  list: {
    ...control,
    sample: 'One of many',
    takes: ['choices', 'editable', 'browse', 'multiple', 'end'],
    scrolls: true,
    isResizable: true,
    defaults: listSizes,
    snugWidth: (field) => widestLabel(field) + 2,
    picture: listPicture,
  },

  slider: {
    ...control,
    sample: '──█─── A number',
    holds: 'whole',
    takes: ['min', 'max', 'step'],
    isTyped: true,
    hasTrack: true,
    isResizable: true,
    defaults({min = '0', max = '100'}) {
      return {min: '0', max: '100', width: 24, length: Math.max(min.length, max.length), step: 1};
    },
    leastWidth: ({min = '', max = ''}) => Math.max(min.length, max.length) + 3,
    picture(field) {
      const value = Number(field.initial ?? restingValue(field));
      const track = trackText(field, value);
      return [track + String(value).padStart(field.width - track.length)];
    },
  },

  gauge: {
    ...control,
    sample: '███░░░ Progress',
    holds: 'whole',
    takes: ['min', 'max', 'formula'],
    hasTrack: true,
    isOnlyShown: true,
    isResizable: true,
    defaults({min = '0', max = '100'}) {
      const length = Math.max(min.length, max.length);
      return {min: '0', max: '100', width: 30, length, display: true};
    },
    leastWidth: () => 7,
    picture: (field) => [gaugeText(field, field.initial || String(restingValue(field)))],
  },

  palette: {
    ...control,
    sample: 'One of 16 colours',
    choices: colors,
    hasSwatches: true,
    defaults: () => ({length: longestChoice({choices: colors}), width: 2 * colors.length}),
    leastWidth: () => colors.length,
    spell: (text) => normalColor(text) ?? text,
    picture(field) {
      const swatches = colors.map((color, index) => {
        const cells = swatchStart(field, index + 1) - swatchStart(field, index);
        return color === (field.initial ?? colors[0]) ? sized('►◄', cells) : '■'.repeat(cells);
      });
      return [swatches.join('')];
    },
  },

  memo: {
    ...control,
    sample: 'Several lines of text',
    isTyped: true,
    isMultiline: true,
    scrolls: true,
    isResizable: true,
    defaults: ({length = Infinity}) => ({length: 1000, width: Math.min(40, length), height: 4}),
    leastWidth: () => 2,
  },

  button: {
    ...control,
    sample: '[ Does something ]',
    holds: 'nothing',
    takes: ['end', 'call', 'image'],
    isButton: true,
    isResizable: true,
    label: 'inside',
    defaults({label, name = '', event, call, on_select}) {
      const caption = captionOf({label, name});
      const ending = /^cancel$/i.test(caption) ? 'cancel' : 'accept';
      const end = (event ?? call ?? on_select) ? 'none' : ending;
      return {length: 1, width: textWidth(caption) + 4, end};
    },
    picture(field) {
      const caption = ' '.repeat(captionIndent(field)) + captionOf(field);
      return field.image ? [] : [`[${sized(caption, field.width - 2)}]`];
    },
  },

  date: momentKind('date'),

  time: momentKind('time'),

  datetime: momentKind('datetime'),

  // `completeField` and `fieldPicture` work out its width and its picture from its columns.
  grid: {
    ...control,
    sample: 'Rows under headings',
    holds: 'rows',
    takes: ['columns', 'max_rows'],
    scrolls: true,
    defaults: () => ({length: 1, height: 5, max_rows: 100}),
    leastWidth: () => 1,
  },
};

/** A field as it is written, or a template's view of one, serves as well as a whole `Field`. */
type HasType = Readonly<{type?: FieldType}>;

export const kindOf = ({type = usualType}: HasType): FieldKind => fieldKinds[type];

export const isControl = (field: HasType): boolean => kindOf(field).isControl;
export const isButton = (field?: HasType): boolean => field !== undefined && kindOf(field).isButton;
export const isMultiline = (field?: HasType): boolean =>
  field !== undefined && kindOf(field).isMultiline;

export const holdsValue = (field: HasType): boolean => kindOf(field).holds !== 'nothing';
export const holdsTruth = (field: HasType): boolean => kindOf(field).holds === 'truth';
export const holdsRows = (field: HasType): boolean => kindOf(field).holds === 'rows';
export const holdsDecimals = (field: HasType): boolean => kindOf(field).holds === 'decimal';

/** The result is undefined unless the field holds a date, a time or both, as ISO text. */
export function momentTypeOf(field: HasType): MomentType | undefined {
  const {holds} = kindOf(field);
  return holds === 'date' || holds === 'time' || holds === 'datetime' ? holds : undefined;
}

export const holdsMoment = (field: HasType): boolean => momentTypeOf(field) !== undefined;

export function isNumeric(field: HasType): boolean {
  const {holds} = kindOf(field);
  return holds === 'whole' || holds === 'decimal';
}

/** A number that is typed on one line stands at the right of its cells. */
export const isNumberLine = (field: HasType): boolean => isNumeric(field) && !isControl(field);

/** Such a field may be wider than its length, since marks and currency take cells too. */
export const isPicturedNumber = (field: HasType & {picture?: string | null}): boolean =>
  !!field.picture && isNumberLine(field);

export const isTextLine = (field: HasType): boolean =>
  kindOf(field).holds === 'text' && !isControl(field);

/** Ask only about a key that some kind lists in `takes`. Every kind takes the other keys. */
export const takesKey = (field: HasType, key: FieldKey): boolean =>
  kindOf(field).takes.includes(key);

/**
 * Only a control offers its `choices` to pick from. A typed line is merely checked against them.
 */
export const hasChoices = (field: HasType): boolean =>
  isControl(field) && takesKey(field, 'choices');

export function choicesOf(
  field: HasType & {choices?: readonly string[] | null},
): readonly string[] {
  return kindOf(field).choices ?? (hasChoices(field) ? (field.choices ?? []) : []);
}

export const isTyped = (field: Field): boolean => kindOf(field).isTyped || field.editable;

/** An instant field always has a value, and each change of that value is an event. */
export const isInstant = (field: Field): boolean =>
  kindOf(field).hasTrack || (!isTyped(field) && holdsValue(field) && !holdsRows(field));

type MayWait = HasType & Partial<Pick<Field, 'choices' | 'editable' | 'browse'>>;

/** Such a control has no choices in its file, and is given them at run time. */
export const waitsForChoices = (field: MayWait): boolean =>
  hasChoices(field) && !field.choices?.length && !field.browse;

/**
 * Typed text, and a control that waits for its choices, take their length from the file. Any other
 * field's follows from its kind.
 */
export const hasOwnLength = (field: MayWait): boolean =>
  isFreeText(field) || waitsForChoices(field);

/** The field's value is typed, and neither a track nor a moment gives it its shape. */
export function isFreeText(field: HasType & {editable?: boolean}): boolean {
  const {isTyped, hasTrack} = kindOf(field);
  return (isTyped && !hasTrack && !holdsMoment(field)) || field.editable === true;
}

export const controlTypes = fieldTypes.filter((type) => isControl({type}));
