// The keys of a screen file, in the order in which they are written.
import {array, object, optional, record, string, type InferOutput} from 'valibot';
import {limits} from './limits.ts';
import {color, flag, flagOrText, line, name, oneOf, text, whole} from './schema-values.ts';
import {fieldStyles, fieldTypes, formatVersion} from './types.ts';

export const fieldSchema = object({
  name,
  row: whole(0, limits.rows - 1),
  col: whole(0, limits.cols - 1),
  order: optional(whole(0, limits.order)),
  type: optional(oneOf(fieldTypes, {c: 'character', l: 'long', d: 'double'})),
  length: optional(whole(1, limits.length)),
  width: optional(whole(1, limits.length)),
  decimals: optional(whole(0, limits.length)),
  style: optional(oneOf(fieldStyles)),
  picture: optional(line),
  valid: optional(name),
  color: optional(color),
  display: optional(flag),
  required: optional(flag),
  min: optional(line),
  max: optional(line),
  clamp: optional(flag),
  choices: optional(array(line)),
  forbid: optional(line),
  initial: optional(line),
  help: optional(line),
  secret: optional(flag),
  dupe: optional(flag),
  when: optional(line),
  rule: optional(line),
  error: optional(line),
  formula: optional(line),
});

const colorRunSchema = object({
  row: whole(0, limits.rows - 1),
  col: whole(0, limits.cols - 1),
  width: whole(1, limits.cols),
  color,
});

export const screenSchema = object({
  name,
  rows: optional(whole(1, limits.rows)),
  cols: optional(whole(1, limits.cols)),
  enter: optional(oneOf(['submit', 'next'])),
  check: optional(oneOf(['on-enter', 'on-leave'])),
  autoskip: optional(flag),
  color: optional(color),
  text: optional(text),
  fields: optional(array(fieldSchema)),
  colors: optional(array(colorRunSchema)),
});

const generateSchema = object({
  target: optional(line),
  name: optional(line),
  folder: optional(line),
  options: optional(record(string(), flagOrText)),
  author: optional(line),
  copyright: optional(line),
  date: optional(line),
});

export const fileSchema = object({
  scrpaint: whole(1, formatVersion),
  charset: optional(line),
  generate: optional(generateSchema),
  screens: array(screenSchema),
});

/** As written: anything with a default may be missing. */
export type WrittenField = InferOutput<typeof fieldSchema>;
export type WrittenScreen = InferOutput<typeof screenSchema>;
export type WrittenFile = InferOutput<typeof fileSchema>;
