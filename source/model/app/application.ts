// This file defines procedures, and the application's settings, which hold for all of them.
import {array, object, type InferOutput} from 'valibot';
import {flag, line, name, oneOf, optional} from '../screen/schema-values.ts';
import type {Column, Table} from './dictionary.ts';
import {named} from './named.ts';
import {properties, propertiesOf, type PropertyKey} from './properties.ts';
import {templates, type Template} from './templates.ts';

/**
 * A `Procedure` is one named part of an application, such as a list, a form or a report. A
 * `ScreenFile` owns it. Its template decides which engine runs it and which properties it may have.
 * Each property with a usual value is filled in.
 */
export type Procedure = Readonly<
  {name: string; template: Template} & {
    [Key in PropertyKey]?: InferOutput<(typeof properties)[Key]['schema']>;
  }
>;

export const procedureSchema = object({
  name,
  template: oneOf(templates),
  ...Object.fromEntries(
    Object.entries(properties).map(([key, {schema}]) => [key, optional(schema)]),
  ),
});

export function defaultsOfProcedure(template: Template): Partial<Procedure> {
  return Object.fromEntries(
    propertiesOf(template).flatMap(([key, {usual}]) => (usual === undefined ? [] : [[key, usual]])),
  );
}

export const completeProcedure = (written: Procedure): Procedure => ({
  ...defaultsOfProcedure(written.template),
  ...written,
});

export const variableTypes = ['text', 'number', 'date', 'boolean', 'time', 'datetime'] as const;

const variableSchema = object({
  name,
  /** The default is `text`. */
  type: optional(oneOf(variableTypes)),
  initial: optional(line),
  picture: optional(line),
});
export type GlobalVariable = Readonly<InferOutput<typeof variableSchema>>;

export const applicationSchema = object({
  /** The application starts with this procedure, or else with the first in the file. */
  first: optional(name),
  /** Others may use the database while the application runs. */
  shared: optional(flag),
  mouse: optional(flag),
  bright_backgrounds: optional(flag),
  /** The database is closed while only a menu is open. */
  close_unused: optional(flag),
  /** This says what to do when the SQLite file, or a table, is missing. */
  if_missing: optional(oneOf(['create', 'refuse'], {halt: 'refuse'})),
  insert_message: optional(line),
  change_message: optional(line),
  delete_message: optional(line),
  variables: optional(array(variableSchema)),
});

export type Application = Readonly<
  Required<Omit<InferOutput<typeof applicationSchema>, 'first'>> & {first?: string}
>;

export const applicationDefaults: Application = {
  shared: true,
  mouse: true,
  bright_backgrounds: true,
  close_unused: false,
  if_missing: 'refuse',
  insert_message: 'Adding a record',
  change_message: 'Changing a record',
  delete_message: 'Delete this record?',
  variables: [],
};

/** This variable names the file that File or Redirect last chose, and that View shows. */
export const fileSpec: GlobalVariable = {name: 'FileSpec'};

/** The list includes the built-in `FileSpec`, unless the file has its own variable of that name. */
export const variablesOf = ({
  application: {variables},
}: {
  application: Application;
}): GlobalVariable[] => (named(variables, fileSpec.name) ? variables : [...variables, fileSpec]);

export const tableOf = (
  {tables}: {tables: readonly Table[]},
  {table}: Procedure,
): Table | undefined => (table === undefined ? undefined : named(tables, table));

/**
 * A procedure uses the screen that it names, or else one of its own name. With neither, its screen
 * is laid out as it runs.
 */
export const paintedScreenOf = <Screen extends {name: string}>(
  {screens}: {screens: readonly Screen[]},
  procedure: Procedure,
): Screen | undefined => named(screens, procedure.screen ?? procedure.name);

/** A variable can be treated as a column that holds the same type of value. */
export const columnLike = ({name, type, picture}: GlobalVariable): Column => ({
  name,
  type: type === 'number' ? 'float' : type,
  ...(picture && {picture}),
});
