// This file makes an entry form from the header of a dBASE table.
import {basename} from 'node:path';
import {codePageTable, isCharset} from '../model/text/code-page.ts';
import {iconv} from '../model/lazy.ts';
import {limits} from '../model/limits.ts';
import {nameFrom} from '../model/screen/names.ts';
import {quoted} from '../model/problem.ts';
import {namePattern} from '../model/screen/schema-values.ts';
import type {Screen} from '../model/screen/types.ts';
import {printable} from '../model/text/width.ts';
import {looksLikeUtf8, markedEncoding, wholeName} from './dbase-encoding.ts';
import {readHeader, type DbaseColumn} from './dbase-header.ts';
import {layOutForm, type Prompt} from './form-layout.ts';
import {assumedNote, refuse} from './decode.ts';

type FieldFormat = Omit<Prompt['field'], 'name'>;

const memoLength = 4000;

function numberFormat(
  length: number,
  decimals: number,
  type: FieldFormat['type'] = decimals ? 'double' : 'long',
): FieldFormat {
  return {type, length: Math.max(length, decimals ? decimals + 2 : 1), decimals};
}

// prettier-ignore
const fixedLengths: Record<string, number[] | undefined> = {
  L: [1], I: [4], '+': [4], D: [8], Y: [8], O: [8], B: [8], T: [8], '@': [8], M: [4, 10],
};

/** The binary types get room for the longest number that they can hold. */
function formatOf({type, length, decimals, isNumbered}: DbaseColumn): FieldFormat | undefined {
  if (length === 0 || fixedLengths[type]?.includes(length) === false) return undefined;
  if (isNumbered) return {...numberFormat(11, 0), display: true};
  // prettier-ignore
  switch (type) {
    case 'C': case 'V': return {length};
    case 'N': return numberFormat(length, decimals);
    case 'F': return numberFormat(length, decimals, 'double');
    case 'I': return numberFormat(11, 0);
    case 'Y': return numberFormat(21, 4);
    case 'O': case 'B': return numberFormat(20, decimals || 6);
    case 'D': return {type: 'date', picture: 'YYYY-MM-DD', length: 10};
    case 'T': case '@': return {type: 'datetime', picture: 'YYYY-MM-DD HH:MM:SS', length: 19};
    case 'L': return {type: 'checkbox', length: 1, width: 3};
    case 'M': return {type: 'memo', length: memoLength};
    default: return undefined;
  }
}

/** A column keeps its name if that is legal and its first use. The others make way for those. */
function fieldNames(labels: readonly string[]): string[] {
  const own = new Map(
    labels.map((label, index) => [label.toLowerCase(), index] as const).reverse(),
  );
  const taken = new Set(own.keys());
  return labels.map((label, index) => {
    const isLegal = namePattern.test(label);
    if (isLegal && own.get(label.toLowerCase()) === index) return label;
    const stem = isLegal
      ? label
      : nameFrom(label.replaceAll(/[ .$#-]+/g, '_').replace(/^_+/, ''), 'Field');
    let name = stem;
    for (let number = 2; taken.has(name.toLowerCase()); number++) name = `${stem}_${number}`;
    taken.add(name.toLowerCase());
    return name;
  });
}

/** A generated program goes by the table's own signs, and else by the screen file's code page. */
function encodingNotes(
  path: string,
  stated: string | undefined,
  own: string | undefined,
): string[] {
  if (!stated) return own ? [] : [assumedNote(path, 'cp1252')];
  if (stated === own || (!own && codePageTable(stated))) return [];
  const sideFile = path.replace(/(\.\w+)?$/, '.cpg');
  return [
    `A generated program will take ${path} to be in ${own ?? 'cp1252'}. To have it use ${stated}, write that name in ${sideFile}.`,
  ];
}

export function importTable(
  start: Buffer,
  size: number,
  path: string,
  options: {name: string; encoding?: string},
): {screen: Screen; charset?: string; notes: string[]} {
  const header = readHeader(start, size, path);
  const {columns} = header;
  if (columns.length === 0) refuse(path, 'it has only system columns');
  if (columns.length > limits.fields)
    refuse(path, `its ${columns.length} columns are past the limit of 1,000 fields`);
  const own = markedEncoding(header, path) ?? (looksLikeUtf8(header) ? 'utf-8' : undefined);
  const known = options.encoding ?? own;
  // Generated programs also take a table with no mark to be in cp1252.
  const encoding = known ?? 'cp1252';
  const notes = [...header.notes, ...encodingNotes(path, options.encoding, own)];
  const labels = columns.map(({name}) =>
    printable(
      iconv()
        .decode(encoding === 'utf-8' ? wholeName(name) : name, encoding)
        .trim(),
    ),
  );
  const prompts = fieldNames(labels).map((name, index): Prompt => {
    const [column, label] = [columns[index]!, labels[index]!];
    const shape = formatOf(column);
    const why = namePattern.test(label) ? 'is a duplicate name' : 'is not a legal name';
    if (name !== label)
      notes.push(`Column ${index + 1}, ${quoted(label)}, ${why}, so its field is ${name}.`);
    if (!shape)
      notes.push(`${name} holds binary data (type ${column.type}), so it is display-only.`);
    return {label, field: {name, ...(shape ?? {length: 10, display: true})}};
  });
  const title = [...printable(basename(path))].slice(0, 36).join('');
  const charset = known && isCharset(known) ? known : undefined;
  return {screen: layOutForm(options.name, title, prompts), charset, notes};
}
