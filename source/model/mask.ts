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

/** Each of Y, M and D comes in one run, of the right length. */
function isDate(unquoted: string): boolean {
  return /^(?=.*M)(?=.*D)(?=.*Y)(?:(MM|DD|YY|YYYY),){3}$/.test(
    (unquoted.match(/Y+|M+|D+/g) ?? []).map((run) => `${run},`).join(''),
  );
}

export function pictureProblem(picture: string): string | undefined {
  const unquoted = picture.replaceAll(/\\./gu, ' ');
  if (unquoted.endsWith('\\')) return 'ends in a backslash that quotes nothing. Write \\\\ for one';
  if (isDate(unquoted) || /[9A!X]/.test(unquoted)) return undefined;
  return /YY|MM|DD/.test(unquoted)
    ? 'is not a whole date. Use YYYY or YY, MM and DD, once each'
    : 'has no place to type in. Use 9, A, ! or X';
}
