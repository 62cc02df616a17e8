// This module builds what templates see of an application: its tables, procedures and settings.
import {
  columnLike,
  paintedScreenOf,
  tableOf,
  variablesOf,
  type Procedure,
} from '../../model/app/application.ts';
import {
  isNumbered,
  primaryKeyOf,
  typeOf,
  type Column,
  type Table,
} from '../../model/app/dictionary.ts';
import {embedPoints, globalPoints, pointsOf} from '../../model/app/embed-points.ts';
import type {EmbedPoint, Point} from '../../model/app/embed-points.ts';
import {formulaNamesIn, meaningOf} from '../../model/app/meanings.ts';
import {itemFunctionUses} from '../../model/app/references.ts';
import {named} from '../../model/app/named.ts';
import {scriptTypeOf, signatureOf} from '../../model/app/script-types.ts';
import {engineOf} from '../../model/app/templates.ts';
import {holdsValue} from '../../model/screen/field-kinds.ts';
import type {ScreenFile} from '../../model/screen/types.ts';
import {writtenProcedure, writtenSettings} from '../../model/files/written.ts';
import type {
  ApplicationContext,
  ColumnContext,
  HookContext,
  ProcedureContext,
  TableContext,
  FunctionContext,
} from './application-types.ts';

function columnContext(table: Table, column: Column): ColumnContext {
  const {name, real = name, required = false, generated = false} = column;
  const primary = primaryKeyOf(table).some((each) => named(table.columns, each) === column);
  const numbered = isNumbered(table, column);
  const isGiven = numbered || generated || column.defaulted || column.default !== undefined;
  return {
    name,
    real,
    type: typeOf(column),
    length: column.length ?? null,
    decimals: column.decimals ?? null,
    label: column.label ?? null,
    required,
    not_null: column.not_null ?? false,
    generated,
    primary,
    numbered,
    needed: required && !isGiven,
    script_type: scriptTypeOf(column),
  };
}

export function tableContext({tables}: ScreenFile, table: Table): TableContext {
  const {name, real = name, schema = null, view = false, keys = [], relations = []} = table;
  return {
    name,
    real,
    schema,
    view,
    columns: table.columns.map((column) => columnContext(table, column)),
    keys: keys.map(({name = null, columns, primary = false, unique = false}) => ({
      name,
      columns,
      primary,
      unique: unique || primary,
    })),
    relations: relations.map((relation) => {
      const {columns, on_delete = 'restrict', on_update = 'restrict'} = relation;
      const parent = named(tables, relation.table)!;
      const references = relation.references ?? primaryKeyOf(parent);
      return {columns, table: parent.name, references, on_delete, on_update};
    }),
    written: table,
  };
}

function hookContext(name: Point): HookContext {
  const {manual, when, onFalse = null, record = null} = embedPoints[name] as EmbedPoint;
  return {name, manual, when, on_false: onFalse, record};
}

function itemFunctions(
  file: ScreenFile,
  procedure: Procedure,
  ids: Map<string, string>,
): FunctionContext[] {
  const found = new Map<string, FunctionContext>();
  for (const {name, owner} of itemFunctionUses(file, procedure)) {
    const id = ids.get(name)!;
    if (!found.has(id)) found.set(id, {name, id, shared: false, field_names: [], event_names: []});
    found.get(id)!.event_names.push(owner);
  }
  return [...found.values()];
}

/** `functionIds` maps the name of each user's function to its identifier in the target language. */
export function procedureContext(
  file: ScreenFile,
  procedure: Procedure,
  functionIds: Map<string, string>,
): ProcedureContext {
  const {name, template, title = null, module = null} = procedure;
  const screen = paintedScreenOf(file, procedure);
  const base =
    template === 'pageof'
      ? file.procedures.find(({pages = []}) => pages.some((page) => named([procedure], page)))
      : undefined;
  const table = tableOf(file, base ?? procedure);
  const fields = screen?.fields.filter(
    ({type, name}) =>
      holdsValue({type}) &&
      !named(table?.columns ?? [], name) &&
      meaningOf(file, procedure, name)?.kind !== 'column',
  );
  return {
    name,
    template,
    engine: engineOf(template),
    title,
    table: table?.name ?? null,
    screen: screen?.name ?? null,
    other_fields: template === 'view' ? ['Line'] : (fields?.map((field) => field.name) ?? []),
    formulas: formulaNamesIn(file, procedure),
    hooks: pointsOf(template).map(hookContext),
    functions: itemFunctions(file, procedure, functionIds),
    module,
    ...signatureOf(procedure),
    written: writtenProcedure(procedure, 'needed'),
  };
}

export function applicationContext(file: ScreenFile): ApplicationContext {
  const {application, procedures} = file;
  return {
    ...application,
    first: application.first ?? procedures[0]?.name ?? null,
    variables: variablesOf(file).map((variable) => ({
      name: variable.name,
      type: variable.type ?? 'text',
      initial: variable.initial ?? null,
      script_type: scriptTypeOf(columnLike(variable)),
    })),
    hooks: globalPoints.map(hookContext),
    written: writtenSettings(application, 'needed'),
  };
}
