// What makes a field wrong, in words that serve both `check` and the painter's form.
import {charsetHolds} from './code-page.ts';
import {endOf, isNumeric, overlaps} from './field.ts';
import {pictureLength, pictureOf, pictureProblem, styleMasks} from './mask.ts';
import {quoted} from './problem.ts';
import type {Field, Screen} from './types.ts';

export type FieldProblem = {key: keyof Field; message: string};

function* shapeProblems(field: Field): Generator<FieldProblem> {
  const {name, type, style, picture, length, width, decimals} = field;
  for (const key of ['style', 'picture'] as const) {
    if (field[key] !== undefined && type !== 'character') {
      yield {
        key,
        message: `Only a character field has a ${key}, and ${name} is a ${type}. Remove it.`,
      };
      return;
    }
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
  if (width > length) {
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
  for (const key of ['min', 'max', 'initial', 'choices'] as const) {
    for (const value of [field[key] ?? []].flat()) {
      const foreign = [...value].find((char) => !charsetHolds(charset, char));
      if (isNumeric(field) && !/^[-+]?(\d+\.?\d*|\.\d+)$/.test(value)) {
        yield {key, message: `${quoted(value)} is not a number. Write it like 12 or -0.5.`};
      } else if (foreign) {
        yield {key, message: `"${foreign}" is not in the charset ${charset}. Change one of them.`};
      }
    }
  }
}

/** What is wrong with a field in itself. */
export function fieldProblems(field: Field, charset: string): FieldProblem[] {
  return [...shapeProblems(field), ...valueProblems(field, charset)];
}

/** Why a field cannot be where it is, among `others`. */
export function placeProblem(
  field: Field,
  others: readonly Field[],
  {rows, cols}: Pick<Screen, 'rows' | 'cols'>,
): FieldProblem | undefined {
  if (field.row < 0 || field.row >= rows) {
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
