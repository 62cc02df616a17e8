import {Box} from 'ink';
import type {ReactElement} from 'react';
import type {Style} from '../../model/text/style.ts';
import {wrap} from '../../model/text/wrap.ts';
import {Styled} from './styled.tsx';

type Props = {text: string; style: Style; width: number};

/** Wrapped here, since Ink would carry the blank after a full line to the next. */
export function Paragraphs({text, style, width}: Props): ReactElement {
  const lines = text.split('\n').flatMap((paragraph) => wrap(paragraph, width));
  return <Styled style={style}>{lines.join('\n')}</Styled>;
}

export function Message(props: Props): ReactElement {
  return (
    <Box paddingX={1}>
      <Paragraphs {...props} width={props.width - 2} />
    </Box>
  );
}
