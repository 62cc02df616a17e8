// A child's SUM, AVG and CNT are worked out here, over the records in memory.
import type {TotalKind} from '../../../model/app/property-kinds.ts';
import {valueOfResult, type Value, type Values} from '../../../model/app/values.ts';
import {add, divide, fractionOf} from '../../../model/values/fraction.ts';
import type {Running} from '../../running.ts';
import {averageDecimals, shownTotal, wantedBy} from '../../wanted-totals.ts';

function totalOf(kind: TotalKind, all: readonly Value[], decimals?: number): Value {
  const values = all.filter((value) => value !== null);
  if (kind === 'cnt') return String(values.length);
  const sum = values.map((value) => fractionOf(value)).reduce(add, fractionOf('0'));
  if (kind === 'sum') return valueOfResult(sum, 'number', decimals);
  if (values.length === 0) return null;
  const average = divide(sum, fractionOf(String(values.length)));
  return valueOfResult(average, 'number', Math.max(decimals ?? 0, averageDecimals));
}

/**
 * Totals that are formulas are stored under their names. The result is a line of the totals that no
 * field shows.
 */
export function totalUp(
  running: Running,
  records: readonly Values[],
  isShown: (name: string) => boolean,
): string {
  const {session, locals} = running;
  const over = (kind: TotalKind, source: string, decimals?: number): Value => {
    const meaning = running.meaningOf(source);
    const own =
      meaning?.kind === 'column'
        ? meaning.column
        : meaning?.kind === 'formula'
          ? meaning.formula
          : undefined;
    const values = records.map((record) => running.evaluate(source, record));
    const isCondition = running.compile(source).type === 'truth';
    const counted = isCondition ? values.filter((value) => value === 'true') : values;
    return totalOf(kind, counted, decimals ?? own?.decimals);
  };
  const parts = wantedBy(running).flatMap((total) => {
    const {kind, source, label, name, decimals} = total;
    const value = over(kind, source, decimals);
    const target = name === undefined ? undefined : running.meaningOf(name);
    if (target) (target.kind === 'variable' ? session.variables : locals).set(target.name, value);
    return target && isShown(target.name) ? [] : `${label}: ${shownTotal(running, total, value)}`;
  });
  return parts.join('   ');
}
