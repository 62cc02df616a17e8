// Rows of cells are drawn here as an SVG picture.
import {backgroundOf, colors, foregroundOf, vgaColors, type Color} from '../model/text/style.ts';
import type {TerminalRow} from '../terminal/row.ts';
import {cell, svgPathOf} from './svg-shapes.ts';

// Shades are drawn as tints of this opacity, since a font would leave gaps between them.
const shades: Record<string, number | undefined> = {'░': 0.3, '▒': 0.5, '▓': 0.75};

const hex = (color: Color): string =>
  `#${vgaColors[colors.indexOf(color)]!.map((part) => (part / 17).toString(16)).join('')}`;
const escape = (text: string): string =>
  text.replaceAll(/[&<>"]/g, (char) => `&#${char.charCodeAt(0)};`);

/** Splits a row into stretches over which `key` stays the same. */
function runs<T>(
  row: TerminalRow,
  key: (col: number) => T,
): {from: number; to: number; value: T}[] {
  const found: {from: number; to: number; value: T}[] = [];
  for (const col of row.chars.keys()) {
    const last = found.at(-1);
    if (last && last.value === key(col)) last.to++;
    else found.push({from: col, to: col + 1, value: key(col)});
  }
  return found;
}

function elementsOf(row: TerminalRow, line: number): string[] {
  const ink = (col: number): string => hex(foregroundOf(row.styles[col] ?? 0) ?? 'lightgray');
  const paper = (col: number): string =>
    `fill="${hex(backgroundOf(row.styles[col] ?? 0) ?? 'black')}"`;
  const tint = (col: number): string => {
    const opacity = shades[row.chars[col] ?? ''];
    return opacity ? `fill="${ink(col)}" fill-opacity="${opacity}"` : '';
  };
  const y = line * cell.height;
  const boxes = [...runs(row, paper), ...runs(row, tint)]
    .filter(({value}) => value)
    .map(({from, to, value}) => {
      const size = `width="${(to - from) * cell.width}" height="${cell.height}"`;
      return `<rect x="${from * cell.width}" y="${y}" ${size} ${value}/>`;
    });
  const shapes = row.chars.map((char, col) => svgPathOf(char, col * cell.width, y));
  const paths = runs(row, (col) => (shapes[col] ? ink(col) : ''))
    .filter(({value}) => value)
    .map(({from, to, value}) => `<path fill="${value}" d="${shapes.slice(from, to).join('')}"/>`);
  const isLetter = (col: number): boolean => row.chars[col] !== ' ' && !tint(col) && !shapes[col];
  const words = runs(row, (col) => (isLetter(col) ? ink(col) : ''))
    .filter(({value}) => value)
    .map(({from, to, value}) => {
      const place = `x="${from * cell.width}" y="${y + cell.baseline}"`;
      const text = escape(row.chars.slice(from, to).join(''));
      return `<text ${place} textLength="${(to - from) * cell.width}" fill="${value}">${text}</text>`;
    });
  return [...boxes, ...paths, ...words];
}

/** The picture needs no particular font. */
export function svgOfRows(rows: readonly TerminalRow[], title: string): string {
  const width = Math.max(1, ...rows.map(({chars}) => chars.length)) * cell.width;
  const height = Math.max(1, rows.length) * cell.height;
  const size = `width="${width}" height="${height}" viewBox="0 0 ${width} ${height}"`;
  const font = `font-family="'DejaVu Sans Mono', Menlo, Consolas, monospace" font-size="15"`;
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" ${size} ${font} stroke="none" shape-rendering="crispEdges">`,
    `<title>${escape(title)}</title>`,
    ...rows.map((row, line) => elementsOf(row, line).join('')),
    '</svg>\n',
  ].join('\n');
}
