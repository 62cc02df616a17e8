// This table gives the behaviour of each type of field. Only `startEntry` reads it, and gives each
// item its own, so the kinds may import the rest of the engine without making a cycle.
import type {FieldType} from '../../model/screen/field-kinds.ts';
import type {Behaviour} from './behaviour.ts';
import {button} from './button.ts';
import {checkbox} from './checkbox.ts';
import {cycle} from './cycle.ts';
import {gauge} from './gauge.ts';
import {grid} from './grid.ts';
import {list} from './list.ts';
import {memo} from './memo.ts';
import {moment} from './moment.ts';
import {paletteControl} from './palette.ts';
import {radio} from './radio.ts';
import {slider} from './slider.ts';
import {typedLine} from './typed-line.ts';

export const behaviours: Readonly<Record<FieldType, Behaviour>> = {
  character: typedLine,
  long: typedLine,
  double: typedLine,
  checkbox,
  radio,
  cycle,
  list,
  slider,
  gauge,
  palette: paletteControl,
  memo,
  button,
  date: moment,
  time: moment,
  datetime: moment,
  grid,
};
