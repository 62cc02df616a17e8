// The keys of a screen file, in the order in which they are written.
import * as v from 'valibot';
import {limits} from './limits.ts';
import {flag, flagOrText, keys, line, listOf, name, oneOf, text, whole} from './schema-values.ts';
import {fieldStyles, fieldTypes, formatVersion} from './types.ts';

const optional = v.optional;

export const fieldSchema = keys({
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
  display: optional(flag),
  required: optional(flag),
  min: optional(line),
  max: optional(line),
  clamp: optional(flag),
  choices: optional(listOf(line)),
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

export const screenSchema = keys({
  name,
  rows: optional(whole(1, limits.rows)),
  cols: optional(whole(1, limits.cols)),
  enter: optional(oneOf(['submit', 'next'])),
  check: optional(oneOf(['on-enter', 'on-leave'])),
  autoskip: optional(flag),
  text: optional(text),
  fields: optional(listOf(fieldSchema)),
});

const generateSchema = keys({
  target: optional(line),
  name: optional(line),
  folder: optional(line),
  options: optional(v.record(v.string(), flagOrText, 'keys with values')),
  author: optional(line),
  copyright: optional(line),
  date: optional(line),
});

export const fileSchema = keys({
  scrpaint: whole(1, formatVersion),
  charset: optional(line),
  generate: optional(generateSchema),
  screens: listOf(screenSchema),
});

/** As written: anything with a default may be missing. */
export type WrittenField = v.InferOutput<typeof fieldSchema>;
export type WrittenScreen = v.InferOutput<typeof screenSchema>;
export type WrittenFile = v.InferOutput<typeof fileSchema>;
