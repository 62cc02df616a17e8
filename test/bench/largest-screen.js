const [rows, cols, perRow] = [200, 250, 5];
const share = cols / perRow;

// The first row is left free for typing, so its fields stand in the second.
const line = (row) =>
  Array.from({length: perRow}, (_, place) => `Item ${row * perRow + place}:`.padEnd(share - 1))
    .join('│')
    .concat('│');
const field = (index) => {
  const [row, col] = [Math.floor(index / perRow), (index % perRow) * share + 12];
  const place =
    row === 0 ? `row: 1, col: ${col + 22}, length: 10` : `row: ${row}, col: ${col}, length: 20`;
  return `      - {name: F${index}, ${place}}`;
};

/** A screen file of 200 by 250 cells, with 1,000 fields. */
export const largestScreen = [
  `scrpaint: 1\nscreens:\n  - name: Large\n    rows: ${rows}\n    cols: ${cols}\n    text: |2`,
  ...Array.from({length: rows}, (_, row) => (row === 0 ? '' : `      ${line(row)}`)),
  '    fields:',
  ...Array.from({length: rows * perRow}, (_, index) => field(index)),
  '',
].join('\n');
