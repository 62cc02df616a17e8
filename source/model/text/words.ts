// Messages use these small pieces of English.

/** The noun gets an "s" unless the count is 1: "1 field", "2 fields". */
export const counted = (count: number, noun: string): string =>
  `${count} ${noun}${count === 1 ? '' : 's'}`;

export const capitalised = (text: string): string => text.charAt(0).toUpperCase() + text.slice(1);

/** A text that already ends in a full stop, `!` or `?` gets no second mark. */
export const withFullStop = (text: string): string => text.trimEnd().replace(/(?<![.!?])$/, '.');
