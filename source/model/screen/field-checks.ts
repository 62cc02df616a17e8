// What makes a field wrong, in words that serve both `check` and the painter's form.
import {controlProblems} from './control-checks.ts';
import {isControl} from './control.ts';
import {endOf, overlaps} from './field.ts';
import {pictureLength, pictureOf, pictureProblem, styleMasks} from '../values/mask.ts';
import {quoted} from '../problem.ts';
import type {Field, Screen} from './types.ts';
import {givenValueProblem, isEmptyRange, typableValueProblem} from './value-checks.ts';

export type FieldProblem = {key: keyof Field; message: string};

function* shapeProblems(field: Field): Generator<FieldProblem> {
  const {name, type, style, picture, length, width, decimals} = field;
  if (type !== 'character' && (style ?? picture) !== undefined) {
    const key = style ? 'style' : 'picture';
    yield {
      key,
      message: `Only a character field has a ${key}, and ${name} is a ${type}. Remove it.`,
    };
    return;
  }
  const mask = pictureOf(field);
  const wrongPicture = picture !== undefined && pictureProblem(picture);
  if (wrongPicture) {
    yield {key: 'picture', message: `The picture ${quoted(picture)} ${wrongPicture}.`};
  } else if (picture !== undefined && style && styleMasks[style]) {
    yield {key: 'picture', message: `Style ${style} is a picture already. Remove one of the two.`};
  } else if (mask !== undefined && pictureLength(mask) !== length) {
    const message = `${quoted(mask)} makes the length ${pictureLength(mask)}, not ${length}.`;
    yield {key: 'length', message: `${message} Correct the length, or leave it out.`};
  }
  yield* controlProblems(field);
  if (width > length && !isControl(field)) {
    yield {
      key: 'width',
      message: `The width ${width} is more than the length ${length}. Lower it.`,
    };
  }
  if (decimals > 0 && type !== 'double') {
    yield {
      key: 'decimals',
      message: `Only a double has decimals, and ${name} is a ${type}. Remove them.`,
    };
  } else if (decimals > 0 && decimals > length - 2) {
    const message = `${decimals} decimals need a length of at least ${decimals + 2}`;
    yield {key: 'decimals', message: `${message}, for a digit and the point. Make it longer.`};
  }
}

function* valueProblems(field: Field, charset: string): Generator<FieldProblem> {
  const {min, max, initial, choices = [], clamp} = field;
  // A bound needs to fit only where it can become the value, or is read through a picture.
  const boundProblem = clamp || pictureOf(field) ? typableValueProblem : givenValueProblem;
  // A choice need not be looked for among the choices, of which there may be very many.
  const unlisted = {...field, choices: undefined};
  const found = [
    ['min', min && boundProblem(field, min, charset)],
    ['max', max && boundProblem(field, max, charset)],
    ['initial', initial && givenValueProblem(field, initial, charset)],
    ...choices.map(
      (choice) => ['choices', typableValueProblem(unlisted, choice, charset)] as const,
    ),
  ] as const;
  for (const [key, message] of found) if (message) yield {key, message};
  if (min && max && !found[0][1] && !found[1][1] && isEmptyRange(field, min, max)) {
    yield {key: 'max', message: `The min ${min} is above the max ${max}. Swap them.`};
  }
}

/** Most fields have none of the keys that can be at odds, and 1,000 are checked before a frame. */
function isPlain(field: Field): boolean {
  const {type, style, picture, min, max, initial, choices, step, end, on_deselect} = field;
  const odd = picture ?? min ?? max ?? initial ?? choices ?? step ?? end ?? on_deselect;
  const isSized = field.width <= field.length && field.height === 1 && field.decimals === 0;
  return (
    type === 'character' &&
    odd === undefined &&
    isSized &&
    !field.editable &&
    !field.image &&
    (field.call ?? field.browse) === undefined &&
    !(style && styleMasks[style])
  );
}

/** What is wrong with a field in itself. */
export function fieldProblems(field: Field, charset: string): FieldProblem[] {
  if (isPlain(field)) return [];
  const shape = [...shapeProblems(field)];
  return shape.length > 0 ? shape : [...valueProblems(field, charset)];
}

/** Why a field cannot be where it is, among `others`. */
export function placeProblem(
  field: Field,
  others: readonly Field[],
  {rows, cols}: Pick<Screen, 'rows' | 'cols'>,
): FieldProblem | undefined {
  if (field.row < 0 || field.row + field.height > rows) {
    const message = `${field.name} would leave the canvas, whose rows run from 0 to ${rows - 1}.`;
    return {key: 'row', message};
  }
  if (field.col < 0 || endOf(field) > cols) {
    const advice = field.col < 0 ? '' : ' Move it left or shorten it.';
    const message = `${field.name} would leave the canvas, whose columns run from 0 to ${cols - 1}.`;
    return {key: 'col', message: message + advice};
  }
  const other = others.find((candidate) => overlaps(field, candidate));
  if (!other) return undefined;
  const message = `${field.name} would overlap ${other.name}, at row ${other.row}, column ${other.col}.`;
  return {key: 'col', message: `${message} Move or shorten one of them.`};
}
