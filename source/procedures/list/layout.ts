// How a list's records are drawn: in columns, or each as a painted screen.
import type {Line} from '../../entry/line.ts';
import type {Values} from '../../model/app/values.ts';
import {pairOf, rowStyles, screenStyle} from '../../model/text/color.ts';
import {isLight} from '../../entry/looks.ts';
import {backgroundOf, foregroundOf, style, type Style} from '../../model/text/style.ts';
import type {Field, Screen} from '../../model/screen/types.ts';

export type ListStyles = Readonly<Record<'text' | 'heading' | 'rule' | 'bar' | 'idleBar', Style>>;

export type RecordLayout = {
  /** The rows that the headings take, and those that each record does. */
  readonly headingRows: number;
  readonly recordRows: number;
  /** The lines of the headings and then of the records, each `cols` wide. */
  draw(records: readonly Values[], cols: number, styles: ListStyles): Line[];
  /** Whether there is more to either side, as it was last drawn. */
  readonly canScroll: boolean;
  scroll(by: 1 | -1): void;
};

/** A list is drawn in the list field's own `color`, or else in that of the screen under it. */
export function stylesOf(screen: Screen, list: Field): ListStyles {
  const under = rowStyles(screen, list.row)[list.col] ?? screenStyle(screen);
  const {foreground, background: paper = backgroundOf(under)!} = pairOf(list.color);
  const isPale = isLight(paper);
  const usualInk = paper === backgroundOf(under) ? foregroundOf(under) : isPale ? 'black' : 'white';
  return {
    text: style(foreground ?? usualInk, paper),
    heading: style(isPale ? 'blue' : 'yellow', paper, 'bold'),
    rule: style(isPale ? 'darkgray' : 'cyan', paper),
    bar: isPale ? style('white', 'blue', 'reverse') : style('black', 'cyan', 'reverse'),
    idleBar: style('white', paper === 'black' ? 'blue' : 'black', 'underline'),
  };
}
