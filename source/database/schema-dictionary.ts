// From a schema as it was found to a dictionary, whose names are legal and whose relations all lead somewhere.
import {primaryKeyOf} from '../model/app/dictionary.ts';
import type {Column, Relation, Table, TableKey} from '../model/app/dictionary.ts';
import {relationName} from '../model/app/relations.ts';
import {freshName, nameFrom} from '../model/names.ts';
import {quoted} from '../model/problem.ts';
import {namePattern} from '../model/schema-values.ts';
import type {DialectName} from './connection.ts';
import {nameKey} from './schema-found.ts';
import type {FoundColumn, FoundRelation, FoundTable} from './schema-found.ts';

export type Dictionary = Readonly<{tables: Table[]; notes: string[]}>;

/** A table's legal name, and those of its columns in their order. */
type Naming = Readonly<{found: FoundTable; name: string; columns: readonly string[]}>;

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

/** Without what goes without saying. */
function lean<T extends object>(values: T): T {
  const says = ([, value]: [string, unknown]): boolean =>
    value !== undefined && value !== false && !(Array.isArray(value) && value.length === 0);
  return Object.fromEntries(Object.entries(values).filter(says)) as T;
}

function namingsOf(found: readonly FoundTable[]): Naming[] {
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

function columnOf(found: FoundColumn, name: string, isForeign: boolean): Column {
  // A key that must be in another table is chosen, whatever the database could make up.
  const auto = found.auto && !isForeign;
  const {type, length, decimals, required, generated, defaulted, min, max, choices} = found;
  return lean({
    name,
    real: name === found.name ? undefined : found.name,
    type: type === 'text' ? undefined : type,
    ...{length, decimals, required: required && !auto, auto, generated},
    ...{default: found.default, defaulted, min, max, choices},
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

class Translation {
  readonly notes: string[] = [];
  readonly namings: Naming[];

  constructor(
    readonly kind: DialectName,
    found: readonly FoundTable[],
  ) {
    this.namings = namingsOf(found);
  }

  isSame(a: string, b: string): boolean {
    return a.length === b.length && nameKey(this.kind, a) === nameKey(this.kind, b);
  }

  /** An empty name for a column that is not there. */
  columnsIn({found, columns}: Naming, reals: readonly string[]): string[] {
    return reals.map(
      (real) => columns[found.columns.findIndex(({name}) => this.isSame(name, real))] ?? '',
    );
  }

  relationOf(child: Naming, relation: FoundRelation): Relation[] {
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

  tableOf(naming: Naming): Table {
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
    return withRelationNames({
      name,
      real: name === found.name ? undefined : found.name,
      schema: found.isOnPath ? undefined : found.schema,
      view: found.view,
      columns: naming.columns.map((each, at) =>
        columnOf(found.columns[at]!, each, foreign.has(each)),
      ),
      keys: distinct(keys),
      relations,
    });
  }
}

export function dictionaryOf(kind: DialectName, schema: readonly FoundTable[]): Dictionary {
  const faultOf = ({fault, columns}: FoundTable): string | undefined =>
    fault ?? (columns.length === 0 ? 'it has no column' : undefined);
  const alphabet = new Intl.Collator('en', {numeric: true});
  const shown = schema
    .filter(({isInternal}) => !isInternal)
    .sort((a, b) => alphabet.compare(a.name, b.name) || (a.schema! < b.schema! ? -1 : 1));
  const translation = new Translation(
    kind,
    shown.filter((table) => !faultOf(table)),
  );
  const tables = translation.namings.map((naming) => translation.tableOf(naming));
  const leftOut = shown
    .filter(faultOf)
    .map((table) => `${quoted(table.name)} is left out, as ${faultOf(table)}.`);
  return {tables, notes: [...leftOut, ...translation.notes]};
}
