// scrpaint/runtime/ink. ink-api.ts declares and describes it.
import {Box, measureElement, Text, useStdout, type DOMElement} from 'ink';
import {createElement, useLayoutEffect, useReducer, useRef, useState} from 'react';
import type {ReactElement} from 'react';
import {entryStyles, resizeEntry, viewOf, type Entry} from '../entry/index.ts';
import {endOf} from '../model/field.ts';
import {findScreen} from '../model/screen.ts';
import type {Screen} from '../model/types.ts';
import {printable, textWidth} from '../model/width.ts';
import type {Hooks, ScreenSource} from './api.ts';
import type * as Api from './ink-api.ts';
import {InkForm} from './ink-form.ts';
import {useKeys} from './ink-input.ts';
import {RowOfCells, textProps} from './ink-row.ts';
import {LiveScreen, requireHooks} from './live-screen.ts';
import {rowsOf} from './rows.ts';
import {screenFileOf} from './source.ts';

/** Messages wrap, and would be hard to read in less. */
const leastWidth = 30;

function naturalWidth({text, fields, colors}: Screen): number {
  const least = colors.reduce((most, {col, width}) => Math.max(most, col + width), leastWidth);
  return Math.max(least, ...text.map(textWidth), ...fields.map((field) => endOf(field) + 1));
}

function messageLine({error, hasFocus, form, current}: Entry): ReactElement {
  const message = error || (hasFocus && form.fields[current]?.help) || ' ';
  const props = textProps(error ? entryStyles.error : entryStyles.message);
  const {backgroundColor} = props;
  const text = createElement(Text, props, printable(message));
  return createElement(Box, {backgroundColor, paddingX: 1}, text);
}

function cellRows(entry: Entry): ReactElement[] {
  const view = viewOf(entry);
  // The last is the engine's message line, which cannot wrap.
  return rowsOf(view)
    .slice(0, -1)
    .map((row, key) => {
      const cursor = view.cursor?.row === key ? view.cursor.col : undefined;
      return createElement(RowOfCells, {key, row, cursor});
    });
}

function componentOf(
  source: ScreenSource,
  name?: string,
  ownHooks?: Hooks,
): (props: Api.FormProps) => ReactElement {
  const file = screenFileOf(source);
  const definition = findScreen(file, name);
  requireHooks([definition], ownHooks);
  const width = naturalWidth(definition);

  function ScreenForm(props: Api.FormProps): ReactElement {
    const {initialValues, focus = true} = props;
    const {stdout} = useStdout();
    const box = useRef<DOMElement>(null);
    const [, refresh] = useReducer((count: number) => count + 1, 0);
    const [form] = useState(
      () => new InkForm(new LiveScreen(definition, file.charset, initialValues), refresh),
    );
    const {screen} = form;

    useLayoutEffect(() => {
      form.props = {...props, hooks: {...ownHooks, ...props.hooks}};
      const {entry} = screen;
      const cols = measureElement(box.current!).width;
      // Ink clears the whole terminal for each frame that fills it.
      const rows = Math.max(2, Math.min(entry.form.rows + 1, (stdout.rows || Infinity) - 1));
      if (rows === entry.size.rows && cols === entry.size.cols) return;
      screen.entry = resizeEntry(entry, {rows, cols});
      refresh();
    });
    useLayoutEffect(() => {
      stdout.on('resize', refresh);
      return () => void stdout.off('resize', refresh);
    }, [stdout]);
    useKeys(form, focus);

    // Until it has been measured, the form takes the room that it wants.
    if (!box.current) {
      screen.entry = resizeEntry(screen.entry, {rows: screen.entry.form.rows + 1, cols: width});
    }
    const entry = focus ? screen.entry : {...screen.entry, hasFocus: false};
    const layout = {ref: box, width, flexDirection: 'column'} as const;
    // The outer box is a row, in which the form can shrink to fit.
    return createElement(Box, {}, createElement(Box, layout, cellRows(entry), messageLine(entry)));
  }
  return Object.assign(ScreenForm, {displayName: `${definition.name}Form`});
}

// The type of the record is the caller's word, hence the cast.
export const screenComponent = componentOf as typeof Api.screenComponent;
