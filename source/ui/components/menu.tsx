import {Box} from 'ink';
import type {ReactElement} from 'react';
import {labelSpans, plainLabel} from '../hot-letter.ts';
import {theme} from '../theme.ts';
import {Spans, Tagged} from './styled.tsx';

export type MenuItem = {label: string; shortcut: string; enabled: boolean};
export type MenuContent = {items: readonly MenuItem[]; chosen: number};

export function menuWidth({items}: MenuContent): number {
  const longest = (text: (item: MenuItem) => string): number =>
    Math.max(...items.map((item) => text(item).length));
  return longest(({label}) => plainLabel(label)) + longest(({shortcut}) => shortcut) + 7;
}

export function Menu(content: MenuContent): ReactElement {
  const inside = menuWidth(content) - 2;
  return (
    <Box borderStyle="single" flexDirection="column">
      {content.items.map(({label, shortcut, enabled}, index) => {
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
