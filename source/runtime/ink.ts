// This is the entry point of scrpaint/runtime/ink, which ink-api.ts declares and describes.
import {Box, measureElement, Text, useStdout, type DOMElement} from 'ink';
import {createElement, useLayoutEffect, useReducer, useRef, useState} from 'react';
import type {ReactElement} from 'react';
import {desktopView, entryStyles, resizeDesktop, withEntry} from '../entry/index.ts';
import type {Desktop, Entry} from '../entry/index.ts';
import {withLocale} from '../model/locale/checks.ts';
import {reachAmong} from '../model/screen/reach.ts';
import {joinWizard} from '../model/screen/wizard.ts';
import {findScreen, mainScreenOf} from '../model/screen/screen.ts';
import {printable} from '../model/text/width.ts';
import type {Hooks, ScreenSource} from './api.ts';
import type * as Api from './ink-api.ts';
import {offerChoices} from './ink/choices.ts';
import {InkForm} from './ink/form.ts';
import {useKeys, useSameInk} from './ink/input.ts';
import {RowOfCells, textProps} from './ink/row.ts';
import {naturalSize} from './ink/size.ts';
import {LiveDesktop} from './live-desktop.ts';
import {LiveFile, requireHooks} from './live-file.ts';
import {terminalRowsOf} from './rows.ts';
import {screenFileOf} from './source.ts';

const topEntry = ({entries, stack}: Desktop): Entry => entries[stack.at(-1)!]!;

function messageLine({error, hasFocus, form, current}: Entry): ReactElement {
  const message = error || (hasFocus && form.fields[current]?.help) || ' ';
  const props = textProps(error ? entryStyles.error : entryStyles.message);
  const {backgroundColor} = props;
  const text = createElement(Text, props, printable(message));
  return createElement(Box, {backgroundColor, paddingX: 1}, text);
}

function cellRows(desktop: Desktop): ReactElement[] {
  const view = desktopView({...desktop, isEmbedded: true});
  // The last row is dropped. It is the engine's message line, which cannot wrap.
  return terminalRowsOf(view)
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
  const file = joinWizard(screenFileOf(source));
  const definition = name === undefined ? mainScreenOf(file.screens) : findScreen(file, name);
  requireHooks(reachAmong(file.screens)([definition]), ownHooks);

  function ScreenForm(props: Api.FormProps): ReactElement {
    const {initialValues, focus = true, mouse} = props;
    const {stdout} = useStdout();
    const box = useRef<DOMElement>(null);
    const [, refresh] = useReducer((count: number) => count + 1, 0);
    const [form] = useState(() => {
      const held = new LiveFile(withLocale(file, props, `${definition.name}Form`));
      const live = new LiveDesktop(held, definition, initialValues);
      offerChoices(live, props.choices);
      return new InkForm(live, refresh, () => stdout.isTTY && stdout.write('\x07'), props.editKeys);
    });
    const {live} = form;
    const [natural] = useState(() => naturalSize(live.desktop));

    const offered = useRef(props.choices);
    useLayoutEffect(() => {
      if (offerChoices(live, props.choices, offered.current)) refresh();
      offered.current = props.choices;
    }, [props.choices]);
    useLayoutEffect(() => {
      form.props = {...props, hooks: {...ownHooks, ...props.hooks}};
      form.rendered();
      const {size} = live.desktop;
      const cols = measureElement(box.current!).width;
      // Ink clears the whole terminal for each frame that fills it.
      const rows = Math.max(2, Math.min(natural.rows, (stdout.rows || Infinity) - 1));
      if (rows === size.rows && cols === size.cols) return;
      live.desktop = resizeDesktop(live.desktop, {rows, cols});
      refresh();
    });
    useLayoutEffect(() => {
      stdout.on('resize', refresh);
      return () => void stdout.off('resize', refresh);
    }, [stdout]);
    useSameInk(box);
    useKeys(form, focus, mouse ? box : undefined);

    // Until it has been measured, the form takes the room that it wants.
    if (!box.current) live.desktop = resizeDesktop(live.desktop, natural);
    const entry = focus ? topEntry(live.desktop) : {...topEntry(live.desktop), hasFocus: false};
    const rows = cellRows(withEntry(live.desktop, entry));
    const layout = {ref: box, width: natural.cols, flexDirection: 'column'} as const;
    // The outer box is a row, in which the form can shrink to fit.
    return createElement(Box, {}, createElement(Box, layout, rows, messageLine(entry)));
  }
  return Object.assign(ScreenForm, {displayName: `${definition.name}Form`});
}

// The cast is needed because only the caller knows the type of its record.
export const screenComponent = componentOf as typeof Api.screenComponent;
