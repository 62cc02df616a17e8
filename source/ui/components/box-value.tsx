// This component draws the value in a dialog's box. It takes no keys, since the painter's state
// does.
import {Text} from 'ink';
import type {ReactElement} from 'react';
import type {Style} from '../../model/text/style.ts';
import {textWidth} from '../../model/text/width.ts';
import type {Box, BoxCaret} from '../dialog/types.ts';
import {fit, sliceCells} from '../../model/text/fit.ts';
import {theme} from '../theme.ts';
import {Styled, Tagged} from './styled.tsx';

type BoxValueProps = {
  box: Box;
  index: number;
  value: string;
  width: number;
  applies: boolean;
  caret?: BoxCaret;
};

function Padded(props: {text: string; width: number; lit?: boolean; style: Style}): ReactElement {
  const {text, width, lit, style} = props;
  const blanks = ' '.repeat(Math.max(0, width - textWidth(text)));
  return (
    <Text>
      <Styled style={lit ? theme.chosen : style}>{text}</Styled>
      <Styled style={style}>{blanks}</Styled>
    </Text>
  );
}

function contentOf({
  box,
  value,
  width,
  applies,
  caret,
}: BoxValueProps): [line: ReactElement, cursor: number] {
  const active = caret ? theme.focusedBox : theme.box;
  const style = applies ? active : theme.panelDim;
  if (box.kind === 'check')
    return [<Padded text={value ? '[X]' : '[ ]'} width={3} style={style} />, 1];
  if (box.kind === 'choice') {
    const label = box.choices.find((choice) => choice.value === value)?.label ?? value;
    return [
      <Padded text={applies ? fit(label, width) : ''} width={width} lit={!!caret} style={style} />,
      0,
    ];
  }
  if (!caret && !value && applies)
    return [<Styled style={theme.emptyBox}>{'·'.repeat(width)}</Styled>, 0];
  if (!caret) return [<Padded text={fit(value, width)} width={width} style={style} />, 0];
  const before = textWidth([...value].slice(0, caret.index).join(''));
  const scroll = Math.max(0, before - width + 1);
  const text = sliceCells(value, scroll, scroll + width);
  return [<Padded text={text} width={width} lit={caret.selected} style={style} />, before - scroll];
}

/** The tag tells a click which box it hit, and tells the terminal where the cursor goes. */
export function BoxValue(props: BoxValueProps): ReactElement {
  const [line, cursor] = contentOf(props);
  return (
    <Tagged tag={`box:${props.index}${props.caret ? `:cursor:${cursor}` : ''}`}>{line}</Tagged>
  );
}
