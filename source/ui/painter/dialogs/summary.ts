// This dialog shows a summary of the open file.
import {goToPoint} from '../../../editor/search.ts';
import {applicationLines} from '../../application-summary.ts';
import type {DialogAnswer} from '../../dialog/types.ts';
import {summaryLines} from '../../summary.ts';
import {showPart} from '../app/commands.ts';
import {listRoom} from './help.ts';
import {openDialog, type Painter} from '../state.ts';

const width = 72;

/** The summary covers every screen, and starts with the one on the canvas. */
export function showSummary(painter: Painter): Painter {
  const {file, screenIndex: current} = painter.editor;
  const lines = file.screens.flatMap((_, step) => {
    const screenIndex = (current + step) % file.screens.length;
    const own = summaryLines(file.screens[screenIndex]!, listRoom(painter, width));
    if (step > 0) own.unshift({text: ''});
    return own.map((line) => ({...line, screenIndex}));
  });
  const others = applicationLines(file);
  const entries = [...lines, ...others].map(({text}, index) => ({
    value: String(index),
    label: text,
  }));
  const press = (host: Painter, {entry}: DialogAnswer): Painter | Promise<Painter> => {
    const other = others[Number(entry?.value) - lines.length];
    if (other) return showPart(host, other);
    const {screenIndex, field} = lines[Number(entry?.value)]!;
    const {row, col} = field ?? (screenIndex === current ? host.editor.cursor : {row: 0, col: 0});
    return {...host, editor: goToPoint(host.editor, {screenIndex, row, col})};
  };
  return openDialog(painter, {
    title: 'Summary',
    width,
    help: 'S_Point numbers the fields left to right, top to bottom: from 0 in C, and from 1 in Pascal. "scrpaint show FILE --format summary" prints this.',
    list: () => entries,
    buttons: [{label: 'Go to', press}, {label: 'Close'}],
  });
}
