// An application's tree of procedures and its dictionary are put into words here.
import {procedureTreeOf, type Branch} from '../editor/app/tree.ts';
import {typeOf, type Column, type Table} from '../model/app/dictionary.ts';
import {namesOf} from '../model/app/named.ts';
import {childJoins, parentJoins, type Join} from '../model/app/relations.ts';
import {padCells} from '../model/text/fit.ts';
import type {ScreenFile} from '../model/screen/types.ts';

type LabelAndDetail = Readonly<{label: string; detail: string}>;

/**
 * A part is a column, key or relation, at `index` in its list in `table`. For a relation, `table`
 * is the table that refers to the other.
 */
export type TablePart = LabelAndDetail &
  Readonly<{kind: 'Columns' | 'Keys' | 'Refers to' | 'Used by'; table: Table; index: number}>;

export type ApplicationLine = Readonly<{text: string; procedure?: string; table?: string}>;

const listed = (...words: (string | false | undefined)[]): string =>
  words.filter(Boolean).join(', ');

export function describeBranch({
  name,
  procedure,
  lines,
  isRepeat,
  isUncalled,
}: Branch): LabelAndDetail {
  const {template = 'todo', table} = procedure ?? {};
  const what = template === 'todo' ? 'ToDo' : template + (table ? ` of ${table}` : '');
  return {
    label: lines + name + (isRepeat ? ' ↑' : ''),
    detail: listed(isUncalled && 'not called', what),
  };
}

export function describeColumn(column: Column): string {
  const {length, decimals, required, auto, generated} = column;
  const size = length ? ` ${length}${decimals ? `.${decimals}` : ''}` : '';
  return listed(
    typeOf(column) + size,
    auto ? 'numbered' : required ? 'required' : column.not_null && 'not null',
    generated && 'computed',
  );
}

export function tableParts(tables: readonly Table[], table: Table): TablePart[] {
  const related = (kind: TablePart['kind'], join: Join): TablePart => {
    const {child, parent, relation, columns} = join;
    const {on_delete = 'restrict', on_update = 'restrict'} = relation;
    const label = `${(kind === 'Used by' ? child : parent).name} (${namesOf(columns).join(', ')})`;
    const detail = `delete ${on_delete}, change ${on_update}`;
    return {kind, table: child, index: child.relations!.indexOf(relation), label, detail};
  };
  return [
    ...table.columns.map((column, index): TablePart => {
      const label = column.name + (column.label ? ` "${column.label}"` : '');
      return {kind: 'Columns', table, index, label, detail: describeColumn(column)};
    }),
    ...(table.keys ?? []).map(({name, columns, primary, unique}, index): TablePart => {
      const detail = listed(name, primary ? 'primary' : unique && 'unique');
      return {kind: 'Keys', table, index, label: columns.join(', '), detail};
    }),
    ...parentJoins(tables, table).map((join) => related('Refers to', join)),
    ...childJoins(tables, table).map((join) => related('Used by', join)),
  ];
}

const inColumns = ({label, detail}: LabelAndDetail): string =>
  `${padCells(label, 30)}  ${detail}`.trimEnd();

/** A file that is not an application has no lines. Each section begins with an empty line. */
export function applicationLines(file: ScreenFile): ApplicationLine[] {
  const branches = procedureTreeOf(file).map((branch) => ({
    text: `  ${inColumns(describeBranch(branch))}`,
    procedure: branch.name,
  }));
  const tables = file.tables.flatMap((table) => {
    const parts = tableParts(file.tables, table).filter(({kind}) => kind !== 'Used by');
    const lines = parts.flatMap((part, index) => [
      ...(parts[index - 1]?.kind === part.kind ? [] : [`  ${part.kind}`]),
      `    ${inColumns(part)}`,
    ]);
    return ['', `Table ${table.name}`, ...lines].map((text) => ({text, table: table.name}));
  });
  return [
    ...(branches.length > 0 ? [{text: ''}, {text: 'Procedures'}, ...branches] : []),
    ...tables,
  ];
}
