// This file draws one row of cells with Ink's Text.
import {Text, type TextProps} from 'ink';
import {createElement, memo, type ReactElement} from 'react';
import {backgroundOf, foregroundOf, markOf, type Style} from '../../model/text/style.ts';
import {abilitiesOf} from '../../terminal/abilities.ts';
import {asciiCell} from '../../terminal/ascii.ts';
import {inkColor} from '../../terminal/pen.ts';
import type {TerminalRow} from '../../terminal/row.ts';

const abilities = abilitiesOf(process.env);

export function textProps(style: Style): TextProps {
  const color = inkColor(foregroundOf(style));
  const backgroundColor = inkColor(backgroundOf(style));
  if (abilities.colors > 0 && (color ?? backgroundColor)) return {color, backgroundColor};
  const mark = markOf(style);
  return {
    bold: mark === 'bold',
    underline: mark.includes('underline'),
    inverse: mark.includes('reverse'),
  };
}

/** The cursor is drawn as a reversed cell, since the real cursor belongs to the app. */
function InkRow({row, cursor}: {row: TerminalRow; cursor?: number}): ReactElement {
  const runs: {text: string; style: Style; isCursor: boolean}[] = [];
  for (const [col, cell] of row.chars.entries()) {
    if (cell === '') continue;
    const text = abilities.unicode ? cell : asciiCell(cell);
    const [style, isCursor, last] = [row.styles[col]!, col === cursor, runs.at(-1)];
    if (last?.style === style && !last.isCursor && !isCursor) last.text += text;
    else runs.push({text, style, isCursor});
  }
  const pieces = runs.map(({text, style, isCursor}, key) => {
    const props = textProps(style);
    return createElement(Text, {...props, key, inverse: isCursor !== !!props.inverse}, text);
  });
  return createElement(Text, {wrap: 'truncate'}, pieces);
}

export const RowOfCells = memo(InkRow);
