import type {Field, FieldStyle} from './types.ts';
import {textWidth} from './width.ts';

export const styleMasks: Partial<Record<FieldStyle, string>> = {
  D: 'MM/DD/YY',
  S: '999-99-9999',
  P: '(999) 999-9999',
  Z: '99999-9999',
};

/** The picture that shapes a field: its style's, or its own. */
export function pictureOf(field: Pick<Field, 'style' | 'picture'>): string | undefined {
  return (field.style && styleMasks[field.style]) ?? field.picture;
}

/** The cells that a picture takes; a backslash takes none. */
export function pictureLength(picture: string): number {
  return textWidth(picture.replaceAll(/\\(.)/gu, '$1'));
}

export function pictureProblem(picture: string): string | undefined {
  const unquoted = picture.replaceAll(/\\./gu, ' ');
  if (unquoted.endsWith('\\')) return 'ends in a backslash that quotes nothing. Write \\\\ for one';
  const isDate = /YY/.test(unquoted) && /MM/.test(unquoted) && /DD/.test(unquoted);
  if (!isDate && !/[9A!X]/.test(unquoted)) {
    return 'has no place to type in. Use 9, A, ! or X, or all of YYYY, MM and DD';
  }
  return undefined;
}
