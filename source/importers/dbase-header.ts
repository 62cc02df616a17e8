// The header of a dBASE III, IV or 7, FoxPro, Visual FoxPro or Clipper table.
import {refuse} from './messages.ts';

export type Column = Readonly<{name: Buffer; type: string; length: number; decimals: number}>;

export type Header = Readonly<{
  /** Without the system columns. */
  columns: Column[];
  codePageMark: number;
  /** dBASE 7 names its language driver, such as DB437US0. */
  driver: string;
  isVisualFoxPro: boolean;
}>;

/** The most that the header's 16-bit length can say. */
export const longestHeader = 65_535;

const versions = [
  0x02, 0x03, 0x04, 0x05, 0x07, 0x30, 0x31, 0x32, 0x43, 0x63, 0x7b, 0x83, 0x87, 0x8b, 0x8c, 0x8e,
  0xb3, 0xcb, 0xe5, 0xeb, 0xf5, 0xfb,
];
const terminator = 0x0d;
const classic = {first: 32, size: 32, name: 11, type: 11, length: 16};
const level7 = {first: 68, size: 48, name: 32, type: 32, length: 33};

/** By its version and its date, which no text has. */
export function looksLikeTable(start: Buffer): boolean {
  const [version = 0, , month = 99, day = 99] = start;
  return (
    versions.includes(version) && month <= 12 && day <= 31 && start.subarray(4, 32).includes(0)
  );
}

const upToZero = (bytes: Buffer): Buffer =>
  bytes.subarray(0, bytes.includes(0) ? bytes.indexOf(0) : undefined);

/** `start` is the file's first bytes, as far as `longestHeader`, and `size` its whole size. */
export function readHeader(start: Buffer, size: number, path: string): Header {
  const [version = 0] = start;
  const damaged = (cause: string): never =>
    refuse(path, `it is not a dBASE table, or is damaged: ${cause}`);
  const truncated = (cause: string): never =>
    refuse(path, `it is truncated: ${cause}. Get a whole copy`);
  if (size > 0 && !versions.includes(version))
    damaged(`no version starts with the byte 0x${version.toString(16)}`);
  if (size < classic.first) truncated(`it has ${size} bytes, too few for a header`);
  const [records, headerSize, recordSize] = [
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

  const all: (Column & {isSystem: boolean})[] = [];
  for (
    let at = layout.first;
    at + layout.size <= headerSize && start[at] !== terminator && start[at] !== 0;
    at += layout.size
  ) {
    if (at + layout.size > size) break;
    const type = start.toString('latin1', at + layout.type, at + layout.type + 1).toUpperCase();
    if (!/[A-Z0+@]/.test(type)) damaged(`column ${all.length + 1} has no type`);
    all.push({
      name: upToZero(start.subarray(at, at + layout.name)),
      type,
      length: start[at + layout.length]!,
      decimals: start[at + layout.length + 1]!,
      isSystem: type === '0' || (isVisualFoxPro && (start[at + 18]! & 1) === 1),
    });
  }
  if (size < headerSize) truncated(`its header takes ${headerSize} bytes, and it has ${size}`);
  if (all.length === 0) damaged('it has no columns');

  // A character column's decimals are the high byte of its length, unless the record says otherwise.
  const sizeOf = (columns: Column[]): number => columns.reduce((sum, {length}) => sum + length, 1);
  const isPlain = sizeOf(all) === recordSize;
  const columns = all.map((column) =>
    column.type === 'C'
      ? {...column, length: column.length + (isPlain ? 0 : 256 * column.decimals), decimals: 0}
      : column,
  );
  if (sizeOf(columns) > recordSize)
    damaged(`its columns take ${sizeOf(columns)} bytes, and a record has ${recordSize}`);
  const present = Math.floor((size - headerSize) / recordSize);
  if (present < records) truncated(`it should hold ${records} records, and holds ${present}`);
  return {
    columns: columns.filter(({isSystem}) => !isSystem),
    codePageMark: start[29]!,
    driver: layout === level7 ? upToZero(start.subarray(32, 64)).toString('latin1') : '',
    isVisualFoxPro,
  };
}
