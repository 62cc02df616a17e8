// This file places labelled fields as a tidy form, with the labels right-aligned.
import Yoga from 'yoga-layout';
import {limits} from '../model/limits.ts';
import {isMultiline} from '../model/screen/field-kinds.ts';
import type {WrittenField} from '../model/screen/field-keys.ts';
import {completeScreen, screenDefaults} from '../model/screen/screen.ts';
import type {Screen} from '../model/screen/types.ts';
import {textWidth} from '../model/text/width.ts';

export type Prompt = Readonly<{
  label: string;
  field: Omit<WrittenField, 'row' | 'col'> & {length: number};
}>;

const terminalCols = 80;
const margin = {top: 3, side: 2};
// A terminal has this many rows below the title.
const rowsInSight = 20;
const memoRows = 3;

/** A memo is one row high only where several would take the form past the limit of rows. */
function heightsOf(prompts: readonly Prompt[]): number[] {
  const tall = prompts.map(({field}) => (isMultiline(field) ? memoRows : 1));
  return sum(tall) <= limits.rows - margin.top ? tall : tall.map(() => 1);
}

const sum = (numbers: number[]): number => numbers.reduce((total, each) => total + each, 0);

/** The form is one column, as tall as it needs to be. It has more only past the limit of rows. */
export function layOutForm(name: string, title: string, prompts: readonly Prompt[]): Screen {
  const columns = Math.ceil(prompts.length / (limits.rows - margin.top));
  const cols = Math.min(limits.cols, Math.max(terminalCols, columns * 40));
  const columnWidth = Math.floor((cols - margin.side) / columns) - margin.side;
  const labelWidth = Math.min(
    columnWidth - 8,
    Math.max(...prompts.map(({label}) => textWidth(label) + 2)),
  );
  const heights = heightsOf(prompts);
  const gap = sum(heights) + prompts.length <= rowsInSight ? 1 : 0;
  const height = margin.top + Math.ceil(sum(heights) / columns) + gap * prompts.length;

  const form = Yoga.Node.create();
  form.setFlexWrap(Yoga.WRAP_WRAP);
  form.setHeight(height);
  form.setPadding(Yoga.EDGE_TOP, margin.top);
  form.setPadding(Yoga.EDGE_LEFT, margin.side);
  form.setGap(Yoga.GUTTER_ROW, gap);
  form.setGap(Yoga.GUTTER_COLUMN, margin.side);
  const nodes = prompts.map(({field}, index) => {
    const [line, box] = [Yoga.Node.create(), Yoga.Node.create()];
    line.setFlexDirection(Yoga.FLEX_DIRECTION_ROW);
    line.setWidth(columnWidth);
    line.setHeight(heights[index]);
    line.setPadding(Yoga.EDGE_LEFT, labelWidth);
    box.setWidth(field.width ?? field.length);
    box.setFlexShrink(1);
    line.insertChild(box, 0);
    form.insertChild(line, index);
    return {line, box};
  });
  form.calculateLayout(cols, undefined);

  const lines = ['', ' '.repeat(margin.side) + title];
  const fields = prompts.map(({label, field}, index) => {
    const {line, box} = nodes[index]!;
    const [row, col] = [line.getComputedTop(), line.getComputedLeft() + box.getComputedLeft()];
    const shown = `${textWidth(label) + 2 > labelWidth ? [...label].slice(0, (labelWidth - 2) >> 1).join('') : label}:`;
    const before = lines[row] ?? '';
    lines[row] = before + ' '.repeat(col - 1 - textWidth(before + shown)) + shown;
    return {...field, row, col, width: box.getComputedWidth(), height: heights[index]};
  });
  form.freeRecursive();
  const size = {
    rows: Math.max(screenDefaults.rows, height),
    cols: Math.max(screenDefaults.cols, cols),
  };
  const colors = title
    ? [{row: 1, col: margin.side, width: textWidth(title), color: 'yellow'}]
    : [];
  return completeScreen({
    name,
    ...size,
    text: Array.from(lines, (line) => line ?? '').join('\n'),
    fields,
    colors,
  });
}
