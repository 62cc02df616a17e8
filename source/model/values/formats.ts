// Each format is made of patterns, so that TypeScript, C and COBOL share one definition of it.
// After a change, run: node --import=tsx bin/format-table.mjs
import {matchesPattern} from './pattern.ts';

export const formatNames = ['email', 'hostname', 'ipv4', 'ipv6', 'url', 'iban', 'luhn'] as const;
export type FormatName = (typeof formatNames)[number];

/**
 * A value must match all the patterns. One with a checksum is first put in capitals and loses its
 * blanks.
 */
export type Format = Readonly<{patterns: readonly string[]; checksum?: 'mod97' | 'luhn'}>;

const octet = String.raw`(25[0-5]|2[0-4]\d|1\d\d|[1-9]?\d)`;
const ipv4 = String.raw`(${octet}\.){3}${octet}`;

/** This follows the grammar in RFC 3986, in which `::` stands for one group or more. */
function ipv6(): string {
  const group = String.raw`[\dA-Fa-f]{1,4}`;
  const upTo = (count: number): string =>
    count === 0 ? '::' : `((${group}:){0,${count - 1}}${group})?::`;
  const starts = [0, 1, 2, 3, 4, 5].map((count) => `${upTo(count)}(${group}:){${5 - count}}`);
  const end = `(${group}:${group}|${ipv4})`;
  return `((${group}:){6}|${starts.join('|')})${end}|${upTo(6)}${group}|${upTo(7)}`;
}

/** A label has at most 63 characters, and no hyphen at either end. */
const label = (chars: string, first = chars): string => `[${first}]([${chars}-]{0,61}[${chars}])?`;
const anyLabel = label(String.raw`\p{L}\d`);
/** A top-level domain starts with a letter, so a mistyped IP address is not taken for a name. */
const topLabel = label(String.raw`\p{L}\d`, String.raw`\p{L}`);

function email(): Format {
  const word = "[\\p{L}\\w!#$%&'*+/=?^`{|}~-]+";
  const address = String.raw`${word}(\.${word})*@(${anyLabel}\.)+${topLabel}`;
  return {patterns: [address, '.{1,64}@.*', '.{1,254}']};
}

function hostname(): Format {
  const plain = label(String.raw`A-Za-z\d`);
  const hasLetterInLastLabel = String.raw`.*[^.\d]\d*\.?`;
  return {
    patterns: [String.raw`(${plain}\.)*${plain}\.?`, String.raw`.{1,253}\.?`, hasLetterInLastLabel],
  };
}

function url(): Format {
  const text = (others: string): string =>
    String.raw`([^\x00-\x1F\s"<>\\%${others}]|%[\dA-Fa-f]{2})*`;
  const name = String.raw`(${label(String.raw`\p{L}\w`)}\.)*${label(String.raw`\p{L}\w`, String.raw`\p{L}`)}\.?`;
  const host = String.raw`(${name}|${ipv4}|\[(${ipv6()})\])`;
  const port = String.raw`(\d{1,4}|[1-5]\d{4}|6[0-4]\d{3}|65[0-4]\d\d|655[0-2]\d|6553[0-5])`;
  const server = String.raw`[A-Za-z][A-Za-z\d+.-]*://(${text('/?#@')}@)?${host}(:${port})?`;
  return {patterns: [`(${server}([/?#]${text('')})?|file:///${text('')})`]};
}

/** The countries of the IBAN registry are listed by the length of their numbers. */
const ibanCountries = {
  15: 'NO',
  16: 'BE',
  18: 'DK|FI|FK|FO|GL|NL|SD',
  19: 'MK|SI',
  20: 'AT|BA|EE|KZ|LT|LU|MN|XK',
  21: 'CH|HR|LI|LV',
  22: 'BG|BH|CR|DE|GB|GE|IE|ME|RS|VA',
  23: 'AE|GI|IL|IQ|OM|SO|TL',
  24: 'AD|CZ|ES|MD|PK|RO|SA|SE|SK|TN|VG',
  25: 'LY|PT|ST',
  26: 'IS|TR',
  27: 'BI|DJ|FR|GR|IT|MC|MR|SM',
  28: 'AL|AZ|BY|CY|DO|GT|HN|HU|LB|NI|PL|SV',
  29: 'BR|EG|PS|QA|UA',
  30: 'JO|KW|MU|YE',
  31: 'MT|SC',
  32: 'LC',
  33: 'RU',
};

function iban(): Format {
  const lengths = Object.entries(ibanCountries).map(
    ([length, countries]) => `(${countries}).{${Number(length) - 2}}`,
  );
  const shape = String.raw`..(0[2-9]|[1-8]\d|9[0-8])[A-Z\d]+`;
  return {patterns: [shape, lengths.join('|')], checksum: 'mod97'};
}

const makers: Readonly<Record<FormatName, () => Format>> = {
  email,
  hostname,
  ipv4: () => ({patterns: [ipv4]}),
  ipv6: () => ({patterns: [ipv6()]}),
  url,
  iban,
  luhn: () => ({patterns: [String.raw`\d(-?\d)+`], checksum: 'luhn'}),
};

export const formatNamed = (name: FormatName): Format => makers[name]();

/** The first four characters move to the end, and a letter counts from 10 to 35. */
function passesMod97(text: string): boolean {
  let rest = 0;
  for (const char of text.slice(4) + text.slice(0, 4)) {
    const value = parseInt(char, 36);
    rest = (rest * (value > 9 ? 100 : 10) + value) % 97;
  }
  return rest === 1;
}

function passesLuhn(text: string): boolean {
  let sum = 0;
  for (const [place, digit] of [...text.replaceAll('-', '')].reverse().entries()) {
    const value = Number(digit) * (place % 2 === 1 ? 2 : 1);
    sum += value > 9 ? value - 9 : value;
  }
  return sum % 10 === 0;
}

const checksums = {mod97: passesMod97, luhn: passesLuhn};

const compacted = (text: string): string =>
  text.replaceAll(/[ \u00a0\u202f]/g, '').replaceAll(/[a-z]/g, (char) => char.toUpperCase());

export function isInFormat(name: FormatName, value: string): boolean {
  const {patterns, checksum} = formatNamed(name);
  const text = checksum ? compacted(value) : value;
  if (!patterns.every((pattern) => matchesPattern(pattern, text))) return false;
  return !checksum || checksums[checksum](text);
}

/** The result is the key of the message for a value that fails its `format` or `pattern`. */
export function patternFault(
  {format, pattern}: Readonly<{format?: FormatName; pattern?: string}>,
  value: string,
): `not_${FormatName}` | 'no_match' | undefined {
  if (format && !isInFormat(format, value)) return `not_${format}`;
  return pattern && !matchesPattern(pattern, value) ? 'no_match' : undefined;
}
