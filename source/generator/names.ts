// Turns the user's names into identifiers that the target language accepts.

export type IsTaken = (name: string) => boolean;

/** Tests names against a list. `W_*` and `*_t` are patterns, which spare an adapted name. */
export function listed(words: readonly string[]): IsTaken {
  const exact = new Set(words);
  const patterns = words.filter((word) => word.includes('*'));
  const pattern = new RegExp(`^(${patterns.join('|').replaceAll('*', '.*')})$`);
  return (name) => exact.has(name) || (pattern.test(name) && !/_\d*$/.test(name));
}

/** Any text as ASCII letters, digits and `_`, starting with a letter. */
export function identifier(text: string): string {
  const plain = text.normalize('NFKD').replace(/\p{M}/gu, '');
  const name = plain.replace(/\W+/g, '_').replace(/^_+|_+$/g, '');
  return /^\d/.test(name) ? `n${name}` : name || 'program';
}

/** A name that is free stays as it is. One that is taken becomes `class_`, or else `class_2`. */
export function adaptNames(names: readonly string[], isTaken: IsTaken): Map<string, string> {
  const adapted = new Map(names.map((name) => [name, name]));
  const used = new Set(names);
  for (const name of [...used].filter(isTaken)) {
    let candidate = `${name}_`;
    for (let number = 2; used.has(candidate) || isTaken(candidate); number++) {
      candidate = `${name}_${number}`;
    }
    used.add(candidate);
    adapted.set(name, candidate);
  }
  return adapted;
}
