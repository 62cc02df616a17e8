// The theme holds the styles of the painter's bars, menus, dialogs and fields.
import {style} from '../model/text/style.ts';

/** A style's third argument, its mark, tells it apart on a terminal without colours. */
export const theme = {
  canvas: style('lightgray', 'blue'),
  outside: style('darkgray', 'black'),
  field: style('lightcyan', 'blue', 'underline'),
  selectedField: style('yellow', 'blue', 'reverse'),
  control: style('black', 'cyan'),
  idleField: style('darkgray', 'black'),
  selection: style('white', 'magenta', 'reverse'),
  movingField: style('black', 'green', 'reverse'),
  blockedField: style('white', 'red', 'reverse'),

  bar: style('black', 'lightgray', 'reverse'),
  barHot: style('red', 'lightgray', 'reverse-underline'),
  barChosen: style('black', 'green'),
  barChosenHot: style('red', 'green', 'underline'),

  panel: style('black', 'lightgray'),
  panelHot: style('red', 'lightgray', 'underline'),
  panelDim: style('darkgray', 'lightgray'),
  panelError: style('red', 'lightgray', 'bold'),
  panelFocus: style('black', 'lightgray', 'bold'),
  chosen: style('black', 'green', 'reverse'),
  chosenHot: style('red', 'green', 'reverse-underline'),
  box: style('blue', 'lightgray', 'underline'),
  emptyBox: style('darkgray', 'lightgray'),
  focusedBox: style('white', 'blue', 'underline'),
  list: style('black', 'cyan'),
  shadow: style('darkgray', 'black'),

  note: style('black', 'cyan', 'reverse'),
  warning: style('white', 'red', 'reverse'),
};
