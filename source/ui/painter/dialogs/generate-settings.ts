// These functions convert between the file's `generate` settings and the Generate dialog's boxes.
import {defaultTarget} from '../../../model/screen/screen.ts';
import {dirname, isAbsolute, relative} from 'node:path';
import {defaultFolder, defaultName} from '../../../generator/defaults.ts';
import type {GenerateSettings} from '../../../model/screen/types.ts';
import type {BoxValues} from '../../dialog/types.ts';
import type {SetCatalog} from './generate-sets.ts';
import {pathOf, type Painter} from '../state.ts';
import {typedPath} from '../files/typed-path.ts';

export const usesOwn = ({templates}: BoxValues): boolean => typedPath(templates) !== '';

export const optionId = (name: string, isOwn: boolean): string =>
  `${isOwn ? 'own' : 'option'}:${name}`;

export const usualFolder = (sets: SetCatalog, values: BoxValues): string =>
  defaultFolder(values.name?.trim() ?? '', sets.chosen(values).target);

/** Each option of the chosen set takes its value from the file, or else its default. */
export function optionValues({editor}: Painter, sets: SetCatalog, values: BoxValues): BoxValues {
  const boxes = sets.chosen(values).options.map((option): [string, string] => {
    const value = editor.file.generate.options[option.name] ?? option.default;
    return [optionId(option.name, usesOwn(values)), value === true ? 'on' : ''];
  });
  return Object.fromEntries(boxes);
}

export function valuesOfSettings(painter: Painter, sets: SetCatalog): BoxValues {
  const {preferences} = painter;
  const settings = painter.editor.file.generate;
  // A file with options but no target was written for the default target, so it keeps that one.
  const hasOptions = Object.keys(settings.options).length > 0;
  const chosen = {
    name: settings.name ?? defaultName(pathOf(painter)),
    target: settings.target?.toLowerCase() ?? (hasOptions ? defaultTarget : preferences.target),
    templates: settings.templates ?? '',
  };
  return {
    ...chosen,
    folder: settings.folder ?? usualFolder(sets, chosen),
    author: settings.author ?? preferences.author,
    ...optionValues(painter, sets, chosen),
  };
}

function optionsOf(
  before: GenerateSettings['options'],
  sets: SetCatalog,
  values: BoxValues,
): GenerateSettings['options'] {
  const {options} = sets.chosen(values);
  const chosen = {...before};
  for (const {name} of [...sets.builtIn, ...sets.own].flatMap((set) => set.options)) {
    if (!options.some((option) => option.name === name)) delete chosen[name];
  }
  for (const option of options) {
    const isOn = values[optionId(option.name, usesOwn(values))] === 'on';
    if (isOn !== (chosen[option.name] ?? option.default)) chosen[option.name] = isOn;
  }
  return chosen;
}

/**
 * A newly typed absolute path is made relative to the screen file, so that the two can move
 * together.
 */
function templatesOf(painter: Painter, {templates}: BoxValues): string | undefined {
  const path = typedPath(templates);
  const isNewAndWhole = isAbsolute(path) && path !== painter.editor.file.generate.templates;
  return isNewAndWhole ? relative(dirname(pathOf(painter)), path) || '.' : path || undefined;
}

/** A setting that has its default value is left out, unless the file already states it. */
export function settingsOf(
  painter: Painter,
  sets: SetCatalog,
  values: BoxValues,
): GenerateSettings {
  const before = painter.editor.file.generate;
  const unlessUsual = (value: string, usual: string, stated?: string): string | undefined =>
    value && (value !== usual || value === stated) ? value : undefined;
  const {target = defaultTarget} = values;
  const goesUnsaid =
    !before.target && [target, painter.preferences.target].every((each) => each === defaultTarget);
  return {
    ...before,
    target: goesUnsaid ? undefined : target,
    templates: templatesOf(painter, values),
    name: unlessUsual(values.name?.trim() ?? '', defaultName(pathOf(painter)), before.name),
    folder: unlessUsual(typedPath(values.folder), usualFolder(sets, values), before.folder),
    author: values.author?.trim() || undefined,
    options: optionsOf(before.options, sets, values),
  };
}
