// This file decides which records a list has, in what order, and what is read of each.
import type {Query} from '../../database/types.ts';
import type {Column, Table} from '../../model/app/dictionary.ts';
import {columnsOf, isPicker, lookupColumnOf} from '../../model/layout/list-choices.ts';
import {orderOf, rangeColumnsOf} from '../../model/layout/list-choices.ts';
import {isLive} from '../../model/app/meanings.ts';
import {namesOf} from '../../model/app/named.ts';
import {parentJoins} from '../../model/app/relations.ts';
import type {Value, Values} from '../../model/app/values.ts';
import {pictureOf} from '../../model/values/mask.ts';
import {holdsMoment, isMultiline} from '../../model/screen/field-kinds.ts';
import type {Field} from '../../model/screen/types.ts';
import type {Running} from '../running.ts';
import {deformatted} from './field-text.ts';
import {withoutT} from '../../model/app/stored-moment.ts';

/**
 * If the column is part of a foreign key, the current record of its parent table gives it a value.
 */
export function callersValue(
  {file, session}: Running,
  table: Table,
  column: Column,
): Value | undefined {
  for (const {columns, references, parent} of parentJoins(file.tables, table)) {
    const [record, at] = [session.records.get(parent), columns.indexOf(column)];
    if (record && at >= 0) return record.values[references[at]!.name];
  }
  return undefined;
}

/**
 * A list owns one of these, which works out its query from the range, the filter and what is typed
 * on the screen. A report uses one to find its range.
 */
export class ListQuery {
  readonly table: Table;
  readonly rangeColumns: readonly Column[];
  /**
   * The range is noted on opening, since the list's own record soon takes the place of its
   * caller's.
   */
  readonly givenRange: Values;
  /** The list shows these paths. One that the user may not read is left empty. */
  readonly shown: readonly string[];
  readonly #columns: readonly string[];

  /** `fields` are those that show or take values, on the list's screen and in a painted record. */
  constructor(
    readonly running: Running,
    readonly fields: readonly Field[],
  ) {
    const {file, procedure} = running;
    const table = (this.table = running.table!);
    this.rangeColumns = rangeColumnsOf(table, procedure);
    const given = this.rangeColumns.map((column) => [column.name, this.#given(column)] as const);
    this.givenRange = Object.fromEntries(
      given.filter(([, value]) => value !== undefined),
    ) as Values;

    const read = fields.filter((field) => procedure.memos !== false || !isMultiline(field));
    const shown = [...columnsOf(file, procedure), ...read.map(({name, column = name}) => column)];
    const computed = (procedure.formulas ?? []).filter(isLive);
    this.shown = shown.flatMap((name) => {
      const meaning = running.meaningOf(name);
      return meaning?.kind === 'column' ? meaning.name : [];
    });
    const paths = [
      ...running.columnsFor(computed.map(({formula}) => formula)),
      ...orderOf(table, procedure),
      ...(isPicker(procedure) ? [lookupColumnOf(table, procedure).name] : []),
    ];
    this.#columns = [...new Set(paths)];
  }

  entryFieldOf(column: Column): Field | undefined {
    return this.fields.find(({name, column: shown = name, display}) => {
      const meaning = this.running.meaningOf(shown);
      return !display && meaning?.kind === 'column' && meaning.name === column.name;
    });
  }

  /** `texts` holds the screen's values. An empty entry field limits nothing. */
  queryFor(texts: Readonly<Record<string, string>>): Query {
    const {running, table} = this;
    const {range_value: source, reverse} = running.procedure;
    const equal: Record<string, Value> = {...this.givenRange};
    for (const column of this.rangeColumns) {
      const field = this.entryFieldOf(column);
      const text = field && texts[field.name];
      if (text && holdsMoment(field)) equal[column.name] = withoutT(text);
      else if (text) equal[column.name] = deformatted(text, pictureIfDate(field, column));
      else if (text === '') delete equal[column.name];
    }
    const [limit, kind] = [this.rangeColumns.at(-1), source && running.meaningOf(source)?.kind];
    if (limit && !this.entryFieldOf(limit) && (kind === 'field' || kind === 'variable'))
      equal[limit.name] = running.valueOf(source!, texts) || null;
    const order = orderOf(table, running.procedure).filter((name) => !Object.hasOwn(equal, name));
    const columns = [...new Set([...this.#columns, ...namesOf(this.rangeColumns)])];
    const lookup = lookupColumnOf(table, running.procedure).name;
    const optional = [...new Set([...this.shown, ...running.hookColumns, lookup])];
    return {table, columns, optional, order, reverse, equal, filter: running.filter(texts)};
  }

  #given(column: Column): Value | undefined {
    const {range_value} = this.running.procedure;
    return range_value !== undefined && column === this.rangeColumns.at(-1)
      ? this.running.given(range_value)
      : callersValue(this.running, this.table, column);
  }
}

/** Only a date's picture is stripped. Any other picture's punctuation is part of the value. */
export const pictureIfDate = (field: Field, {type}: Column): string | undefined =>
  type === 'date' || type === 'datetime' ? pictureOf(field) : undefined;
