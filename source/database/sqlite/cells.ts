// This file reads and binds SQLite's values exactly. The library cuts a text at a NUL and mends one
// that is not UTF-8, so SQL spells each value out behind a letter: t text, i integer, r real, b
// blob and x broken text. An f marks a real that is a whole number of ten-thousandths, as money is,
// which is quicker to spell.
import {isUtf8} from 'node:buffer';
import type {Column} from '../../model/app/dictionary.ts';
import {withoutExponent} from '../../model/values/fraction.ts';
import {blobText} from '../cell-text.ts';
import type {Cell, Sql} from '../backend.ts';
import {joinedSql, raw, sql} from '../sql.ts';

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

/** The cells are read from a JSON array of spelled values, in the database's encoding. */
export function cellsFromJson(json: Buffer, encoding: string): Cell[] {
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

/** The library would bind a whole number as an integer, and so too one that is a hair above it. */
export function boundReal(real: number): Sql {
  if (Number.isInteger(real)) return sql`(${real} + 0.0)`;
  return real - Math.floor(real) < 1e-9 ? sql`(0.0 - ${-real})` : sql`${real}`;
}

export function bound(cell: Cell): Sql {
  if (cell === null) return raw('null');
  const [kind, text] = [cell[0], cell.slice(1)];
  if (kind === 'x') return sql`cast(${Buffer.from(text, 'hex')} as text)`;
  if (kind === 'b') return sql`${Buffer.from(text, 'hex')}`;
  if (kind === 'i') return sql`${BigInt(text)}`;
  if (kind !== 't') return boundReal(realOf(kind, text));
  if (!text.includes('\0')) return sql`${text}`;
  const parts = text.split('\0').map((part) => sql`${part}`);
  return sql`(${joinedSql(parts, ' || char(0) || ')})`;
}

/** The number is made from plain digits. */
export function numberCell(digits: string): string {
  const isWhole = !digits.includes('.') && BigInt.asIntN(64, BigInt(digits)) === BigInt(digits);
  return isWhole ? `i${BigInt(digits)}` : `r${digits}`;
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

/** The text is written from ten-thousandths, with at least that many decimals. */
function moneyText(count: string, decimals: number): string {
  const sign = count[0] === '-' ? '-' : '';
  const digits = count.slice(sign.length).padStart(5, '0');
  const point = digits.length - 4;
  let end = digits.length;
  while (end > point + decimals && digits[end - 1] === '0') end--;
  const fraction = digits.slice(point, end).padEnd(decimals, '0');
  return sign + digits.slice(0, point) + (fraction && `.${fraction}`);
}

/** The decoder gives a cell as text, with no regard for how booleans and moments are spelled. */
export function plainDecoder(column: Column, isKey: boolean): (cell: string) => string {
  const decimals = column.type === 'decimal' ? (column.decimals ?? 0) : 0;
  return (cell) => {
    const kind = cell[0];
    const text = cell.slice(1);
    if (kind === 't') return text;
    if (kind === 'f') return moneyText(text, decimals);
    if (kind === 'b') return blobText(text, isKey);
    if (kind === 'x') return Buffer.from(text, 'hex').toString();
    const number = kind === 'i' ? text : withoutExponent(String(realOf(kind, text)));
    return column.type === 'decimal' ? decimalText(number, column) : number;
  };
}
