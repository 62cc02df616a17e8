// This component draws an open pull-down menu.
import {Box} from 'ink';
import type {ReactElement} from 'react';
import {plainLabel} from '../../model/screen/label.ts';
import {labelSpans} from '../hot-letter.ts';
import {theme} from '../theme.ts';
import {firstShown} from './dialog.tsx';
import {Spans, Tagged} from './styled.tsx';

export type ShownMenuItem = {label: string; shortcut: string; enabled: boolean};
export type MenuContent = {
  items: readonly ShownMenuItem[];
  chosen: number;
  /** At most this many items fit on the terminal. */
  room?: number;
};

export function menuWidth({items}: MenuContent): number {
  const longest = (text: (item: ShownMenuItem) => string): number =>
    Math.max(...items.map((item) => text(item).length));
  return longest(({label}) => plainLabel(label)) + longest(({shortcut}) => shortcut) + 7;
}

export function Menu(content: MenuContent): ReactElement {
  const inside = menuWidth(content) - 2;
  const {items, chosen, room = items.length} = content;
  const first = firstShown(chosen, items.length, room);
  return (
    <Box borderStyle="single" flexDirection="column">
      {items.slice(first, first + room).map(({label, shortcut, enabled}, line) => {
        const index = first + line;
        const isChosen = index === content.chosen;
        const usual = enabled ? theme.panel : theme.panelDim;
        const style = isChosen ? theme.chosen : usual;
        const hot = isChosen ? theme.chosenHot : theme.panelHot;
        const rest = `${shortcut} `.padStart(inside - 1 - plainLabel(label).length);
        return (
          <Tagged key={label} tag={`item:${index}`}>
            <Spans spans={labelSpans(` ${label}${rest}`, style, enabled ? hot : style)} />
          </Tagged>
        );
      })}
    </Box>
  );
}
