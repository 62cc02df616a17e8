import {actionOf} from '../../model/app/batch-set.ts';
import {counted} from '../../model/text/words.ts';
import type {Running} from '../running.ts';

const participles = {change: 'changed', delete: 'deleted', none: 'read'};

/** Such as "3 records would be changed in Track." */
export function outcomeText({procedure, table}: Running, count: number, tense = ''): string {
  const verb = [tense, participles[actionOf(procedure)]].join(' ').trim();
  return `${counted(count, 'record')} ${verb} in ${table!.name}.`;
}
