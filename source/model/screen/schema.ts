// This schema lists the keys of a screen file, in the order in which they are written.
import {array, object, record, string, type InferOutput} from 'valibot';
import {applicationSchema, procedureSchema} from '../app/application.ts';
import {tableSchema} from '../app/dictionary.ts';
import {limits} from '../limits.ts';
import {action, links, menuItemSchema} from './schema-menus.ts';
import {
  color,
  flag,
  flagOrText,
  key,
  line,
  name,
  oneOf,
  optional,
  text,
  whole,
} from './schema-values.ts';
import {alertIcons, formatVersion, frames, screenKinds} from './types.ts';
import {renameKinds} from './types.ts';
import {fieldSchema} from './field-keys.ts';

export const endKeySchema = object({key, ...action});

const colorRunSchema = object({
  row: whole(0, limits.rows - 1),
  col: whole(0, limits.cols - 1),
  width: whole(1, limits.cols),
  color,
});

export const screenSchema = object({
  name,
  kind: optional(oneOf(screenKinds)),
  modal: optional(flag),
  icon: optional(oneOf(alertIcons)),
  title: optional(line),
  frame: optional(oneOf(frames)),
  top: optional(whole(0, limits.rows - 1)),
  left: optional(whole(0, limits.cols - 1)),
  center: optional(flag),
  shadow: optional(flag),
  startup: optional(flag),
  when: optional(line),
  rows: optional(whole(1, limits.rows)),
  cols: optional(whole(1, limits.cols)),
  enter: optional(oneOf(['submit', 'next'])),
  check: optional(oneOf(['on-enter', 'on-leave'])),
  autoskip: optional(flag),
  color: optional(color),
  text: optional(text),
  fields: optional(array(fieldSchema)),
  menus: optional(array(menuItemSchema)),
  end_keys: optional(array(endKeySchema)),
  on_open: links,
  on_close: links,
  colors: optional(array(colorRunSchema)),
});

const generateSchema = object({
  target: optional(line),
  name: optional(line),
  templates: optional(line),
  folder: optional(line),
  options: optional(record(string(), flagOrText)),
  author: optional(line),
  copyright: optional(line),
  date: optional(line),
});

export const renameSchema = object({
  kind: oneOf(renameKinds),
  in: optional(name),
  from: line,
  to: line,
});

export const fileSchema = object({
  scrpaint: whole(1, formatVersion),
  charset: optional(line),
  locale: optional(line),
  messages: optional(record(string(), line)),
  generate: optional(generateSchema),
  application: optional(applicationSchema),
  wizard: optional(array(name)),
  screens: optional(array(screenSchema)),
  clips: optional(array(screenSchema)),
  tables: optional(array(tableSchema)),
  procedures: optional(array(procedureSchema)),
  renamed: optional(array(renameSchema)),
});

/** These two types are as the file has them, so any key with a default may be missing. */
export type WrittenScreen = InferOutput<typeof screenSchema>;
export type WrittenFile = InferOutput<typeof fileSchema>;
