// The menu bar apart from its commands, which the first frame does not wait for.
import {plainLabel} from '../../model/control.ts';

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

/** Where a title begins on the bar. With no index, where the last one ends. */
export function menuColumn(index?: number): number {
  const before = Object.values(titles).slice(0, index);
  return before.reduce((col, title) => col + plainLabel(title).length + 2, 0);
}
