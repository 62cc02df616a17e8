import {Box} from 'ink';
import type {ReactElement} from 'react';
import type {Span} from '../../model/text/style.ts';
import {Spans} from './styled.tsx';

export type BarContent = {left: readonly Span[]; right: readonly Span[]};

/** The menu bar and the status line. */
export function Bar({left, right}: BarContent): ReactElement {
  return (
    <Box justifyContent="space-between" width="100%">
      <Spans spans={left} />
      <Spans spans={right} />
    </Box>
  );
}
