// These components draw a dialog's frame, text, boxes, list and buttons.
import {Box} from 'ink';
import type {ReactElement} from 'react';
import {textWidth} from '../../model/text/width.ts';
import {applies, boxesOf, buttonsOf, entriesOf, hintOf} from '../dialog/state.ts';
import type {Box as FormBox, Dialog} from '../dialog/types.ts';
import {fit} from '../../model/text/fit.ts';
import {labelSpans} from '../hot-letter.ts';
import {theme} from '../theme.ts';
import {BoxValue} from './box-value.tsx';
import {Paragraphs} from './bars.tsx';
import {Spans, Styled, Tagged} from './styled.tsx';

/** `room` is how many boxes, or entries of the list, may be shown at once. */
type DialogProps<Host> = {dialog: Dialog<Host>; width: number; room: number};

const margin = 2;

export function dialogWidth<Host>({form}: Dialog<Host>, cols: number): number {
  return Math.min((form.width ?? 46) + 2 * margin + 2, cols - 2);
}

/** Chooses the first of `count` lines to show in `room` lines, so that `current` is in sight. */
export function firstShown(current: number, count: number, room: number): number {
  return Math.max(0, Math.min(count - room, current - Math.floor(room / 2)));
}

function linesOf(boxes: readonly FormBox[]): FormBox[][] {
  const lines: FormBox[][] = [];
  for (const box of boxes) {
    if (box.beside) lines.at(-1)?.push(box);
    else lines.push([box]);
  }
  return lines;
}

function shownValue(box: FormBox, value: string): string {
  return box.kind === 'text' && box.disguise ? box.disguise(value) : value;
}

/** The boxes that are not check boxes share the room that is left on the line. */
function BoxLine<Host>(
  props: DialogProps<Host> & {line: FormBox[]; labelWidth: number},
): ReactElement {
  const {dialog, width, line, labelWidth} = props;
  const labels = line.map(({label}, index) =>
    index === 0 ? label + ' '.repeat(labelWidth - textWidth(label)) : `   ${label} `,
  );
  const checks = line.filter(({kind}) => kind === 'check').length;
  const spare = width - textWidth(labels.join('')) - 3 * checks;
  const sharers = line.length - checks;
  const leadWidth = sharers > 1 ? dialog.form.leadWidth : undefined;
  const lead = leadWidth && Math.min(leadWidth, Math.floor(width / 3));
  const share = Math.floor(lead ? (spare - lead) / (sharers - 1) : spare / sharers);
  return (
    <Box>
      {line.map((box, index) => {
        const isFocused = boxesOf(dialog)[dialog.focus] === box;
        const doesApply = applies(box, dialog.values);
        const style = isFocused ? theme.panelFocus : theme.panel;
        return (
          <Box key={box.id} flexShrink={0}>
            <Styled style={doesApply ? style : theme.panelDim}>{labels[index]}</Styled>
            <BoxValue
              box={box}
              index={boxesOf(dialog).indexOf(box)}
              value={shownValue(box, dialog.values[box.id] ?? '')}
              width={index === 0 ? spare - share * (sharers - 1) : share}
              applies={doesApply}
              caret={isFocused ? dialog.caret : undefined}
            />
          </Box>
        );
      })}
    </Box>
  );
}

function Boxes<Host>(props: DialogProps<Host>): ReactElement {
  const {dialog, room} = props;
  const lines = linesOf(boxesOf(dialog).filter(({shown}) => shown?.(dialog.values) ?? true));
  const labelWidth = Math.max(...lines.map(([box]) => textWidth(box?.label ?? ''))) + 2;
  const focused = boxesOf(dialog)[dialog.focus];
  const current = focused ? lines.findIndex((line) => line.includes(focused)) : lines.length;
  const first = firstShown(current, lines.length, room);
  return (
    <>
      {lines.slice(first, first + room).map((line) => (
        <BoxLine key={line[0]?.id} {...props} line={line} labelWidth={labelWidth} />
      ))}
    </>
  );
}

function List<Host>({dialog, width, room}: DialogProps<Host>): ReactElement {
  const entries = entriesOf(dialog);
  const {listRows = 12, boxes, scrolls} = dialog.form;
  // A list that typing narrows keeps its height.
  const height = Math.min(room, listRows, boxes ? listRows : Math.max(1, entries.length));
  const first = scrolls ? dialog.listIndex : firstShown(dialog.listIndex, entries.length, height);
  const edges = [first > 0 ? '▲' : ' ', first + height < entries.length ? '▼' : ' '];
  const lines = Array.from({length: height}, (_, line) => {
    const entry = entries[first + line];
    const detail = fit(entry?.detail ?? '', Math.floor(width / 2));
    const label = fit(
      entry?.label ?? (line === 0 ? 'Nothing matches.' : ''),
      width - 4 - textWidth(detail),
    );
    const gap = ' '.repeat(width - 3 - textWidth(label) - textWidth(detail));
    const edge = line === 0 ? edges[0] : line === height - 1 ? edges[1] : ' ';
    const isChosen = entry && !scrolls && first + line === dialog.listIndex;
    const style = isChosen ? theme.chosen : theme.list;
    return (
      <Tagged key={line} tag={`entry:${first + line}`}>
        <Styled style={style}>{` ${label}${gap}${detail} ${edge}`}</Styled>
      </Tagged>
    );
  });
  return <>{lines}</>;
}

function Buttons<Host>({dialog}: DialogProps<Host>): ReactElement {
  const focused = dialog.focus - boxesOf(dialog).length;
  return (
    <Box justifyContent="center" columnGap={2} flexWrap="wrap">
      {buttonsOf(dialog).map(({label}, index) => (
        <Tagged key={label} tag={`button:${index}`}>
          <Spans
            spans={
              index === focused
                ? labelSpans(`[ ${label} ]`, theme.chosen, theme.chosenHot)
                : labelSpans(`[ ${label} ]`, theme.panel, theme.panelHot)
            }
          />
        </Tagged>
      ))}
    </Box>
  );
}

export function DialogWindow<Host>({dialog, width, room}: DialogProps<Host>): ReactElement {
  const {form, objection} = dialog;
  const inner = {dialog, width: width - 2 * margin - 2, room};
  const boxes = boxesOf(dialog);
  const hint = hintOf([...boxes, ...form.buttons][dialog.focus], dialog.values) ?? '';
  const hasHints = boxes.some((box) => box.hint);
  return (
    <Box borderStyle="double" flexDirection="column" width={width} paddingX={margin} paddingTop={1}>
      <Box position="absolute" marginTop={-2} width={inner.width} justifyContent="center">
        <Styled style={theme.panel}> {fit(form.title, inner.width - 2)} </Styled>
      </Box>
      {form.text && (
        <Box marginBottom={(form.boxes ?? form.list) ? 1 : 0}>
          <Paragraphs width={inner.width} text={form.text} style={theme.panel} />
        </Box>
      )}
      {form.boxes && <Boxes {...inner} />}
      {form.sample && (
        <Box marginTop={1} justifyContent="center">
          <Spans spans={form.sample(dialog.values)} />
        </Box>
      )}
      {form.list && (
        <Box flexDirection="column" marginTop={form.boxes ? 1 : 0}>
          <List {...inner} />
        </Box>
      )}
      <Box marginTop={(objection ?? hasHints) ? 1 : 0} minHeight={hasHints ? 2 : 1}>
        <Paragraphs
          width={inner.width}
          text={objection ?? hint}
          style={objection ? theme.panelError : theme.panel}
        />
      </Box>
      <Buttons {...inner} />
    </Box>
  );
}
