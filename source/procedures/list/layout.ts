// A list draws its records in columns, or each as a painted screen. Both layouts share these types
// and styles.
import type {Line} from '../../entry/line.ts';
import type {Values} from '../../model/app/values.ts';
import {pairOf, rowStyles, screenStyle} from '../../model/text/color.ts';
import {isLight} from '../../entry/looks.ts';
import {backgroundOf, foregroundOf, style, type Style} from '../../model/text/style.ts';
import type {Field, Screen} from '../../model/screen/types.ts';

export type ListStyles = Readonly<Record<'text' | 'heading' | 'rule' | 'bar' | 'idleBar', Style>>;

/**
 * A layout turns records into the lines of a list box, and keeps how far they have scrolled
 * sideways. Each list or child owns one.
 */
export type RecordLayout = {
  /** The headings take `headingRows` rows, and each record takes `recordRows`. */
  readonly headingRows: number;
  readonly recordRows: number;
  /** The headings come first and then the records. Each line is `cols` cells wide. */
  draw(records: readonly Values[], cols: number, styles: ListStyles): Line[];
  /** This is true if the records were wider than the box when they were last drawn. */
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
