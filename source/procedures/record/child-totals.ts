// A child's SUM, AVG and CNT, over the records in memory.
import {headingOf} from '../../model/app/list-choices.ts';
import {classOf} from '../../model/app/meanings.ts';
import {wordsOf} from '../../model/app/named.ts';
import {totalKinds, type TotalKind} from '../../model/app/property-kinds.ts';
import {valueOfResult, type Value, type Values} from '../../model/app/values.ts';
import {add, divide, fractionOf} from '../../model/fraction.ts';
import type {Running} from '../running.ts';

const words = {sum: 'sum', avg: 'average', cnt: 'count'};
const averageDecimals = 2;

function totalOf(kind: TotalKind, all: readonly Value[], decimals?: number): Value {
  const values = all.filter((value) => value !== null);
  if (kind === 'cnt') return String(values.filter((value) => value !== 'false').length);
  const sum = values.map((value) => fractionOf(value)).reduce(add, fractionOf('0'));
  if (kind === 'sum') return valueOfResult(sum, 'number', decimals);
  if (values.length === 0) return null;
  const average = divide(sum, fractionOf(String(values.length)));
  return valueOfResult(average, 'number', Math.max(decimals ?? 0, averageDecimals));
}

/** Stores those that are formulas, and gives a line of those that no field shows. */
export function totalUp(
  running: Running,
  records: readonly Values[],
  isShown: (name: string) => boolean,
): string {
  const {procedure, file, table, session, locals} = running;
  const over = (kind: TotalKind, source: string, decimals?: number): Value => {
    const meaning = running.meaningOf(source);
    const own =
      meaning?.kind === 'column'
        ? meaning.column
        : meaning?.kind === 'formula'
          ? meaning.formula
          : undefined;
    const values = records.map((record) => running.evaluate(source, record));
    return totalOf(kind, values, decimals ?? own?.decimals);
  };
  const parts = Object.entries(procedure.totals ?? {}).map(([source, kind]) => {
    const heading = headingOf(file.tables, table!, running.meaningOf(source)?.name ?? source);
    return `${heading} ${words[kind]}: ${over(kind, source) ?? ''}`;
  });
  for (const formula of procedure.formulas ?? []) {
    const kind = totalKinds.find((each) => each === classOf(formula));
    if (!kind) continue;
    const {name, kind: target} = running.meaningOf(formula.name!)!;
    const value = over(kind, formula.formula, formula.decimals);
    (target === 'variable' ? session.variables : locals).set(name, value);
    if (!isShown(name)) parts.push(`${wordsOf(name)}: ${value ?? ''}`);
  }
  return parts.join('   ');
}
