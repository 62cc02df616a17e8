// Other keyboards and documents have their own digits, signs and separators. This file gives the
// plain ones.

const fullWidthShift = 0xfee0;
// prettier-ignore
const lookalikes: Readonly<Record<string, string>> = {
  '\u00a0': ' ', '\u2007': ' ', '\u2009': ' ', '\u202f': ' ', '\u3000': ' ',
  '\u2019': "'", '\u2212': '-', '\uffe1': '£', '\uffe5': '¥', '\uffe6': '₩',
};

export function plainOf(char: string): string {
  const isFullWidth = char >= '\uff01' && char <= '\uff5e';
  if (isFullWidth) return String.fromCharCode(char.charCodeAt(0) - fullWidthShift);
  return lookalikes[char] ?? char;
}

/** Invisible marks of direction and of line breaking often come along with a copied value. */
export const isInvisible = (char: string): boolean =>
  /[\u00ad\u061c\u200b-\u200f\u202a-\u202e\u2060\u2066-\u2069\ufeff]/.test(char);

/** Dashes of any length count. A date takes fewer separators, since 12:30:45 is not a date. */
export function isSeparator(char: string, isInDate: boolean): boolean {
  const plain = plainOf(char);
  return /[-./ \u2010-\u2015]/.test(plain) || (!isInDate && /[,:()]/.test(plain));
}
