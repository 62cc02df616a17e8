/** A row or column that the terminal's cursor is not known to be in. */
export const unknown = -1;

const step = (count: number, final: string): string => `\x1b[${count === 1 ? '' : count}${final}`;
const shorter = (one: string, other: string): string => (other.length < one.length ? other : one);

function across(from: number, to: number): string {
  if (from === to) return '';
  if (to === 0) return '\r';
  if (from === unknown) return `\r${step(to, 'C')}`;
  if (to > from) return step(to - from, 'C');
  return from - to < 4 ? '\b'.repeat(from - to) : step(from - to, 'D');
}

/** The shortest way to move the cursor, among those that a VT100 knows. */
export function move(fromRow: number, fromCol: number, row: number, col: number): string {
  const absolute = col === 0 ? step(row + 1, 'H') : `\x1b[${row + 1};${col + 1}H`;
  if (fromRow === unknown) return absolute;
  if (row === fromRow + 1 && col === 0) return '\r\n';
  const vertical = row === fromRow ? '' : step(Math.abs(row - fromRow), row > fromRow ? 'B' : 'A');
  return shorter(absolute, vertical + across(fromCol, col));
}
