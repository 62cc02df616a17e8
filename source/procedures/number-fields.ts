// A painted field that stands for a number, and has a picture such as $99,999.99.
import {columnLike} from '../model/app/application.ts';
import {isNumberColumn} from '../model/app/dictionary.ts';
import {isNumberPicture} from '../model/values/mask.ts';
import type {Field} from '../model/screen/types.ts';
import type {Running} from './running.ts';

function standsForNumber(running: Running, {name, column = name}: Field): boolean {
  const meaning = running.meaningOf(column);
  if (meaning?.kind === 'formula') return running.compile(column).type === 'number';
  if (meaning?.kind === 'variable') return isNumberColumn(columnLike(meaning.variable));
  return !!meaning && 'column' in meaning && isNumberColumn(meaning.column);
}

/** A mask would lay 120 out as $12,0. Only a field whose bounds are read through one keeps it. */
export function withPlainNumber(running: Running, field: Field): Field {
  const {picture, min, max} = field;
  const isMisleading = isNumberPicture(picture) && !min && !max && standsForNumber(running, field);
  return isMisleading ? {...field, picture: undefined} : field;
}
