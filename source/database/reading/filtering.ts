// This file runs a filter's compiled code on rows.
import {setImmediate as turn} from 'node:timers/promises';
import {currentDay, isoPicture} from '../../model/values/date.ts';
import {conditionHolds, type Scope} from '../../model/expressions/run.ts';
import {inParts} from '../lists.ts';
import type {Row} from '../types.ts';

/** So many rows take a few milliseconds, which is how long a key may have to wait. */
export const rowsAtOnce = 1000;

export const scopeOf = ({values}: Row, today: number): Scope => ({
  field: (name) => ({text: values[name] ?? null, picture: isoPicture}),
  today,
});

export async function filtered(rows: Row[], filter: string | undefined): Promise<Row[]> {
  if (filter === undefined) return rows;
  const today = currentDay();
  const kept: Row[] = [];
  for (const part of inParts(rows, rowsAtOnce)) {
    kept.push(...part.filter((row) => conditionHolds(filter, scopeOf(row, today))));
    await turn();
  }
  return kept;
}
