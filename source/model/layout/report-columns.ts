// These functions choose a report's columns and their widths, where its procedure does not say.
import type {ScreenFile} from '../screen/types.ts';
import {columnLike, tableOf, type Procedure} from '../app/application.ts';
import {fieldOfColumn} from './column-field.ts';
import {isNeverNull, isNumberColumn, type Column, type Table} from '../app/dictionary.ts';
import {headingOf, shownFor} from './list-choices.ts';
import {columnTypeOfResult, compileIn, meaningOf, totalKindOf} from '../app/meanings.ts';
import {named, namesOf, wordsOf} from '../app/named.ts';
import type {TotalKind} from '../app/property-kinds.ts';
import {reach} from '../app/relations.ts';
import {chainOf, reachDown} from '../app/report-tables.ts';
import {momentTypeOfColumn} from '../app/stored-moment.ts';
import {completeField} from '../screen/field.ts';

/** `source` is a name, or the expression of a total. */
export type ReportColumn = Readonly<{source: string; heading: string; column: Column}>;
export type ReportTotal = Readonly<{source: string; kind: TotalKind; heading?: string}>;

export const spelledIn = (file: ScreenFile, procedure: Procedure, name: string): string =>
  meaningOf(file, procedure, name)?.name ?? name;

/** Totals come from the property `totals`, and from the formulas of class SUM, AVG and CNT. */
export function totalsOf(file: ScreenFile, procedure: Procedure): ReportTotal[] {
  const plain = Object.entries(procedure.totals ?? {}).map(([source, kind]) => ({
    source: spelledIn(file, procedure, source),
    kind,
  }));
  const computed = (procedure.formulas ?? []).flatMap((formula) => {
    const [kind, source] = [totalKindOf(formula), spelledIn(file, procedure, formula.formula)];
    return kind ? {source, kind, heading: wordsOf(formula.name!)} : [];
  });
  return procedure.template === 'print' ? [] : [...plain, ...computed];
}

/** An invoice is better known by its number than by its first text, which may be an address. */
function printedFor(tables: readonly Table[], table: Table, column: Column): string {
  const path = shownFor(tables, table, column);
  const shown = reach(tables, table, path)?.column ?? column;
  return isNeverNull(shown) || /name|title|label|desc|code/i.test(shown.name) ? path : column.name;
}

function usualNames(file: ScreenFile, procedure: Procedure, isPrinted: boolean): string[] {
  const detail = named(file.screens, procedure.detail ?? '');
  if (detail) {
    const fields = detail.fields.toSorted((a, b) => a.row - b.row || a.col - b.col);
    const names = fields.map(({name, column = name}) => column);
    return names.filter((name) => meaningOf(file, procedure, name));
  }
  const table = tableOf(file, procedure);
  if (!table) {
    const results = (procedure.formulas ?? []).flatMap(({name}) => name ?? []);
    return [...new Set([...namesOf(file.application.variables), ...results])];
  }
  const nameOf = (owner: Table, column: Column): string =>
    isPrinted ? printedFor(file.tables, owner, column) : column.name;
  const below = chainOf(file.tables, table, procedure.children).flatMap(({child, columns}) =>
    child.columns
      .filter((each) => !columns.includes(each))
      .map((c) => `${child.name}.${nameOf(child, c)}`),
  );
  return [...table.columns.map((column) => nameOf(table, column)), ...below];
}

export function reportColumn(file: ScreenFile, procedure: Procedure, name: string): ReportColumn {
  const [meaning, table] = [meaningOf(file, procedure, name), tableOf(file, procedure)];
  const source = meaning?.name ?? name;
  if (table && meaning?.kind === 'column') {
    const {level} = reachDown(file.tables, table, procedure.children, source)!;
    const owner = level > 0 ? named(file.tables, procedure.children![level - 1]!)! : table;
    const heading = headingOf(file.tables, owner, source);
    const isVague = heading === 'Id' && procedure.children !== undefined;
    return {source, heading: isVague ? wordsOf(owner.name) : heading, column: meaning.column};
  }
  const heading = meaning
    ? wordsOf(source.replaceAll('.', ' '))
    : source.replaceAll(/\b[A-Za-z]\w*\./g, '');
  if (meaning?.kind === 'held') return {source, heading, column: meaning.column};
  const variable = meaning?.kind === 'variable' ? columnLike(meaning.variable) : undefined;
  if (variable && momentTypeOfColumn(variable)) return {source, heading, column: variable};
  const formula = meaning?.kind === 'formula' ? meaning.formula : undefined;
  const type = columnTypeOfResult[compileIn(file, procedure, source).type];
  const decimals = formula?.decimals ?? decimalsRead(file, procedure, formula?.formula ?? source);
  const picture = (variable ?? formula)?.picture;
  const isCounted = type === 'float' && (formula?.decimals !== undefined || !picture);
  const column = {name: source, type, ...(isCounted && {decimals}), ...(picture && {picture})};
  return {source, heading, column};
}

/** A computed value gets as many decimals as the most precise column that it reads. */
function decimalsRead(file: ScreenFile, procedure: Procedure, source: string): number {
  const read = compileIn(file, procedure, source).code.match(/(?<=#)[\w.]+/g) ?? [];
  const meanings = read.map((name) => meaningOf(file, procedure, name));
  return Math.max(0, ...meanings.map((m) => (m && 'column' in m && m.column.decimals) || 0));
}

/**
 * A report has its `columns`, or else the fields of its painted detail, or else every column that
 * it reads. In the last case, text shows the related record's name where CSV has the foreign key.
 */
export function reportColumnsOf(
  file: ScreenFile,
  procedure: Procedure,
  format: 'text' | 'csv',
): ReportColumn[] {
  const names = procedure.columns?.length
    ? procedure.columns
    : usualNames(file, procedure, format === 'text');
  return names.map((name) => reportColumn(file, procedure, name));
}

/** This width serves where there is no data to measure. */
export function usualWidthOf(column: Column): number {
  if (column.type === 'boolean') return 3;
  const {width, picture} = completeField({...fieldOfColumn(column), row: 0, col: 0});
  return Math.min(width, isNumberColumn(column) && !picture ? 12 : 24);
}
