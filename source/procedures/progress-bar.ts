// Lists, reports, batches and searches show this bar while they work.
import {textWidth} from '../model/text/width.ts';

/** The bar is exactly `cells` wide, whatever the width of the mark. `share` goes from 0 to 1. */
export function progressBar(cells: number, share: number, mark = '█'): string {
  const filled = mark.repeat((cells * Math.min(1, share)) / Math.max(1, textWidth(mark)));
  return filled + '░'.repeat(cells - textWidth(filled));
}
