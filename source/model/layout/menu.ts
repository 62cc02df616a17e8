// A menu that has not been painted gets its screen from here.
import type {WrittenField} from '../screen/field-keys.ts';
import {plainLabel} from '../screen/label.ts';
import {fit} from '../text/fit.ts';
import {limits} from '../limits.ts';
import {freshName, nameFrom} from '../screen/names.ts';
import {completeScreen} from '../screen/screen.ts';
import type {MenuItem, Screen} from '../screen/types.ts';
import {textWidth} from '../text/width.ts';
import type {Procedure} from '../app/application.ts';
import {wordsOf} from '../app/named.ts';
import {phrase} from '../locale/phrase.ts';
import {localeOf, type LocaleSettings} from '../locale/locale.ts';

const rowsInSight = 19;
const colsInSight = 74;
const widestLabel = 32;
const margin = 2;

function buttonsOf(items: readonly MenuItem[]): WrittenField[] {
  const labels = items.map(({label}) => fit(label, widestLabel));
  const width = Math.max(16, ...labels.map((label) => textWidth(plainLabel(label)))) + 4;
  const across = Math.max(
    Math.ceil(items.length / (limits.rows - 2)),
    Math.min(Math.ceil(items.length / rowsInSight), Math.floor(colsInSight / (width + margin))),
  );
  const down = Math.ceil(items.length / across);
  const names: string[] = [];
  return items.flatMap(({label, name, checked, items: inside, ...rest}, index) => {
    if (label === '-') return [];
    names.push(freshName(name ?? nameFrom(plainLabel(label), 'Item'), names));
    return {
      name: names.at(-1)!,
      row: 1 + (index % down),
      col: margin + Math.floor(index / down) * (width + margin),
      type: 'button',
      label: labels[index],
      width,
      ...(rest as Partial<WrittenField>),
    };
  });
}

export function menuScreenOf(
  file: LocaleSettings,
  {name, template, title, items = []}: Procedure,
): Screen {
  const exit = {label: phrase(localeOf(file), 'button_exit'), call: 'return'};
  const entries = items.length > 0 ? items : [exit];
  if (template === 'pulldown') return completeScreen({name, menus: [...entries]});
  return completeScreen({
    name,
    kind: 'dialog',
    title: title ?? wordsOf(name),
    fields: buttonsOf(entries),
  });
}

const importedExits = new Map<string | undefined, 'menu_exit' | 'menu_back'>([
  ['Exit', 'menu_exit'],
  ['Back', 'menu_back'],
]);

/** An imported menu is painted with an English button that leaves it, which follows the locale. */
export function withLocalExit(file: LocaleSettings, screen: Screen): Screen {
  const fields = screen.fields.map((field) => {
    const {name, call, label, width} = field;
    const key = name === 'Exit' && call === 'return' && importedExits.get(label);
    return key
      ? {...field, label: fit(phrase(localeOf(file), key), Math.max(width - 4, label!.length))}
      : field;
  });
  return {...screen, fields};
}
