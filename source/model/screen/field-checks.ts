// These checks find what is wrong with a field. `scrpaint check` and the painter share their words.
import {limits} from '../limits.ts';
import {fieldKeyNames, type FieldKey} from './field-keys.ts';
import {fieldKinds, fieldTypes, holdsDecimals, isControl, kindOf} from './field-kinds.ts';
import {
  holdsRows,
  isNumeric,
  isPicturedNumber,
  momentTypeOf,
  takesKey,
  type FieldType,
} from './field-kinds.ts';
import {bottomOf, endOf, overlaps} from './field.ts';
import {gridProblems, keysOfCells} from './grid-checks.ts';
import {pictureLength, pictureOf, pictureProblem, styleMasks} from '../values/mask.ts';
import {momentPictureProblem} from '../values/moment-picture.ts';
import {quoted} from '../problem.ts';
import {patternKeyProblems} from './pattern-checks.ts';
import type {Field, FieldProblem, Screen} from './types.ts';
import {
  givenValueProblem,
  isEmptyRange,
  momentKeyProblem,
  typableValueProblem,
} from './value-checks.ts';
import {numberPictureProblem} from '../values/number-picture.ts';

export type {FieldProblem};

const foreignKeys = new Map<FieldType, FieldKey[]>();

/** A key is foreign to a type if other kinds list it in `takes` and this type's kind does not. */
export function keysForeignTo(type: FieldType): FieldKey[] {
  if (!foreignKeys.has(type)) {
    const listed = new Set(Object.values(fieldKinds).flatMap(({takes}) => takes));
    foreignKeys.set(
      type,
      fieldKeyNames.filter((key) => listed.has(key) && !takesKey({type}, key)),
    );
  }
  return foreignKeys.get(type)!;
}

const typesWhere = (test: (field: {type: FieldType}) => boolean): string =>
  fieldTypes.filter((type) => test({type})).join(' or ');

function* choiceProblems(field: Field): Generator<FieldProblem> {
  const {name, type, choices = [], choiceDepths, multiple} = field;
  const other = (['editable', 'browse'] as const).find((key) => field[key]);
  if (multiple && other)
    yield {key: 'multiple', message: `${name} cannot be both multiple and ${other}. Remove one.`};
  if (!multiple && field.initial?.includes('\n')) {
    const message = `Only a list with "multiple" has several initial values. Give ${name} one.`;
    yield {key: 'initial', message};
  }
  if (choiceDepths && (field.editable || !takesKey(field, 'multiple'))) {
    const what = field.editable ? 'editable' : `a ${type}`;
    const message = `${name} is ${what}, and only a plain list can be a tree. Take the nesting out.`;
    yield {key: 'choices', message};
  }
  if (choices.length > limits.choices) {
    const message = `${name} has more choices than the limit of ${limits.choices}. Remove some.`;
    yield {key: 'choices', message};
  }
}

function* controlProblems(field: Field): Generator<FieldProblem> {
  const {name, type, height, choices = []} = field;
  for (const key of keysForeignTo(type).filter((each) => field[each])) {
    yield {key, message: `${name} is a ${type}, which has no "${key}". Remove it.`};
  }
  const kind = kindOf(field);
  if (!kind.isButton && takesKey(field, 'end') && field.end && field.end !== 'event') {
    const message = `${name} is a ${type}, whose only "end" is event. Put ${field.end} on a button.`;
    yield {key: 'end', message};
  }
  const natural = kind.rows(field);
  if (!kind.scrolls && !field.image && height !== natural) {
    yield {
      key: 'height',
      message: `${name} is ${natural} high, not ${height}. Leave the height out${natural > 1 ? ', or make it 1 for a row' : ''}.`,
    };
  }
  yield* choiceProblems(field);
  if (!isControl(field) || field.image) return;
  const seen = new Set(['']);
  const repeated = choices.find((choice) => seen.size === seen.add(choice).size);
  if (repeated !== undefined) {
    yield {
      key: 'choices',
      message: `The choice ${quoted(repeated)} is empty or comes twice. Remove it.`,
    };
  }
  const least = kind.leastWidth(field);
  if (field.width < Math.min(least, kind.snugWidth?.(field) ?? least)) {
    yield {
      key: 'width',
      message: `${name} is too narrow for a ${type}. Make it ${least} or more wide.`,
    };
  }
  if (field.editable && height < 2 && choices.length > 0) {
    yield {
      key: 'height',
      message: `${name} needs a row to type in and one to list. Make it 2 or more high.`,
    };
  }
}

