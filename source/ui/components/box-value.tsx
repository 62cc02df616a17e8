import {Text} from 'ink';
import TextInput from 'ink-text-input';
import type {ReactElement} from 'react';
import type {Style} from '../../model/style.ts';
import {textWidth} from '../../model/width.ts';
import type {Box, Caret} from '../dialog/types.ts';
import {fit, sliceCells} from '../fit.ts';
import {theme} from '../theme.ts';
import {Styled, Tagged} from './styled.tsx';

type Props = {box: Box; value: string; width: number; applies: boolean; caret?: Caret};

/** `text`, filled out to `width`, with the cell at `cursor` tagged for the terminal's cursor. */
function Line(props: {
  text: string;
  width: number;
  cursor?: number;
  lit?: boolean;
  style: Style;
}): ReactElement {
  const {text, width, cursor, lit, style} = props;
  const blanks = ' '.repeat(Math.max(0, width - textWidth(text)));
  const line = (
    <Text>
      <Styled style={lit ? theme.chosen : style}>
        {/* The store edits the value, with Home, End and Delete, so the input only shows it. */}
        <TextInput value={text} focus={false} showCursor={false} onChange={() => {}} />
      </Styled>
      <Styled style={style}>{blanks}</Styled>
    </Text>
  );
  return cursor === undefined ? line : <Tagged tag={`cursor:${cursor}`}>{line}</Tagged>;
}

export function BoxValue({box, value, width, applies, caret}: Props): ReactElement {
  const active = caret ? theme.focusedBox : theme.box;
  const style = applies ? active : theme.panelDim;
  if (box.kind === 'check') {
    return <Line text={value ? '[X]' : '[ ]'} width={3} cursor={caret && 1} style={style} />;
  }
  if (box.kind === 'choice') {
    const label = box.choices.find((choice) => choice.value === value)?.label ?? value;
    const text = applies ? fit(label, width) : '';
    return <Line text={text} width={width} cursor={caret && 0} lit={!!caret} style={style} />;
  }
  if (!caret && !value && applies)
    return <Styled style={theme.emptyBox}>{'·'.repeat(width)}</Styled>;
  if (!caret) return <Line text={fit(value, width)} width={width} style={style} />;
  const before = textWidth([...value].slice(0, caret.index).join(''));
  const scroll = Math.max(0, before - width + 1);
  const text = sliceCells(value, scroll, scroll + width);
  return (
    <Line text={text} width={width} cursor={before - scroll} lit={caret.selected} style={style} />
  );
}
