// This file turns a schema into a dictionary, whose names are legal and whose relations all lead to
// a table.
import {primaryKeyOf} from '../../model/app/dictionary.ts';
import type {Column, Relation, Table, TableKey} from '../../model/app/dictionary.ts';
import {relationName} from '../../model/app/relations.ts';
import {freshName, nameFrom} from '../../model/screen/names.ts';
import {quoted} from '../../model/problem.ts';
import {namePattern} from '../../model/screen/schema-values.ts';
import type {FoundColumn, FoundRelation, FoundTable, Matching} from './found.ts';

export type FoundDictionary = Readonly<{tables: Table[]; notes: string[]}>;

/** A table has this legal name, and its columns have these, in their order. */
type TableNaming = Readonly<{found: FoundTable; name: string; columns: readonly string[]}>;

/** Names that are legal as they stand have the first claim. */
function legalNames(wanted: readonly string[], fallback: string): string[] {
  const taken = new Set<string>();
  const claim = (name: string): string => (taken.add(name.toLowerCase()), name);
  const isFree = (name: string): boolean => !taken.has(name.toLowerCase());
  const kept = wanted.map((name) => (namePattern.test(name) && isFree(name) ? claim(name) : ''));
  return kept.map((name, index) => {
    const real = wanted[index]!;
    return (
      name || claim(freshName(namePattern.test(real) ? real : nameFrom(real, fallback), taken))
    );
  });
}

/** This leaves out each setting that has its default value. */
function lean<T extends object>(values: T): T {
  const says = ([, value]: [string, unknown]): boolean =>
    value !== undefined && value !== false && !(Array.isArray(value) && value.length === 0);
  return Object.fromEntries(Object.entries(values).filter(says)) as T;
}

function namingsOf(found: readonly FoundTable[]): TableNaming[] {
  const hasTwin = (table: FoundTable): boolean =>
    found.some(({name, schema}) => name === table.name && schema !== table.schema);
  const wanted = found.map((table) =>
    !table.isOnPath && hasTwin(table) ? `${table.schema} ${table.name}` : table.name,
  );
  return legalNames(wanted, 'Table').map((name, index) => {
    const columns = found[index]!.columns.map((column) => column.name);
    return {found: found[index]!, name, columns: legalNames(columns, 'Column')};
  });
}

/**
 * `role` is `foreign` for a column in a relation, and otherwise `unique` for one in a unique key.
 */
function columnOf(found: FoundColumn, name: string, role?: 'foreign' | 'unique'): Column {
  // A key that must be in another table is chosen, whatever the database could make up.
  const auto = found.auto && role !== 'foreign';
  const {type, length, decimals, generated, defaulted, stored_as, min, max, choices} = found;
  // The empty text is a value too, unless it would name a record or is not among the choices.
  const not_null = found.required && type === 'text' && !role && !choices && !generated;
  return lean({
    name,
    real: name === found.name ? undefined : found.name,
    type: type === 'text' ? undefined : type,
    ...{length, decimals, stored_as, required: found.required && !auto && !not_null, not_null},
    ...{auto, generated, default: found.default, defaulted, min, max, choices},
  });
}

function distinct<T extends {columns: readonly string[]}>(
  items: readonly T[],
  more: (item: T) => string = () => '',
): T[] {
  const signs = items.map((item) => `${item.columns.join()} ${more(item)}`);
  return items.filter((_, index) => signs.indexOf(signs[index]!) === index);
}

function withRelationNames(table: Table): Table {
  const taken: string[] = [];
  const relations = table.relations!.map((relation) => {
    const usual = relationName(table, relation);
    taken.push(freshName(usual, taken));
    return taken.at(-1) === usual ? relation : {name: taken.at(-1), ...relation};
  });
  return lean({...table, relations});
}

class DictionaryBuilder {
  readonly notes: string[] = [];
  readonly namings: TableNaming[];

  constructor(
    readonly matching: Matching,
    found: readonly FoundTable[],
  ) {
    this.namings = namingsOf(found);
  }

  isSame(a: string, b: string): boolean {
    return a.length === b.length && this.matching.nameKey(a) === this.matching.nameKey(b);
  }

