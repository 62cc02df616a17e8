import {Box, Transform} from 'ink';
import type {ReactElement} from 'react';
import type {Style} from '../../model/style.ts';
import {printable} from '../../model/width.ts';
import {Styled} from './styled.tsx';

export function Paragraphs({text, style}: {text: string; style: Style}): ReactElement {
  // Where a line fills the width exactly, Ink carries the blank after it to the next line.
  const dropCarriedBlank = (line: string): string => line.replace(/^((?:\x1b\[\d+m)*) (?! )/, '$1');
  return (
    <Transform transform={dropCarriedBlank}>
      <Styled style={style}>{text.split('\n').map(printable).join('\n')}</Styled>
    </Transform>
  );
}

export function Message(props: {text: string; style: Style}): ReactElement {
  return (
    <Box paddingX={1}>
      <Paragraphs {...props} />
    </Box>
  );
}
