// This file reads the header of a dBASE III, IV or 7, FoxPro, Visual FoxPro or Clipper table.
import {refuse} from './decode.ts';

export type DbaseColumn = Readonly<{
  name: Buffer;
  type: string;
  length: number;
  decimals: number;
  /** The offset counts from the start of a record, whose first byte marks deletion. */
  offset: number;
  /** The table gives each new record the next number. */
  isNumbered: boolean;
}>;

export type Header = Readonly<{
  /** The system columns are left out. */
  columns: DbaseColumn[];
  codePageMark: number;
  /** dBASE 7 names its language driver, such as DB437US0. */
  driver: string;
  /** Only the first records are here, and each of them is whole. */
  records: Buffer;
  recordSize: number;
  notes: string[];
}>;

/** This much is read of the records, which may tell the encoding. */
const sampleBytes = 2 ** 20;
/** The start of a file covers the longest header that a 16-bit length allows, and the sample. */
export const longestStart = 65_535 + sampleBytes;

const versions = [
  0x02, 0x03, 0x04, 0x05, 0x07, 0x30, 0x31, 0x32, 0x43, 0x63, 0x7b, 0x83, 0x87, 0x8b, 0x8c, 0x8e,
  0xb3, 0xcb, 0xe5, 0xeb, 0xf5, 0xfb,
];
const terminator = 0x0d;
const classic = {first: 32, size: 32, name: 11, type: 11, length: 16};
const level7 = {first: 68, size: 48, name: 32, type: 32, length: 33};

/** In dBASE II, the first column begins where later versions have the header's size. */
const isDbase2 = (start: Buffer): boolean =>
  /^\x02[^]{7}[A-Z][^]{10}[CNL]/.test(start.toString('latin1', 0, 20));

/** A dBASE table is known by its version and its date, which no text has. */
export function looksLikeTable(start: Buffer): boolean {
  const [version = 0, , month = 99, day = 99] = start;
  const hasDate = month <= 12 && day <= 31 && start.subarray(4, 32).includes(0);
  return (versions.includes(version) && hasDate) || isDbase2(start);
}

export const upToZero = (bytes: Buffer): Buffer =>
  bytes.subarray(0, bytes.includes(0) ? bytes.indexOf(0) : undefined);

type ColumnDescriptor = Omit<DbaseColumn, 'offset'> & {isSystem: boolean};

const sizeOf = (columns: readonly ColumnDescriptor[]): number =>
  columns.reduce((sum, {length}) => sum + length, 1);

/** In a text's decimals, Clipper keeps the high byte of its length, and others leave anything. */
const withTextLengths = (
  columns: readonly ColumnDescriptor[],
  isClipper: boolean,
): ColumnDescriptor[] =>
  columns.map((column) =>
    column.type === 'C'
      ? {...column, length: column.length + (isClipper ? 256 * column.decimals : 0), decimals: 0}
      : column,
  );

/** Some programs leave the deletion mark out of the size. The file's own size then tells. */
function trueRecordSize(
  columns: readonly ColumnDescriptor[],
  stated: number,
  count: number,
  body: number,
): number {
  const [plain, wide] = [sizeOf(columns), sizeOf(withTextLengths(columns, true))];
  const isMadeOf = (size: number): boolean =>
    size < 2 ** 16 && body >= count * size && body % size <= 1;
  if (wide === stated + 1 && isMadeOf(wide)) return wide;
  return plain > stated && isMadeOf(plain) ? plain : stated;
}

/** `start` is the file's first bytes, as far as `longestStart`, and `size` its whole size. */
export function readHeader(start: Buffer, size: number, path: string): Header {
  const [version = 0] = start;
  const damaged = (cause: string): never =>
    refuse(path, `it is not a dBASE table, or is damaged: ${cause}`);
  const truncated = (cause: string): never =>
    refuse(path, `it is truncated: ${cause}. Get a whole copy`);
  if (size > 0 && !versions.includes(version))
    damaged(`no version starts with the byte 0x${version.toString(16)}`);
  if (isDbase2(start))
    refuse(path, 'it is a table of dBASE II, which has another layout. Convert it to dBASE III');
  if (size < classic.first) truncated(`it has ${size} bytes, too few for a header`);
  const [count, headerSize, statedSize] = [
    start.readUInt32LE(4),
    start.readUInt16LE(8),
    start.readUInt16LE(10),
  ];
  const isVisualFoxPro = version >= 0x30 && version <= 0x32;
  const layout =
    (version & 7) === 4 &&
    headerSize - level7.first > 0 &&
    !/[A-Z]/.test(start.toString('latin1', 43, 44))
      ? level7
      : classic;

  const all: ColumnDescriptor[] = [];
  for (
    let at = layout.first;
    at + layout.size <= headerSize && start[at] !== terminator && start[at] !== 0;
    at += layout.size
  ) {
    if (at + layout.size > size) break;
    const type = start.toString('latin1', at + layout.type, at + layout.type + 1).toUpperCase();
    if (!/^[A-Z0+@]$/.test(type)) damaged(`column ${all.length + 1} has no type`);
    const flags = isVisualFoxPro ? start[at + 18]! : 0;
    all.push({
      name: upToZero(start.subarray(at, at + layout.name)),
      type,
      length: start[at + layout.length]!,
      decimals: start[at + layout.length + 1]!,
      isSystem: type === '0' || (flags & 1) !== 0,
      isNumbered: type === '+' || (type === 'I' && (flags & 8) !== 0),
    });
  }
  if (size < headerSize) truncated(`its header takes ${headerSize} bytes, and it has ${size}`);
  if (all.length === 0) damaged('it has no columns');

  const recordSize = trueRecordSize(all, statedSize, count, size - headerSize);
  if (sizeOf(all) > recordSize)
    damaged(`its columns take ${sizeOf(all)} bytes, and a record has ${recordSize}`);
  const present = Math.floor((size - headerSize) / recordSize);
  if (present < count) truncated(`it should hold ${count} records, and holds ${present}`);
  let end = 1;
  const columns = withTextLengths(all, sizeOf(withTextLengths(all, true)) <= recordSize).map(
    (column) => ({...column, offset: (end += column.length) - column.length}),
  );
  const sampled = Math.min(count, Math.floor(sampleBytes / recordSize));
  const misstated = `${path} gives its records ${statedSize} bytes, but they take ${recordSize}.`;
  return {
    columns: columns.filter(({isSystem}) => !isSystem),
    codePageMark: start[29]!,
    driver: layout === level7 ? upToZero(start.subarray(32, 64)).toString('latin1') : '',
    records: start.subarray(headerSize, headerSize + sampled * recordSize),
    recordSize,
    notes: recordSize === statedSize ? [] : [misstated],
  };
}
