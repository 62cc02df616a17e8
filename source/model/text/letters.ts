// These functions classify characters, change their case and order them, as the C engine does.

export const isDigit = (char: string): boolean => char >= '0' && char <= '9';

/** The pattern of all letters is slow to compile, so one ASCII character does without it. */
export function isLetter(char: string): boolean {
  const isAscii = char.length === 1 && char < '\x80';
  return isAscii ? /[a-z]/i.test(char) : /\p{L}/u.test(char);
}

/** A letter whose other case is several letters, such as ß, stays as it is. */
const oneForOne = (char: string, changed: string): string =>
  [...changed].length === 1 ? changed : char;
export const upper = (char: string): string => oneForOne(char, char.toUpperCase());
export const lower = (char: string): string => oneForOne(char, char.toLowerCase());

/** Text is compared by code point. UTF-8 sorts that way, but JavaScript's own strings do not. */
export function compareText(a: string, b: string): number {
  return Buffer.compare(Buffer.from(a), Buffer.from(b));
}
