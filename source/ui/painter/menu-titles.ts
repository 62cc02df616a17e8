// The menus' titles are kept apart from their commands, which the first frame does not wait for.
import {plainLabel} from '../../model/screen/label.ts';

export const titles = {
  screen: '&Screen',
  edit: '&Edit',
  field: '&Field',
  draw: '&Draw',
  test: '&Test',
  code: '&Code',
  help: '&Help',
  quit: '&Quit',
};

/** On a narrower terminal, titles with a blank on each side would crowd out the CodeBase switch. */
const roomyCols = 65;

export const paddedTitles = (cols: number): string[] =>
  Object.values(titles).map((title) => (cols < roomyCols ? ` ${title}` : ` ${title} `));

/**
 * Gives the column where a title begins. With no index, it gives the column where the last one
 * ends.
 */
export function menuColumn(cols: number, index?: number): number {
  return paddedTitles(cols).slice(0, index).map(plainLabel).join('').length;
}
