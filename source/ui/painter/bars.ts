// The words of the menu bar and the status line are chosen here.
import {basename} from 'node:path';
import {placesOf} from '../../editor/app/bands.ts';
import {selectedArea} from '../../editor/area.ts';
import {selectedField} from '../../editor/fields.ts';
import {usesCodeBase} from '../../editor/file.ts';
import {screenOf} from '../../editor/state.ts';
import {holdsDecimals, isControl} from '../../model/screen/field-kinds.ts';
import {plainLabel} from '../../model/screen/label.ts';
import type {Span} from '../../model/text/style.ts';
import type {Field} from '../../model/screen/types.ts';
import {textWidth} from '../../model/text/width.ts';
import type {BarContent} from '../components/bars.tsx';
import {buttonOfEnter} from '../dialog/input.ts';
import {fit} from '../../model/text/fit.ts';
import {labelSpans} from '../hot-letter.ts';
import {theme} from '../theme.ts';
import {menuColumn, paddedTitles} from './menu-titles.ts';
import {focusOf} from './viewport.ts';
import {isUnsaved, pathOf, type Painter} from './state.ts';

/** A hint names a key and what it does. With an empty key, the words stand alone. */
type Hint = readonly [key: string, meaning: string];

export function menuBar({menu, editor, size}: Painter): BarContent {
  const left = paddedTitles(size.cols).flatMap((label, index) =>
    index === menu?.menu
      ? labelSpans(label, theme.barChosen, theme.barChosenHot)
      : labelSpans(label, theme.bar, theme.barHot),
  );
  const state = `CodeBase ${usesCodeBase(editor) ? 'ON' : 'OFF'} `;
  const {file, screenIndex} = editor;
  const count = ` ${screenIndex + 1}/${file.screens.length}  `;
  const room = size.cols - menuColumn(size.cols) - state.length - count.length - 1;
  const place = file.screens.length > 1 && room > 0 ? fit(screenOf(editor).name, room) + count : '';
  const text = place + state;
  return {
    left,
    right: [{text: fit(text, size.cols - menuColumn(size.cols), 'end'), style: theme.bar}],
  };
}

function describe({name, type, length, decimals, style, browse}: Field): string {
  if (browse) return `${fit(name, 16)}: browse`;
  if (isControl({type})) return `${fit(name, 16)}: ${type}`;
  const size = holdsDecimals({type}) ? `${length}.${decimals}` : length;
  return `${fit(name, 16)}: ${type} ${size}${style ? ` ${style}` : ''}`;
}

function meaningOfEnter(dialog: Painter['dialogs'][number]): string {
  const label = plainLabel(buttonOfEnter(dialog)?.label ?? 'OK').replace('…', '');
  return label === 'OK' ? 'Accept' : label;
}

// prettier-ignore
function hintsOf({dialogs, menu, moving, editor}: Painter, summary?: string): Hint[] {
  if (dialogs.at(-1)?.form.scrolls) return [['Enter', 'Close'], ['Down', 'More'], ['PgDn', 'Page']];
  if (dialogs.at(-1)?.form.buttons.length === 1) return [['Enter', 'Close']];
  if (dialogs.length > 0) return [['Enter', meaningOfEnter(dialogs.at(-1)!)], ['Esc', 'Cancel'], ['Tab', 'Next']];
  if (moving?.block) return [['Enter', 'Put down'], ['Tab', 'Layer'], ['Esc', 'Cancel']];
  if (moving) return [['Arrows', 'Move'], ['Enter', 'Put down'], ['Esc', 'Cancel']];
  if (menu) return summary ? [['', summary]] : [['Enter', 'Open'], ['Esc', 'Back']];
  const area = selectedArea(editor);
  if (area) return [['', `${area.rows} by ${area.cols}`], ['Ctrl-C', 'Copy'], ['Alt-D', 'Draw']];
  const field = selectedField(editor);
  if (field) return [['', describe(field)], ['Enter', 'Change']];
  if (placesOf(editor.file, screenOf(editor))[0]) return [['F9', 'Bands'], ['F5', 'Preview'], ['Ctrl-N', 'Add row']];
  return [['F1', 'Help'], ['F10', 'Menu'], ['F5', 'Test'], ['Alt-C', 'Code']];
}

/** `summary` describes the command that is highlighted in the menus. */
export function statusLine(painter: Painter, summary?: string): BarContent {
  const {row, col} = focusOf(painter);
  const name = fit(basename(pathOf(painter)), 20) + (isUnsaved(painter) ? '*' : ' ');
  // The numbers have fixed widths, so that a change in one moves nothing else.
  const place = `Row ${String(row).padEnd(3)} Col ${String(col).padEnd(3)}`;
  const text = ` ${name}  ${place}  ${painter.editor.insert ? 'INS' : 'OVR'} `;
  let room = painter.size.cols - textWidth(text);
  const left: Span[] = [];
  for (const [key, meaning] of hintsOf(painter, summary)) {
    const words = key ? ` ${meaning} ` : fit(`${meaning} `, room - 1);
    room -= 1 + key.length + textWidth(words);
    if (room < 0) break;
    left.push(
      {text: ' ', style: theme.bar},
      {text: key, style: theme.barHot},
      {text: words, style: theme.bar},
    );
  }
  return {left, right: [{text, style: theme.bar}]};
}
