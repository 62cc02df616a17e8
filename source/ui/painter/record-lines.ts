// A preview ends by listing its record. Each value is spelled as `scrpaint run` prints it.
import {padCells, sliceCells} from '../../model/text/fit.ts';
import {textWidth} from '../../model/text/width.ts';
import {counted} from '../../model/text/words.ts';
import type {DialogEntry} from '../dialog/types.ts';

type Row = Readonly<Record<string, string>>;
type Member = string | readonly string[] | readonly Row[];

/** Each single value stays as its JSON text, since a number would lose digits if it were read. */
function membersOf(json: string): [string, Member][] {
  const spelled = json.replaceAll(/"(?:[^"\\]|\\.)*"(:)?|[^\s"{}[\],:]+/g, (token, colon) =>
    colon ? token : JSON.stringify(token),
  );
  return Object.entries(JSON.parse(spelled) as Record<string, Member>);
}

function folded(line: string, room: number, indent: number): string[] {
  const lines = [line];
  for (let rest = line; textWidth(rest) > room; rest = lines.at(-1)!) {
    const cut = sliceCells(rest, 0, room).trimEnd().length || 1;
    lines.splice(-1, 1, rest.slice(0, cut), ' '.repeat(indent) + rest.slice(cut));
  }
  return lines;
}

/** The rows are a table if that fits. Otherwise each cell has a line. */
function rowLines(rows: readonly Row[], room: number): string[] {
  const names = Object.keys(rows[0]!);
  const widths = names.map((name) =>
    rows.reduce((most, row) => Math.max(most, textWidth(row[name]!)), name.length),
  );
  if (widths.reduce((sum, width) => sum + width + 2, 0) > room) {
    const longest = Math.max(...names.map((name) => name.length));
    return rows.flatMap((row, index) => [
      `  Row ${index + 1}`,
      ...names.map((name) => `    ${name.padEnd(longest)}  ${row[name]}`),
    ]);
  }
  const isNumber = names.map((name) => /^[-\d]/.test(rows[0]![name]!));
  const padded = (cell: string, at: number): string =>
    isNumber[at] ? cell.padStart(widths[at]!) : padCells(cell, widths[at]!);
  return [names, ...rows.map((row) => Object.values(row))].map((cells) =>
    `  ${cells.map(padded).join('  ')}`.trimEnd(),
  );
}

const isRows = (member: Member): member is readonly Row[] => typeof member[0] === 'object';

/** Each field gets one line, or more if its value is wider than `room` or is a grid's. */
export function recordLines(json: string, room: number): DialogEntry[] {
  const members = membersOf(json);
  const indent = Math.min(20, Math.max(...members.map(([name]) => name.length))) + 2;
  return members.flatMap(([name, member]) => {
    const lead = `${name} `.padEnd(indent);
    const lines = isRows(member)
      ? [lead + counted(member.length, 'row'), ...rowLines(member, room)]
      : [lead + (typeof member === 'string' ? member : `[${member.join(', ')}]`)];
    return lines
      .flatMap((line) => folded(line, room, Math.min(indent, 4)))
      .map((label) => ({value: name, label}));
  });
}
