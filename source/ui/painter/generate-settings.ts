// Between the file's `generate` settings and the boxes of the Alt-C dialog.
import {defaultFolder, defaultName, defaultTarget} from '../../generator/defaults.ts';
import type {TargetOption} from '../../generator/index.ts';
import type {GenerateSettings} from '../../model/types.ts';
import type {Values} from '../dialog/types.ts';
import {pathOf, type Painter} from './state.ts';
import {typedPath} from './typed-path.ts';

/** Each target's options, by its name. */
export type Targets = ReadonlyMap<string, readonly TargetOption[]>;

export const optionId = (name: string): string => `option:${name}`;

export const usualFolder = ({name = '', target = defaultTarget}: Values): string =>
  defaultFolder(name.trim(), target);

/** The check boxes for a target: as the file has them, or else its defaults. The rest are off. */
export function optionValues({editor}: Painter, targets: Targets, target = ''): Values {
  const values: Record<string, string> = {};
  for (const {name} of [...targets.values()].flat()) values[optionId(name)] = '';
  for (const option of targets.get(target) ?? []) {
    const value = editor.file.generate.options[option.name] ?? option.default;
    values[optionId(option.name)] = value === true ? 'on' : '';
  }
  return values;
}

export function valuesOf(painter: Painter, targets: Targets): Values {
  const {preferences} = painter;
  const settings = painter.editor.file.generate;
  // Options were chosen for the usual target, so a file that has some keeps to it.
  const hasOptions = Object.keys(settings.options).length > 0;
  const target =
    settings.target?.toLowerCase() ?? (hasOptions ? defaultTarget : preferences.target);
  const name = settings.name ?? defaultName(pathOf(painter));
  return {
    name,
    folder: settings.folder ?? usualFolder({name, target}),
    target,
    author: settings.author ?? preferences.author,
    ...optionValues(painter, targets, target),
  };
}

function optionsOf(
  before: GenerateSettings['options'],
  targets: Targets,
  values: Values,
): GenerateSettings['options'] {
  const own = targets.get(values.target ?? '') ?? [];
  const chosen = {...before};
  for (const {name} of [...targets.values()].flat()) {
    if (!own.some((option) => option.name === name)) delete chosen[name];
  }
  for (const option of own) {
    const isOn = values[optionId(option.name)] === 'on';
    if (isOn !== (chosen[option.name] ?? option.default)) chosen[option.name] = isOn;
  }
  return chosen;
}

/** The file's settings as the form leaves them, without those that are defaults. */
export function settingsOf(painter: Painter, targets: Targets, values: Values): GenerateSettings {
  const before = painter.editor.file.generate;
  const unlessUsual = (value: string, usual: string, stated?: string): string | undefined =>
    value && (value !== usual || value === stated) ? value : undefined;
  const {target = defaultTarget} = values;
  const goesUnsaid =
    !before.target && [target, painter.preferences.target].every((each) => each === defaultTarget);
  return {
    ...before,
    target: goesUnsaid ? undefined : target,
    name: unlessUsual(values.name?.trim() ?? '', defaultName(pathOf(painter)), before.name),
    folder: unlessUsual(typedPath(values.folder), usualFolder(values), before.folder),
    author: values.author?.trim() || undefined,
    options: optionsOf(before.options, targets, values),
  };
}
