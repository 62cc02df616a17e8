// This file reads just enough SQL to understand the defaults and checks that a dictionary can hold.

/** A `word` is in capitals unless it was quoted, which makes it a `name`. */
export type SqlToken = Readonly<{
  kind: 'text' | 'number' | 'name' | 'word' | 'sign' | 'group';
  text: string;
  inside?: SqlToken[];
}>;

const comment = String.raw`--.*|/\*[^]*?\*/`;
const cast = String.raw`::(?:"(?:[^"]|"")*"|[\w.]| varying| precision| with(?:out)? time zone|\(\d[\d,]*\)|\[\])+`;
const tokenPattern = new RegExp(
  [
    `(?<skipped>${comment}|${cast})`,
    `'(?<text>(?:[^']|'')*)'`,
    '(?<name>"(?:[^"]|"")*"|`(?:[^`]|``)*`|(?<!ARRAY)\\[[^\\]]*\\])',
    String.raw`(?<number>-?(?:\d+\.?\d*|\.\d+)(?!\w))`,
    String.raw`(?<word>[\w$\u0080-\uffff]+)`,
    String.raw`[<>=!|]+|\S`,
  ].join('|'),
  'g',
);

function unquoted(name: string): string {
  const quote = name.charAt(0);
  return quote === '[' ? name.slice(1, -1) : name.slice(1, -1).replaceAll(quote + quote, quote);
}

/** Brackets nest as groups. Comments and PostgreSQL's casts are dropped. */
export function sqlTokensOf(sql: string): SqlToken[] {
  const open: SqlToken[][] = [[]];
  for (const {0: all, groups} of sql.matchAll(tokenPattern)) {
    const {skipped, text, name, number, word} = groups!;
    const tokens = open.at(-1)!;
    if (skipped) continue;
    if (text !== undefined) tokens.push({kind: 'text', text: text.replaceAll("''", "'")});
    else if (name) tokens.push({kind: 'name', text: unquoted(name)});
    else if (number) tokens.push({kind: 'number', text: number});
    else if (word) tokens.push({kind: 'word', text: word.toUpperCase()});
    else if (all === '(' || all === '[') {
      open.push([]);
      tokens.push({kind: 'group', text: '', inside: open.at(-1)});
    } else if ((all === ')' || all === ']') && open.length > 1) open.pop();
    else tokens.push({kind: 'sign', text: all});
  }
  return open[0]!;
}

export const isWord = (token: SqlToken | undefined, ...words: string[]): boolean =>
  (token?.kind === 'word' || token?.kind === 'sign') && words.includes(token.text);

/** This takes off any brackets around the whole. */
export function bare(tokens: readonly SqlToken[]): readonly SqlToken[] {
  return tokens.length === 1 && tokens[0]!.inside ? bare(tokens[0]!.inside) : tokens;
}

export function splitAt(tokens: readonly SqlToken[], word: string): SqlToken[][] {
  const parts: SqlToken[][] = [[]];
  for (const token of tokens) {
    const endsBetween = word === 'AND' && isWord(parts.at(-1)!.at(-2), 'BETWEEN');
    if (isWord(token, word) && !endsBetween) parts.push([]);
    else parts.at(-1)!.push(token);
  }
  return parts;
}

/** The result is undefined unless the tokens are one text or one number. */
export function sqlLiteralOf(tokens: readonly SqlToken[]): string | undefined {
  const [token, more] = bare(tokens);
  return !more && (token?.kind === 'text' || token?.kind === 'number') ? token.text : undefined;
}

export function plainNumberOf(text: string | undefined): string | undefined {
  if (!/^-?(\d+\.?\d*|\.\d+)$/.test(text ?? '')) return undefined;
  return text!.replace(/\.$/, '').replace(/^(-?)\./, '$10.');
}
