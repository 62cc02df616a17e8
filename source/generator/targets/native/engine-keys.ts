// This module lists the settings of fields, screens and menu items as the C engine takes them. Each
// language that uses the engine spells these lists its own way.
import {compilePageCondition, compiledExpressions} from '../../../model/expressions/of-fields.ts';
import type {LocaleSettings} from '../../../model/locale/locale.ts';
import {screenAreas} from '../../../model/locale/messages/index.ts';
import {fieldKeys, keysWhere, type FieldKey} from '../../../model/screen/field-keys.ts';
import {
  hasChoices,
  isControl,
  isPicturedNumber,
  kindOf,
  usualType,
} from '../../../model/screen/field-kinds.ts';
import {isBoxed} from '../../../model/screen/screen.ts';
import type {EndKey, Field, MenuItem, Screen} from '../../../model/screen/types.ts';
import type {EngineKey, Setting} from '../../context/types.ts';

type KeyValue = string | number | boolean | undefined;

// Generated code has these settings in this order, and any others after them.
// prettier-ignore
const fieldSettings = keysWhere(({engine}) => engine, [
  'type', 'width', 'decimals', 'style', 'picture', 'color', 'display', 'required', 'secret', 'dupe',
  'min', 'max', 'clamp', 'choices', 'forbid', 'initial', 'help', 'when', 'formula', 'rule', 'error',
  'height', 'image', 'step', 'label', 'key', 'editable', 'hot', 'hidden', 'dimmed', 'end',
  'on_select', 'on_deselect',
]);

/** The engine gives a radio a row for each choice, unless it is told otherwise. */
const isOddRadio = (field: Field): boolean =>
  hasChoices(field) && kindOf(field).rows({...field, height: 0}) !== field.height;

/**
 * The engine takes these settings in another form than the file's. `false` leaves a setting out.
 */
const reworked: Partial<Record<FieldKey, (field: Field) => KeyValue>> = {
  type: ({type}) => type !== usualType && type,
  width: (field) =>
    (isControl(field) || isPicturedNumber(field) || field.width < field.length) && field.width,
  height: (field) => (kindOf(field).scrolls || field.image || isOddRadio(field)) && field.height,
  decimals: ({decimals}) => decimals > 0 && decimals,
  display: ({display, formula}) => display || formula !== undefined,
};

/**
 * The keys set the members of `sp_field` that are not at their defaults, except name, place and
 * length.
 */
export function engineKeys(field: Field, screen: Screen): EngineKey[] {
  const compiled: Partial<Record<FieldKey, string>> = compiledExpressions(field, screen);
  const keys: EngineKey[] = [];
  for (const key of fieldSettings) {
    const [written, code] = [field[key], compiled[key]];
    const plain = typeof written === 'object' ? linesOf(written as readonly string[]) : written;
    const value = code ?? reworked[key]?.(field) ?? plain;
    if (value === undefined || value === false) continue;
    const source = code === undefined ? null : String(plain);
    keys.push({key, kind: fieldKeys[key].engine!, value: String(value), source});
  }
  const beside = {
    choice_labels: linesOf(field.choiceLabels),
    choice_depths: field.choiceDepths?.join(' '),
  };
  for (const setting of settings(beside)) keys.push({...setting, kind: 'prose', source: null});
  return keys;
}

export const linesOf = (links?: readonly string[]): string | undefined =>
  links?.join('\n') || undefined;

function settings(values: Record<string, KeyValue>): Setting[] {
  return Object.entries(values).flatMap(([key, value]) =>
    value === undefined ? [] : [{key, value: String(value)}],
  );
}

/**
 * Generated code passes these to `sp_set`. Only a screen that links reach or leave needs its name.
 */
export function windowKeys(screen: Screen, isLinked: boolean): Setting[] {
  if (screen.pages) return wizardKeys(screen, isLinked);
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

/** Each page starts with the key `page`, and its own keys follow that. */
function wizardKeys(wizard: Screen, isLinked: boolean): Setting[] {
  const ofPages = wizard.pages!.flatMap(({painted, firstRow, endRow}) => {
    const {color, enter, check, autoskip, when} = painted;
    const own = settings({
      color,
      enter: enter === 'next' ? enter : undefined,
      check: check === 'on-leave' ? check : undefined,
      autoskip: autoskip || undefined,
      when: when && compilePageCondition(when, wizard),
    });
    const keys = [...windowKeys({...painted, startup: false}, false), ...own];
    return [
      {key: 'page', value: `${firstRow} ${endRow}`},
      ...keys.map(({key, value}) => ({key: `page.${key}`, value})),
    ];
  });
  const name = isLinked ? wizard.name : undefined;
  return [...settings({name, startup: wizard.startup || undefined}), ...ofPages];
}

/** In a wizard, the key is written after the number of its page, as in `2:f3`. */
export const engineEndKey = ({key, page}: EndKey): string =>
  page === undefined ? key : `${page + 1}:${key}`;

/** Each window gets these through `sp_set` too. An application's messages are left out. */
export function localeKeys({locale, messages = {}}: LocaleSettings): Setting[] {
  const said = Object.entries(messages).filter(([key]) =>
    screenAreas.some((area) => key in area()),
  );
  return [...settings({locale}), ...said.map(([key, value]) => ({key: `messages.${key}`, value}))];
}

/** Generated code passes these to `sp_menu_set`. */
export function menuKeys({
  name,
  key,
  checked,
  dimmed,
  hidden,
  end,
  on_select,
  page,
}: MenuItem): Setting[] {
  const own = settings({name, key, checked, dimmed, hidden, end, on_select: linesOf(on_select)});
  return page === undefined ? own : [...own, ...settings({page: page + 1})];
}

/** Each option is the name of an `sp_option` value in the C engine. */
export function engineOptions({enter, check, autoskip}: Screen): string[] {
  return [
    ...(enter === 'next' ? ['SP_ENTER_NEXT'] : []),
    ...(check === 'on-leave' ? ['SP_CHECK_ON_LEAVE'] : []),
    ...(autoskip ? ['SP_AUTOSKIP'] : []),
  ];
}
