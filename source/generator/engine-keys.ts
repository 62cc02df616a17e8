// A field as the C engine takes it. Each language over that engine spells this one list its own way.
import {compiledExpressions} from '../model/expression.ts';
import type {Field, Screen} from '../model/types.ts';
import type {EngineKey} from './context-types.ts';

type Value = string | number | boolean | undefined;

/** The members of `sp_field` that differ from their defaults, but for name, place and length. */
export function engineKeys(field: Field, screen: Screen): EngineKey[] {
  const code = compiledExpressions(field, screen);
  const keys: EngineKey[] = [];
  const add = (key: string, kind: EngineKey['kind'], value: Value, source?: string): void => {
    if (value === undefined || value === false) return;
    keys.push({key, kind, value: String(value), source: source ?? null});
  };

  add('type', 'type', field.type !== 'character' && field.type);
  add('width', 'number', field.width < field.length && field.width);
  add('decimals', 'number', field.decimals > 0 && field.decimals);
  add('style', 'letter', field.style);
  add('picture', 'text', field.picture);
  add('color', 'text', field.color);
  add('display', 'flag', field.display || field.formula !== undefined);
  for (const key of ['required', 'secret', 'dupe'] as const) add(key, 'flag', field[key]);
  for (const key of ['min', 'max'] as const) add(key, 'text', field[key]);
  add('clamp', 'flag', field.clamp);
  add('choices', 'prose', field.choices?.join('\n') || undefined);
  for (const key of ['forbid', 'initial', 'help'] as const) add(key, 'prose', field[key]);
  for (const key of ['when', 'formula', 'rule'] as const) add(key, 'prose', code[key], field[key]);
  add('error', 'prose', field.error);
  return keys;
}

/** The names of the screen's `sp_option` values. */
export function engineOptions({enter, check, autoskip}: Screen): string[] {
  return [
    ...(enter === 'next' ? ['SP_ENTER_NEXT'] : []),
    ...(check === 'on-leave' ? ['SP_CHECK_ON_LEAVE'] : []),
    ...(autoskip ? ['SP_AUTOSKIP'] : []),
  ];
}