function* shapeProblems(field: Field): Generator<FieldProblem> {
  const {name, type, style, picture, length, width, decimals} = field;
  for (const key of ['style', 'picture'] as const) {
    if (field[key] === undefined || takesKey(field, key)) continue;
    const owners = typesWhere((each) => takesKey(each, key));
    yield {
      key,
      message: `Only a ${owners} field has a ${key}, and ${name} is a ${type}. Remove it.`,
    };
    return;
  }
  const mask = pictureOf(field);
  const moment = momentTypeOf(field);
  const wrongPicture =
    picture !== undefined &&
    (moment
      ? momentPictureProblem(moment, picture)
      : (isNumeric(field) ? numberPictureProblem : pictureProblem)(picture));
  if (wrongPicture) {
    yield {key: 'picture', message: `The picture ${quoted(picture)} ${wrongPicture}.`};
  } else if (picture !== undefined && style && styleMasks[style]) {
    yield {key: 'picture', message: `Style ${style} is a picture already. Remove one of the two.`};
  } else if (mask !== undefined && pictureLength(mask) !== length) {
    const message = `${quoted(mask)} makes the length ${pictureLength(mask)}, not ${length}.`;
    yield {key: 'length', message: `${message} Correct the length, or leave it out.`};
  }
  yield* controlProblems(field);
  yield* patternKeyProblems(field);
  if (width > length && !isControl(field) && !isPicturedNumber(field)) {
    yield {
      key: 'width',
      message: `The width ${width} is more than the length ${length}. Lower it.`,
    };
  }
  if (decimals > 0 && !holdsDecimals(field)) {
    yield {
      key: 'decimals',
      message: `Only a ${typesWhere(holdsDecimals)} has decimals, and ${name} is a ${type}. Remove them.`,
    };
  } else if (decimals > 0 && decimals > length - 2) {
    const message = `${decimals} decimals need a length of at least ${decimals + 2}`;
    yield {key: 'decimals', message: `${message}, for a digit and the point. Make it longer.`};
  }
}

function* valueProblems(field: Field, charset: string): Generator<FieldProblem> {
  const {min, max, initial, choices = [], clamp} = field;
  // A bound needs to fit only where it can become the value, or is read through a picture.
  const keyProblem = momentTypeOf(field) ? momentKeyProblem : givenValueProblem;
  const mustFit = !momentTypeOf(field) && (clamp || pictureOf(field));
  const boundProblem = mustFit ? typableValueProblem : keyProblem;
  // A choice need not be looked for among the choices, of which there may be very many.
  const unlisted = {...field, choices: undefined};
  const found = [
    ['min', min && boundProblem(field, min, charset)],
    ['max', max && boundProblem(field, max, charset)],
    ['initial', initial && keyProblem(field, initial, charset)],
    ...choices.map(
      (choice) => ['choices', typableValueProblem(unlisted, choice, charset)] as const,
    ),
  ] as const;
  for (const [key, message] of found) if (message) yield {key, message};
  if (min && max && !found[0][1] && !found[1][1] && isEmptyRange(field, min, max)) {
    yield {key: 'max', message: `The min ${min} is above the max ${max}. Swap them.`};
  }
}

/** A plain field has no keys that can conflict. Skipping its checks keeps a large screen quick. */
function isPlain(field: Field): boolean {
  const {type, style, picture, min, max, initial, choices} = field;
  const isSized = field.width <= field.length && field.height === 1 && field.decimals === 0;
  if (!isSized || isControl(field) || (style && styleMasks[style])) return false;
  if ((picture ?? min ?? max ?? initial ?? choices) !== undefined) return false;
  if ((field.format ?? field.pattern ?? field.only) !== undefined) return false;
  for (const key of keysForeignTo(type)) if (field[key]) return false;
  return true;
}

/** The field is checked alone here, and `placeProblem` checks it against its screen. */
export function fieldProblems(field: Field, charset: string): FieldProblem[] {
  if (isPlain(field)) return [];
  const shape = [...shapeProblems(field)];
  if (holdsRows(field)) {
    const own = shape.filter(({key}) => !keysOfCells.includes(key));
    return [...own, ...gridProblems(field, (column) => fieldProblems(column, charset))];
  }
  return shape.length > 0 ? shape : [...valueProblems(field, charset)];
}

/** A grid covers more than its keys say, so a message about its place says how much. */
function gridSizeNote(...fields: Field[]): string {
  const grid = fields.find(holdsRows);
  if (!grid) return '';
  const rows = `rows ${grid.row} to ${bottomOf(grid) - 1}`;
  return ` With its headings, ${grid.name} covers ${rows}, and is ${endOf(grid) - grid.col} wide.`;
}

/** A field must lie inside the canvas, and overlap none of `others`. */
export function placeProblem(
  field: Field,
  others: readonly Field[],
  {rows, cols}: Pick<Screen, 'rows' | 'cols'>,
): FieldProblem | undefined {
  if (field.row < 0 || bottomOf(field) > rows) {
    const message = `${field.name} would leave the canvas, whose rows run from 0 to ${rows - 1}.`;
    const advice = holdsRows(field) && field.row >= 0 ? ' Move it up or lower its height.' : '';
    return {key: 'row', message: message + gridSizeNote(field) + advice};
  }
  if (field.col < 0 || endOf(field) > cols) {
    const remedy = holdsRows(field) ? 'narrow a column' : 'shorten it';
    const advice = field.col < 0 ? '' : ` Move it left or ${remedy}.`;
    const message = `${field.name} would leave the canvas, whose columns run from 0 to ${cols - 1}.`;
    return {key: 'col', message: message + gridSizeNote(field) + advice};
  }
  const other = others.find((candidate) => overlaps(field, candidate));
  if (!other) return undefined;
  const message = `${field.name} would overlap ${other.name}, at row ${other.row}, column ${other.col}.`;
  return {
    key: 'col',
    message: `${message}${gridSizeNote(field, other)} Move or shorten one of them.`,
  };
}
