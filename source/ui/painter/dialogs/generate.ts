// The Generate dialog writes the program for the open file.
import {setGenerateSettings} from '../../../editor/file.ts';
import {nameProblem} from '../../../generator/defaults.ts';
import type {Report} from '../../../generator/index.ts';
import {capitalised} from '../../../model/text/words.ts';
import {isObjection} from '../../dialog/state.ts';
import type {DialogAnswer, Box, DialogSpec, Objection, BoxValues} from '../../dialog/types.ts';
import {attempt} from '../attempt.ts';
import {
  optionId,
  optionValues,
  settingsOf,
  usualFolder,
  valuesOfSettings,
} from './generate-settings.ts';
import {usesOwn} from './generate-settings.ts';
import type {SetCatalog} from './generate-sets.ts';
import {showNotes} from './notes.ts';
import {openDialog, pathOf, warn, type Painter} from '../state.ts';

const optionLabel = (name: string): string =>
  name === 'codebase' ? 'CodeBase' : capitalised(name);

function showReport(painter: Painter, {folder, advice, howToRun, messages}: Report): Painter {
  const steps = howToRun.map((line) => `  ${line}`).join('\n');
  const howTo = howToRun.length > 0 ? [`To build and run it:\n${steps}`] : [];
  return showNotes(painter, {
    title: 'Code generated',
    width: Math.max(46, folder.length + 8, messages.length + advice.length > 0 ? 68 : 0),
    paragraphs: [`The program is in\n  ${folder}`, ...advice, ...howTo, ...messages],
  });
}

/** Each option of the sets gets a box, but only the chosen set's boxes are shown. */
function optionBoxes(sets: SetCatalog, isOwn: boolean): Box[] {
  const options = (isOwn ? sets.own : sets.builtIn).flatMap((set) => set.options);
  const byName = new Map(options.map((option) => [option.name, option]));
  return [...byName.values()].map(({name, description}) => ({
    kind: 'check',
    id: optionId(name, isOwn),
    label: optionLabel(name),
    hint: description,
    shown: (values) =>
      usesOwn(values) === isOwn && sets.chosen(values).options.some((each) => each.name === name),
  }));
}

function boxAtFault(sets: SetCatalog, values: BoxValues): string {
  if (usesOwn(values)) return 'templates';
  return sets.builtIn.some(({target}) => target === values.target) ? 'folder' : 'target';
}

function openForm(painter: Painter, sets: SetCatalog): Painter {
  const press = async (host: Painter, {values}: DialogAnswer): Promise<Painter | Objection> => {
    const problem = nameProblem(values.name?.trim() ?? '');
    if (problem) return {objection: problem, box: 'name'};
    const editor = setGenerateSettings(host.editor, settingsOf(host, sets, values));
    const {generateProgram} = await import('../../../generator/index.ts');
    const write = (): Report => generateProgram(editor.file, pathOf(host));
    return attempt(() => showReport({...host, editor}, write()), boxAtFault(sets, values));
  };
  // prettier-ignore
  const fixedBoxes: Box[] = [
    {kind: 'text', id: 'name', label: 'File name',
      hint: 'Names the program, its files and its functions.'},
    {kind: 'text', id: 'folder', label: 'Folder', hint: "Counts from the screen file's folder."},
    {kind: 'choice', id: 'target', label: 'Target',
      choices: sets.builtIn.map(({target}) => ({value: target, label: target})),
      hint: 'The language and its manner. Space shows the next.'},
    ...optionBoxes(sets, false),
    {kind: 'text', id: 'author', label: 'Author', hint: 'Named at the head of the generated files.'},
    {kind: 'text', id: 'templates', label: 'Templates',
      hint: "Your own folder or file, to use instead of the target's."},
  ];
  const initial = valuesOfSettings(painter, sets);
  let boxes = [...fixedBoxes, ...optionBoxes(sets, true)];
  const follow = (values: BoxValues): BoxValues => {
    const options = optionValues(painter, sets, values);
    boxes = [...fixedBoxes, ...optionBoxes(sets, true)];
    return options;
  };
  const adjust = (values: BoxValues, before: BoxValues): BoxValues => ({
    ...values,
    ...((values.target !== before.target || values.templates !== before.templates) &&
      follow(values)),
    ...(values.folder === before.folder &&
      before.folder === usualFolder(sets, before) && {folder: usualFolder(sets, values)}),
  });
  const form: DialogSpec<Painter> = {
    title: 'Generate code',
    width: 56,
    help: 'Writes a program that shows these screens. What you choose here is stored in the screen file, so "scrpaint generate" gives the same output.',
    // The options of a user's set are known only once it is named, so the boxes can change.
    get boxes() {
      return boxes;
    },
    buttons: [{label: '&Generate', press}, {label: 'Cancel'}],
    adjust,
  };
  return openDialog(painter, form, initial);
}

export async function generate(painter: Painter): Promise<Painter> {
  const {SetCatalog} = await import('./generate-sets.ts');
  const opened = attempt(() => openForm(painter, new SetCatalog(pathOf(painter))));
  return isObjection(opened) ? warn(painter, opened.objection) : opened;
}
