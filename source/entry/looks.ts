// This file chooses a field's styles, to stand out from the colours around it and from each other.
import {pairOf, rowStyles, screenStyle} from '../model/text/color.ts';
import {backgroundOf, colors, foregroundOf, markOf, style} from '../model/text/style.ts';
import type {Color, Mark, Style} from '../model/text/style.ts';
import {bodyCol} from '../model/screen/field.ts';
import {isFreeText, holdsMoment, isButton, kindOf} from '../model/screen/field-kinds.ts';
import type {Field, Screen} from '../model/screen/types.ts';
import {isDisplay} from './item.ts';

/**
 * A field has one style for each of its states. They are chosen once, and the `Form` keeps them.
 */
export type Looks = Readonly<{
  resting: Style;
  dimmed: Style;
  focused: Style;
  selected: Style;
  label: Style;
  dimmedLabel: Style;
}>;
type InkAndPaper = readonly [foreground: Color, background: Color];

// Each list is in order of preference.
// prettier-ignore
const choices = {
  resting: [['black', 'cyan'], ['white', 'blue'], ['white', 'black'], ['white', 'brown']],
  button: [['black', 'green'], ['black', 'cyan'], ['white', 'blue'], ['white', 'black']],
  dimmed: [['darkgray', 'black'], ['darkgray', 'blue'], ['darkgray', 'brown']],
  focused: [['black', 'lightgray'], ['white', 'black'], ['white', 'brown'], ['white', 'blue']],
  selected: [['white', 'magenta'], ['white', 'red'], ['black', 'cyan']],
} as const;

/** A terminal with eight colours shows a bright one as its dim twin. */
const hueOf = (color: Color): number => colors.indexOf(color) % 8;

export const isLight = (color: Color): boolean =>
  color === 'cyan' || color === 'lightgray' || colors.indexOf(color) > colors.indexOf('lightblue');

/**
 * This picks the first pair whose background is unlike `taken` and, if possible, unlike `around`.
 */
function standingOut(pairs: readonly InkAndPaper[], around: Color[], taken: Color[]): InkAndPaper {
  const unlike = (others: Color[]): InkAndPaper | undefined =>
    pairs.find(([, background]) => !others.map(hueOf).includes(hueOf(background)));
  return unlike([...around, ...taken]) ?? unlike(taken)!;
}

function entryPair(field: Field, around: Color[]): InkAndPaper {
  const {foreground, background} = pairOf(field.color);
  if (background) return [foreground ?? (isLight(background) ? 'black' : 'white'), background];
  const pairs = isButton(field) ? choices.button : choices.resting;
  const usual = standingOut(pairs, around, foreground ? [foreground] : []);
  return [foreground ?? usual[0], usual[1]];
}

function displayPair({color}: Field, under: Style): InkAndPaper {
  const {foreground, background = backgroundOf(under)!} = pairOf(color);
  if (foreground || !isLight(background)) return [foreground ?? 'yellow', background];
  const text = foregroundOf(under)!;
  const suits = background === backgroundOf(under) && hueOf(text) !== hueOf(background);
  return [suits ? text : 'black', background];
}

const greyedOn = (paper: Color): InkAndPaper => [
  paper === 'darkgray' ? 'lightgray' : 'darkgray',
  paper,
];

/** Without colours, a placeholder lacks the underline that a value has. */
export const placeholderStyle = (field: Style): Style => style(...greyedOn(backgroundOf(field)!));

/** A label's hot letter gets a colour that differs from the label's text and background. */
export function hotStyle(label: Style): Style {
  const paper = backgroundOf(label)!;
  const [usual, other]: InkAndPaper = isLight(paper) ? ['red', 'blue'] : ['yellow', 'white'];
  const blends = usual === foregroundOf(label) || hueOf(usual) === hueOf(paper);
  return style(
    blends ? other : usual,
    paper,
    markOf(label) === 'reverse' ? 'reverse' : 'underline',
  );
}

export function looksOf(screen: Pick<Screen, 'color' | 'colors'>, field: Field): Looks {
  const [styles, base] = [rowStyles(screen, field.row), screenStyle(screen)];
  const around: Color[] = [];
  const start = bodyCol(field);
  for (let col = Math.max(0, start - 1); col <= start + field.width; col++) {
    around.push(backgroundOf(styles[col] ?? base)!);
  }
  const shows = isDisplay(field);
  const resting = shows ? displayPair(field, styles[start] ?? base) : entryPair(field, around);
  const [, paper] = resting;
  // A button's brackets show where it is, and a dark box would look like a hole.
  const ground = isButton(field) ? backgroundOf(styles[start] ?? base)! : shows && paper;
  const dimmed = ground ? greyedOn(ground) : standingOut(choices.dimmed, around, [paper]);
  const focused = standingOut(choices.focused, around, [paper]);
  const selected = standingOut(choices.selected, around, [paper, focused[1]]);
  const marked = (pair: InkAndPaper, mark: Mark): Style => style(...pair, mark);
  const mark = isFreeText(field) || holdsMoment(field) ? 'underline' : 'bold';
  const label = styles[kindOf(field).label === 'after' ? start + field.width : field.col] ?? base;
  return {
    resting: marked(resting, shows ? 'bold' : mark),
    dimmed: marked(dimmed, 'plain'),
    focused: marked(focused, mark),
    selected: marked(selected, 'reverse'),
    label,
    dimmedLabel: marked(greyedOn(backgroundOf(label)!), 'plain'),
  };
}
