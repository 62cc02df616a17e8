// These components draw the menu bar, the status line and messages across the terminal.
import {Box} from 'ink';
import type {ReactElement} from 'react';
import type {Span, Style} from '../../model/text/style.ts';
import {Spans, Styled} from './styled.tsx';
import {wrap} from '../../model/text/wrap.ts';

export type BarContent = {left: readonly Span[]; right: readonly Span[]};

export function Bar({left, right}: BarContent): ReactElement {
  return (
    <Box justifyContent="space-between" width="100%">
      <Spans spans={left} />
      <Spans spans={right} />
    </Box>
  );
}

type ParagraphsProps = {text: string; style: Style; width: number};

/** The text is wrapped here, since Ink would carry the blank after a full line to the next line. */
export function Paragraphs({text, style, width}: ParagraphsProps): ReactElement {
  const lines = text.split('\n').flatMap((paragraph) => wrap(paragraph, width));
  return <Styled style={style}>{lines.join('\n')}</Styled>;
}

export function Message(props: ParagraphsProps): ReactElement {
  return (
    <Box paddingX={1}>
      <Paragraphs {...props} width={props.width - 2} />
    </Box>
  );
}
