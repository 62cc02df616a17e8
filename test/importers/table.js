/** A table with no records, from columns such as `NAME C 20` or `SUM N 9 2`. */
export function table(columns, {version = 3, mark = 0, records = 0} = {}) {
  const isLevel7 = version === 4;
  const [first, size, typeAt, lengthAt] = isLevel7 ? [68, 48, 32, 33] : [32, 32, 11, 16];
  const backlink = version >= 0x30 && version <= 0x32 ? 263 : 0;
  const header = Buffer.alloc(first + size * columns.length + 1 + backlink);
  let recordSize = 1;
  for (const [index, column] of columns.entries()) {
    const [, name, type, length, decimals = 0] = /^(.*?) (\S) (\d+)(?: (\d+))?$/s.exec(column);
    const at = first + size * index;
    header.write(name, at, 'latin1');
    header.write(type, at + typeAt);
    header.writeUInt16LE(Number(length) + 256 * decimals, at + lengthAt);
    recordSize += Number(length);
  }
  header.set([version, 91, 5, 31]);
  header.writeUInt32LE(records, 4);
  header.writeUInt16LE(header.length, 8);
  header.writeUInt16LE(recordSize, 10);
  header[29] = mark;
  header[first + size * columns.length] = 0x0d;
  return header;
}

/** An empty table of dBASE II, with one column. */
export const dbase2 = Buffer.from(
  `\x02\0\0\x0c\x1f\x53\x0a\0${'CITY'.padEnd(11, '\0')}C\x09\0\0\0\r`.padEnd(521, '\0'),
);
