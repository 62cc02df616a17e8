// This file finds the totals that a list or a child asks for, and their labels.
import {headingOf} from '../model/layout/list-choices.ts';
import {totalKindOf} from '../model/app/meanings.ts';
import {wordsOf} from '../model/app/named.ts';
import type {TotalKind} from '../model/app/property-kinds.ts';
import type {Running} from './running.ts';
import type {Value} from '../model/app/values.ts';
import {cellText} from './list/field-text.ts';
import {columnShowing, totalLook} from './shown-value.ts';

/** Only a formula has a `name`, by which a field can show it. */
export type WantedTotal = Readonly<{
  kind: TotalKind;
  source: string;
  label: string;
  name?: string;
  decimals?: number;
}>;

const labels = {sum: 'list_sum', avg: 'list_average', cnt: 'list_count'} as const;

export const averageDecimals = 2;

export function wantedBy(running: Running): WantedTotal[] {
  const {file, procedure, table} = running;
  const plain = Object.entries(procedure.totals ?? {}).map(([source, kind]) => {
    const name = running.meaningOf(source)?.name;
    const heading = name === undefined ? source : headingOf(file.tables, table!, name);
    return {kind, source, label: running.phrase(labels[kind], {column: heading})};
  });
  const formulas = (procedure.formulas ?? []).flatMap((formula) => {
    const kind = totalKindOf(formula);
    const {name = '', formula: source, decimals} = formula;
    return kind ? {kind, source, name, decimals, label: wordsOf(name)} : [];
  });
  return [...plain, ...formulas];
}

/** A total shows by its own formula's picture, or else by that of what it adds up. */
export function shownTotal(
  running: Running,
  {kind, source, name}: WantedTotal,
  value: Value,
): string {
  const own = name === undefined ? undefined : columnShowing(running, name);
  const column = own?.picture || kind === 'cnt' ? own : columnShowing(running, source);
  return cellText(value || null, totalLook(column ?? {}, 0), running.locale);
}
