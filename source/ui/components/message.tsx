import {Box} from 'ink';
import type {ReactElement} from 'react';
import type {Style} from '../../model/style.ts';
import {printable} from '../../model/width.ts';
import {Styled} from './styled.tsx';

export function Paragraphs({text, style}: {text: string; style: Style}): ReactElement {
  return <Styled style={style}>{text.split('\n').map(printable).join('\n')}</Styled>;
}

export function Message(props: {text: string; style: Style}): ReactElement {
  return (
    <Box paddingX={1}>
      <Paragraphs {...props} />
    </Box>
  );
}
