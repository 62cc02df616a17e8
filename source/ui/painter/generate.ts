import {setGenerateSettings} from '../../editor/file.ts';
import {nameProblem} from '../../generator/defaults.ts';
import type * as Generator from '../../generator/index.ts';
import {isObjection} from '../dialog/state.ts';
import type {Answer, Box, Form, Objection, Values} from '../dialog/types.ts';
import {attempt} from './attempt.ts';
import {optionId, optionValues, settingsOf, usualFolder, valuesOf} from './generate-settings.ts';
import type {Targets} from './generate-settings.ts';
import {fewNotes} from './notes.ts';
import {openDialog, pathOf, warn, type Painter} from './state.ts';

const optionLabel = (name: string): string =>
  name === 'codebase' ? 'CodeBase' : name.charAt(0).toUpperCase() + name.slice(1);

function showReport(painter: Painter, {folder, howToRun, messages}: Generator.Report): Painter {
  const steps = howToRun.map((line) => `  ${line}`).join('\n');
  const notes = fewNotes(messages);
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

/** One for each option of any target. Only the chosen target's are shown. */
function optionBoxes(targets: Targets): Box[] {
  const options = new Map([...targets.values()].flat().map((option) => [option.name, option]));
  return [...options.values()].map(({name, description}) => ({
    kind: 'check',
    id: optionId(name),
    label: optionLabel(name),
    hint: description,
    shown: ({target = ''}) => !!targets.get(target)?.some((option) => option.name === name),
  }));
}

function openForm(painter: Painter, generator: typeof Generator, targets: Targets): Painter {
  const press = (host: Painter, {values}: Answer): Painter | Objection => {
    const problem = nameProblem(values.name?.trim() ?? '');
    if (problem) return {objection: problem, box: 'name'};
    const editor = setGenerateSettings(host.editor, settingsOf(host, targets, values));
    const write = (): Generator.Report => generator.generateProgram(editor.file, pathOf(host));
    const atFault = targets.has(values.target ?? '') ? 'folder' : 'target';
    return attempt(() => showReport({...host, editor}, write()), atFault);
  };
  const adjust = (values: Values, before: Values): Values => ({
    ...values,
    ...(values.target !== before.target && optionValues(painter, targets, values.target)),
    ...(values.folder === before.folder &&
      before.folder === usualFolder(before) && {folder: usualFolder(values)}),
  });
  // prettier-ignore
  const boxes: Box[] = [
    {kind: 'text', id: 'name', label: 'File name',
      hint: 'Names the program, its files and its functions.'},
    {kind: 'text', id: 'folder', label: 'Folder', hint: "Counts from the screen file's folder."},
    {kind: 'choice', id: 'target', label: 'Target',
      choices: [...targets.keys()].map((value) => ({value, label: value})),
      hint: 'The language and its manner. Space shows the next.'},
    ...optionBoxes(targets),
    {kind: 'text', id: 'author', label: 'Author', hint: 'Named at the head of the generated files.'},
  ];
  const form: Form<Painter> = {
    title: 'Generate code',
    width: 56,
    help: 'Writes a program that shows these screens. What you choose here is stored in the screen file, so "scrpaint generate" gives the same output.',
    boxes,
    buttons: [{label: '&Generate', press}, {label: 'Cancel'}],
    adjust,
  };
  return openDialog(painter, form, valuesOf(painter, targets));
}

export async function generate(painter: Painter): Promise<Painter> {
  const generator = await import('../../generator/index.ts');
  const {loadTarget, targets} = await import('../../generator/template-set.ts');
  const opened = attempt(() =>
    openForm(
      painter,
      generator,
      new Map(targets().map((name) => [name, loadTarget(name).options])),
    ),
  );
  return isObjection(opened) ? warn(painter, opened.objection) : opened;
}
