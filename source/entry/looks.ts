// The styles of a field, chosen to stand out from the colours around it and from each other.
import {pairOf, rowStyles, screenStyle} from '../model/color.ts';
import {backgroundOf, colors, foregroundOf, style} from '../model/style.ts';
import type {Color, Mark, Style} from '../model/style.ts';
import type {Field, Screen} from '../model/types.ts';
import {isDisplay} from './item.ts';

export type Looks = Readonly<{resting: Style; dimmed: Style; focused: Style; selected: Style}>;
type Pair = readonly [foreground: Color, background: Color];

// Each list is in order of preference.
// prettier-ignore
const choices = {
  resting: [['black', 'cyan'], ['white', 'blue'], ['white', 'black'], ['white', 'brown']],
  dimmed: [['darkgray', 'black'], ['darkgray', 'blue'], ['darkgray', 'brown']],
  focused: [['black', 'lightgray'], ['white', 'black'], ['white', 'brown'], ['white', 'blue']],
  selected: [['white', 'magenta'], ['white', 'red'], ['black', 'cyan']],
} as const;

/** A terminal with eight colours shows a bright one as its dim twin. */
const hueOf = (color: Color): number => colors.indexOf(color) % 8;

const isLight = (color: Color): boolean =>
  color === 'cyan' || color === 'lightgray' || colors.indexOf(color) > colors.indexOf('lightblue');

/** The first whose background is unlike `taken` and, if any can be, unlike `around`. */
function standingOut(pairs: readonly Pair[], around: Color[], taken: Color[]): Pair {
  const unlike = (others: Color[]): Pair | undefined =>
    pairs.find(([, background]) => !others.map(hueOf).includes(hueOf(background)));
  return unlike([...around, ...taken]) ?? unlike(taken)!;
}

function entryPair({color}: Field, around: Color[]): Pair {
  const {foreground, background} = pairOf(color);
  if (background) return [foreground ?? (isLight(background) ? 'black' : 'white'), background];
  const usual = standingOut(choices.resting, around, foreground ? [foreground] : []);
  return [foreground ?? usual[0], usual[1]];
}

function displayPair({color}: Field, under: Style): Pair {
  const {foreground, background = backgroundOf(under)!} = pairOf(color);
  if (foreground || !isLight(background)) return [foreground ?? 'yellow', background];
  const text = foregroundOf(under)!;
  const suits = background === backgroundOf(under) && hueOf(text) !== hueOf(background);
  return [suits ? text : 'black', background];
}

export function looksOf(screen: Pick<Screen, 'color' | 'colors'>, field: Field): Looks {
  const [styles, base] = [rowStyles(screen, field.row), screenStyle(screen)];
  const around: Color[] = [];
  for (let col = Math.max(0, field.col - 1); col <= field.col + field.width; col++) {
    around.push(backgroundOf(styles[col] ?? base)!);
  }
  const shows = isDisplay(field);
  const resting = shows ? displayPair(field, styles[field.col] ?? base) : entryPair(field, around);
  const [, paper] = resting;
  const dimmed: Pair = shows
    ? [paper === 'darkgray' ? 'lightgray' : 'darkgray', paper]
    : standingOut(choices.dimmed, around, [paper]);
  const focused = standingOut(choices.focused, around, [paper]);
  const selected = standingOut(choices.selected, around, [paper, focused[1]]);
  const marked = (pair: Pair, mark: Mark): Style => style(...pair, mark);
  return {
    resting: marked(resting, shows ? 'bold' : 'underline'),
    dimmed: marked(dimmed, 'plain'),
    focused: marked(focused, 'underline'),
    selected: marked(selected, 'reverse'),
  };
}
