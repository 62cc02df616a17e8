// These components give Ink's text a `Style`, and a tag by which a click finds its target.
import {Text, Transform} from 'ink';
import type {ReactElement, ReactNode} from 'react';
import {backgroundOf, foregroundOf, markOf, type Span, type Style} from '../../model/text/style.ts';
import {inkColor} from '../../terminal/pen.ts';

/** A style's mark, such as reverse, reaches the terminal layer as one of Ink's text effects. */
export function Styled({style, children}: {style: Style; children: ReactNode}): ReactElement {
  const mark = markOf(style);
  return (
    <Text
      color={inkColor(foregroundOf(style))}
      backgroundColor={inkColor(backgroundOf(style))}
      inverse={mark.startsWith('reverse')}
      underline={mark.endsWith('underline')}
      bold={mark === 'bold'}
    >
      {children}
    </Text>
  );
}

export function Spans({spans}: {spans: readonly Span[]}): ReactElement {
  return (
    <Text>
      {spans.map(({text, style}, index) => (
        <Styled key={index} style={style}>
          {text}
        </Styled>
      ))}
    </Text>
  );
}

/**
 * The tag travels as a terminal hyperlink, so its cells can be found wherever Ink lays them out.
 */
export function Tagged({tag, children}: {tag: string; children: ReactNode}): ReactElement {
  return (
    <Transform transform={(line) => `\x1b]8;;${tag}\x07${line}\x1b]8;;\x07`}>{children}</Transform>
  );
}
