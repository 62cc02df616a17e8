// A scheme colours the bars, menus and dialogs. The canvas always shows the screen's own colours.
import {markOf, style, type Color} from '../model/text/style.ts';
import {theme} from './theme.ts';

type TextOnPaper = readonly [text?: Color, paper?: Color];
type Scheme = Record<'bar' | 'panel' | 'chosen' | 'focused' | 'list', TextOnPaper> &
  Partial<Record<'hot' | 'chosenHot' | 'dim' | 'value' | 'error', Color>>;

// prettier-ignore
const schemes: Record<string, Scheme> = {
  midnight: {
    bar: ['lightgray', 'black'], panel: ['lightgray', 'black'], chosen: ['black', 'cyan'],
    focused: ['white', 'blue'], list: ['white', 'blue'],
    hot: 'lightcyan', chosenHot: 'white', dim: 'darkgray', value: 'white', error: 'lightred',
  },
  ocean: {
    bar: ['black', 'cyan'], panel: ['black', 'cyan'], chosen: ['white', 'black'],
    focused: ['white', 'blue'], list: ['lightcyan', 'blue'],
    hot: 'yellow', chosenHot: 'yellow', dim: 'darkgray', value: 'blue', error: 'red',
  },
  amber: {
    bar: ['yellow', 'black'], panel: ['yellow', 'black'], chosen: ['black', 'brown'],
    focused: ['black', 'lightgray'], list: ['yellow', 'black'],
    hot: 'white', chosenHot: 'white', dim: 'brown', value: 'white', error: 'lightred',
  },
  plain: {bar: [], panel: [], chosen: [], focused: [], list: []},
};

export const schemeNames = ['classic', ...Object.keys(schemes)];

const classic = {...theme};

function pairsOf(scheme: Scheme): Partial<Record<keyof typeof theme, TextOnPaper>> {
  const {bar, panel, chosen, focused, list, hot, dim} = scheme;
  const chosenHot: TextOnPaper = [scheme.chosenHot, chosen[1]];
  const onPanel = (text?: Color): TextOnPaper => [text, panel[1]];
  return {
    bar,
    barHot: [hot, bar[1]],
    barChosen: chosen,
    barChosenHot: chosenHot,
    panel,
    panelHot: onPanel(hot),
    panelDim: onPanel(dim),
    panelError: onPanel(scheme.error),
    panelFocus: panel,
    chosen,
    chosenHot,
    box: onPanel(scheme.value),
    emptyBox: onPanel(dim),
    focusedBox: focused,
    list,
  };
}

/** Changes `theme` in place, for all that is drawn from now on. */
export function useScheme(name: string): void {
  Object.assign(theme, classic);
  const scheme = schemes[name];
  for (const [key, [text, paper]] of Object.entries(scheme ? pairsOf(scheme) : {})) {
    const part = key as keyof typeof theme;
    theme[part] = style(text, paper, markOf(classic[part]));
  }
}
