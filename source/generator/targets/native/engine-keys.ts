// Fields, screens and menu items as the C engine takes them. Each language over that engine spells
// these lists its own way.
import {isControl} from '../../../model/screen/control.ts';
import {compiledExpressions} from '../../../model/expressions/of-fields.ts';
import {isBoxed} from '../../../model/screen/screen.ts';
import type {Field, MenuItem, Screen} from '../../../model/screen/types.ts';
import type {EngineKey, Setting} from '../../context/types.ts';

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
  add('width', 'number', (isControl(field) || field.width < field.length) && field.width);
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
  add('height', 'number', (['list', 'memo'].includes(field.type) || field.image) && field.height);
  add('image', 'flag', field.image);
  add('step', 'number', field.step);
  for (const key of ['label', 'key'] as const) add(key, 'text', field[key]);
  for (const key of ['editable', 'hot', 'hidden', 'dimmed'] as const) add(key, 'flag', field[key]);
  add('end', 'end', field.end);
  for (const key of ['on_select', 'on_deselect'] as const) add(key, 'prose', linesOf(field[key]));
  return keys;
}

export const linesOf = (links?: readonly string[]): string | undefined =>
  links?.join('\n') || undefined;

function settings(values: Record<string, Value>): Setting[] {
  return Object.entries(values).flatMap(([key, value]) =>
    value === undefined ? [] : [{key, value: String(value)}],
  );
}

/** For `sp_set`. Only a screen that links can reach or leave needs its name. */
export function windowKeys(screen: Screen, isLinked: boolean): Setting[] {
  const {name, rows, cols, frame, title, top, left, icon} = screen;
  const box = {rows, cols, frame, title, top, left, icon};
  const flags = (...keys: ('center' | 'shadow' | 'modal' | 'startup')[]): Setting[] =>
    keys.filter((key) => screen[key]).map((key) => ({key, value: 'true'}));
  return [
    ...settings({name: isLinked ? name : undefined}),
    ...(isBoxed(screen) ? [...settings(box), ...flags('center', 'shadow')] : []),
    ...flags('modal', 'startup'),
    ...settings({on_open: linesOf(screen.on_open), on_close: linesOf(screen.on_close)}),
  ];
}

/** For `sp_menu_set`. */
export function menuKeys({
  name,
  key,
  checked,
  dimmed,
  hidden,
  end,
  on_select,
}: MenuItem): Setting[] {
  return settings({name, key, checked, dimmed, hidden, end, on_select: linesOf(on_select)});
}

/** The names of the screen's `sp_option` values. */
export function engineOptions({enter, check, autoskip}: Screen): string[] {
  return [
    ...(enter === 'next' ? ['SP_ENTER_NEXT'] : []),
    ...(check === 'on-leave' ? ['SP_CHECK_ON_LEAVE'] : []),
    ...(autoskip ? ['SP_AUTOSKIP'] : []),
  ];
}
