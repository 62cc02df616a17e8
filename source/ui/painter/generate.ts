import {setGenerateSettings} from '../../editor/file.ts';
import {defaultFolder, defaultName, defaultTarget, nameProblem} from '../../generator/defaults.ts';
import type * as Generator from '../../generator/index.ts';
import type {GenerateSettings} from '../../model/types.ts';
import {isObjection} from '../dialog/state.ts';
import type {Box, Form, Objection, Values} from '../dialog/types.ts';
import {attempt} from './attempt.ts';
import {openDialog, pathOf, warn, type Painter} from './state.ts';
import {typedPath} from './typed-path.ts';

type Option = ReturnType<typeof Generator.targetOptions>[number];

const optionLabel = ({name}: Option): string =>
  name === 'codebase' ? 'CodeBase' : name.charAt(0).toUpperCase() + name.slice(1);
const optionId = ({name}: Option): string => `option:${name}`;

/** The file's settings as the form leaves them, without those that are defaults. */
function settingsOf(painter: Painter, options: Option[], values: Values): GenerateSettings {
  const before = painter.editor.file.generate;
  const name = values.name?.trim() ?? '';
  const folder = typedPath(values.folder);
  const usualFolder = defaultFolder(name, before.target ?? defaultTarget);
  const chosen = {...before.options};
  for (const option of options) {
    const isOn = values[optionId(option)] === 'on';
    if (isOn !== (chosen[option.name] ?? option.default)) chosen[option.name] = isOn;
  }
  const unlessUsual = (value: string, usual: string, stated?: string): string | undefined =>
    value && (value !== usual || value === stated) ? value : undefined;
  return {
    ...before,
    name: unlessUsual(name, defaultName(pathOf(painter)), before.name),
    folder: unlessUsual(folder, usualFolder, before.folder),
    options: chosen,
  };
}

function showReport(painter: Painter, {folder, howToRun, messages}: Generator.Report): Painter {
  const steps = howToRun.map((line) => `  ${line}`).join('\n');
  const notes =
    messages.length > 3
      ? [...messages.slice(0, 2), `…and ${messages.length - 2} more notes.`]
      : messages;
  return openDialog(painter, {
    title: 'Code generated',
    width: Math.max(46, folder.length + 8, messages.length > 0 ? 68 : 0),
    text: [`The program is in\n  ${folder}`, `To build and run it:\n${steps}`, ...notes].join(
      '\n\n',
    ),
    buttons: [{label: 'OK'}],
    passesKeys: true,
  });
}

function openForm(painter: Painter, generator: typeof Generator): Painter {
  const {generate: settings} = painter.editor.file;
  const options = generator.targetOptions(painter.editor.file);
  const folderFor = (name = ''): string =>
    defaultFolder(name.trim(), settings.target ?? defaultTarget);

  const press = (host: Painter, {values}: {values: Values}): Painter | Objection => {
    const problem = nameProblem(values.name?.trim() ?? '');
    if (problem) return {objection: problem, box: 'name'};
    const editor = setGenerateSettings(host.editor, settingsOf(host, options, values));
    const write = (): Generator.Report => generator.generateProgram(editor.file, pathOf(host));
    return attempt(() => showReport({...host, editor}, write()), 'folder');
  };
  const form: Form<Painter> = {
    title: 'Generate code',
    width: 56,
    boxes: [
      {
        kind: 'text',
        id: 'name',
        label: 'File name',
        hint: 'Names the program, its files and its functions.',
      },
      {kind: 'text', id: 'folder', label: 'Folder', hint: "Counts from the screen file's folder."},
      ...options.map((option): Box => ({
        kind: 'check',
        id: optionId(option),
        label: optionLabel(option),
        hint: option.description,
      })),
    ],
    buttons: [{label: '&Generate', press}, {label: 'Cancel'}],
    adjust: (values, before) =>
      values.name !== before.name && before.folder === folderFor(before.name)
        ? {...values, folder: folderFor(values.name)}
        : values,
  };
  const name = settings.name ?? defaultName(pathOf(painter));
  const checks = options.map((option): [string, string] => [
    optionId(option),
    (settings.options[option.name] ?? option.default) === true ? 'on' : '',
  ]);
  return openDialog(painter, form, {
    name,
    folder: settings.folder ?? folderFor(name),
    ...Object.fromEntries(checks),
  });
}

export async function generate(painter: Painter): Promise<Painter> {
  const generator = await import('../../generator/index.ts');
  const opened = attempt(() => openForm(painter, generator));
  return isObjection(opened) ? warn(painter, opened.objection) : opened;
}