  /** A column that is not there gets an empty name. */
  columnsIn({found, columns}: TableNaming, reals: readonly string[]): string[] {
    return reals.map(
      (real) => columns[found.columns.findIndex(({name}) => this.isSame(name, real))] ?? '',
    );
  }

  relationOf(child: TableNaming, relation: FoundRelation): Relation[] {
    const parent = this.namings.find(
      ({found}) => found.schema === relation.schema && this.isSame(found.name, relation.table),
    );
    const primary = parent ? this.columnsIn(parent, primaryKeyOf(parent.found)) : [];
    const references =
      parent && relation.references ? this.columnsIn(parent, relation.references) : primary;
    if (!parent || references.includes('') || references.length !== relation.columns.length) {
      const which = `${quoted(child.found.name)} to ${quoted(relation.table)}`;
      this.notes.push(`The relation from ${which} is left out, as what it refers to is not there.`);
      return [];
    }
    return [
      lean({
        columns: this.columnsIn(child, relation.columns),
        table: parent.name,
        references: references.join() === primary.join() ? undefined : references,
        on_delete: relation.on_delete,
        on_update: relation.on_update,
      }),
    ];
  }

  tableOf(naming: TableNaming): Table {
    const {found, name} = naming;
    const relations = distinct(
      found.relations.flatMap((relation) => this.relationOf(naming, relation)),
      ({table}) => table,
    );
    const rank = ({primary, unique}: TableKey): number => (primary ? 0 : unique ? 1 : 2);
    const keys = (found.keys ?? [])
      .toSorted((a, b) => rank(a) - rank(b))
      .map((key) => lean({...key, columns: this.columnsIn(naming, key.columns)}));
    const foreign = new Set(relations.flatMap(({columns}) => columns));
    const unique = new Set(keys.filter((key) => rank(key) < 2).flatMap(({columns}) => columns));
    const roleOf = (column: string): 'foreign' | 'unique' | undefined =>
      foreign.has(column) ? 'foreign' : unique.has(column) ? 'unique' : undefined;
    return withRelationNames({
      name,
      real: name === found.name ? undefined : found.name,
      schema: found.isOnPath ? undefined : found.schema,
      view: found.view,
      columns: naming.columns.map((each, at) => columnOf(found.columns[at]!, each, roleOf(each))),
      keys: distinct(keys),
      relations,
    });
  }
}

/**
 * This leaves out the columns that the user may not read, and the keys and relations that they are
 * in.
 */
function readablePart(table: FoundTable): FoundTable {
  const hidden = table.columns.filter((each) => each.isUnreadable).map(({name}) => name);
  if (hidden.length === 0) return table;
  if (hidden.length === table.columns.length)
    return {...table, fault: 'this user has no permission to read it'};
  const isWhole = ({columns}: {columns: readonly string[]}): boolean =>
    !columns.some((name) => hidden.includes(name));
  const why = `of ${quoted(table.name)} is left out, as this user has no permission to read it.`;
  return {
    ...table,
    columns: table.columns.filter((each) => !each.isUnreadable),
    keys: table.keys?.filter(isWhole),
    relations: table.relations.filter(isWhole),
    notes: [...(table.notes ?? []), ...hidden.map((name) => `The column ${quoted(name)} ${why}`)],
  };
}

export function dictionaryOf(matching: Matching, schema: readonly FoundTable[]): FoundDictionary {
  const faultOf = ({fault, columns}: FoundTable): string | undefined =>
    fault ?? (columns.length === 0 ? 'it has no column' : undefined);
  const alphabet = new Intl.Collator('en', {numeric: true});
  const shown = schema
    .filter(({isInternal}) => !isInternal)
    .map(readablePart)
    .sort((a, b) => alphabet.compare(a.name, b.name) || (a.schema! < b.schema! ? -1 : 1));
  const translation = new DictionaryBuilder(
    matching,
    shown.filter((table) => !faultOf(table)),
  );
  const tables = translation.namings.map((naming) => translation.tableOf(naming));
  const leftOut = shown
    .filter(faultOf)
    .map((table) => `${quoted(table.name)} is left out, as ${faultOf(table)}.`);
  return {
    tables,
    notes: [...leftOut, ...shown.flatMap(({notes = []}) => notes), ...translation.notes],
  };
}
