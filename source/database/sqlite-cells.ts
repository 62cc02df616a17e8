// SQLite's values, exactly. libsql cuts a text at a NUL and aborts on one that is not UTF-8, so
// SQL spells each value out behind a letter: t text, i integer, r real, b blob, x broken text,
// and f a real that is a whole number of ten-thousandths, as money is, which is quicker to spell.
import {isUtf8} from 'node:buffer';
import {isNumberColumn, type Column} from '../model/app/dictionary.ts';
import {decimalPattern, withoutExponent} from '../model/fraction.ts';
import {blobText, plainInteger} from './cell-text.ts';
import {type Cell, type Shape} from './engine.ts';
import {raw, sql, type Sql} from './sql.ts';

const truths: Record<string, string> = {1: 'true', t: 'true', 0: 'false', f: 'false'};

export const spelled = (value: Sql): Sql =>
  sql`case typeof(${value}) when 'text' then 't' || ${value} when 'integer' then 'i' || ${value}
    when 'real' then case when abs(${value}) < 1e11 and round(${value} * 1e4) / 1e4 = ${value}
      then 'f' || cast(round(${value} * 1e4) as integer) else printf('r%!.18g', ${value}) end
    when 'blob' then 'b' || hex(${value}) end`;

/** `JSON.parse` interns short texts, which is slow, so plain ones are only split. */
function parsed(json: string): Cell[] {
  const isPlain = json !== '[]' && !json.includes('\\') && !json.includes('null');
  return isPlain ? json.slice(2, -2).split('","') : (JSON.parse(json) as Cell[]);
}

/** From a JSON array of spelled values, in the database's encoding. */
export function cellsIn(json: Buffer, encoding: string): Cell[] {
  if (encoding !== 'UTF-8') return JSON.parse(new TextDecoder(encoding).decode(json)) as Cell[];
  if (isUtf8(json)) return parsed(json.toString());
  return (JSON.parse(json.toString('latin1')) as Cell[]).map((cell) => {
    if (cell === null) return null;
    const bytes = Buffer.from(cell, 'latin1');
    return isUtf8(bytes) ? bytes.toString() : `x${bytes.toString('hex', 1)}`;
  });
}

const realOf = (kind: string | undefined, text: string): number =>
  kind === 'f' ? Number(text) / 1e4 : Number(text.replace(/Inf$/, 'Infinity'));

export function bound(cell: Cell): Sql {
  if (cell === null) return raw('null');
  const [kind, text] = [cell[0], cell.slice(1)];
  if (kind === 'x') return sql`cast(${Buffer.from(text, 'hex')} as text)`;
  if (kind === 'b') return sql`${Buffer.from(text, 'hex')}`;
  return sql`${kind === 'i' ? BigInt(text) : kind === 't' ? text : realOf(kind, text)}`;
}

export function cellOf(given: string, column: Column, shape: Shape): string {
  const value = plainInteger(given, column);
  if (column.type === 'boolean' && /^(true|false)$/.test(value))
    return value === 'true' ? 'i1' : 'i0';
  if (column.type === 'blob' && /^\\x([\da-f]{2})*$/.test(value))
    return `b${value.slice(2).toUpperCase()}`;
  const isNumber = isNumberColumn(column) && decimalPattern.test(value);
  if (!isNumber || shape.storedType(column) === 'text') return `t${value}`;
  const isWhole = !value.includes('.') && BigInt.asIntN(64, BigInt(value)) === BigInt(value);
  return isWhole ? `i${BigInt(value)}` : `r${value}`;
}

const decimalsIn = (number: string): number =>
  number.includes('.') ? number.length - number.indexOf('.') - 1 : 0;

/** A decimal is kept as a float, so what lies beyond its fifteenth digit is only noise. */
function decimalText(shortest: string, {decimals = 0}: Column): string {
  const isNoisy = shortest.length > 15 && decimalsIn(shortest) > decimals;
  const text = isNoisy ? withoutExponent(String(+Number(shortest).toPrecision(15))) : shortest;
  const missing = decimals - decimalsIn(text);
  if (missing <= 0 || text.endsWith('Infinity')) return text;
  return text + (missing === decimals ? '.' : '') + '0'.repeat(missing);
}

/** From ten-thousandths, with at least that many decimals. */
function moneyText(count: string, decimals: number): string {
  const sign = count[0] === '-' ? '-' : '';
  const digits = count.slice(sign.length).padStart(5, '0');
  const point = digits.length - 4;
  let end = digits.length;
  while (end > point + decimals && digits[end - 1] === '0') end--;
  const fraction = digits.slice(point, end).padEnd(decimals, '0');
  return sign + digits.slice(0, point) + (fraction && `.${fraction}`);
}

export function decoderOf(column: Column, _: Shape, isKey: boolean): (cell: string) => string {
  const decimals = column.type === 'decimal' ? (column.decimals ?? 0) : 0;
  const decode = (cell: string): string => {
    const kind = cell[0];
    const text = cell.slice(1);
    if (kind === 't') return text;
    if (kind === 'f') return moneyText(text, decimals);
    if (kind === 'b') return blobText(text, isKey);
    if (kind === 'x') return Buffer.from(text, 'hex').toString();
    const number = kind === 'i' ? text : withoutExponent(String(realOf(kind, text)));
    return column.type === 'decimal' ? decimalText(number, column) : number;
  };
  if (column.type !== 'boolean') return decode;
  return (cell) => {
    const text = decode(cell);
    if (/^(true|false)$/i.test(text)) return text.toLowerCase();
    return Object.hasOwn(truths, text) ? truths[text]! : text;
  };
}
