// This engine runs File, in which the person picks a file whose path goes into a variable.
import {dirname, join} from 'node:path';
import {fileSpec} from '../../model/app/application.ts';
import {UserError} from '../../model/errors.ts';
import type {MouseEvent, TerminalEvent} from '../../model/event.ts';
import {isOver, isDoubleClick} from '../boxes.ts';
import {cancelled, type Result} from '../call.ts';
import {okOrCancelOf} from '../sheet.ts';
import {isKey} from '../keys.ts';
import {areasOf} from '../list/box.ts';
import {pathFrom} from '../paths.ts';
import type {Running} from '../running.ts';
import type {NameList} from './name-list.ts';
import {FileChooser} from './chooser.ts';

type FileChoice = Readonly<{path: string}> | 'cancel' | undefined;

const wheelNames = 3;

function choose(picker: FileChooser, list: NameList): FileChoice {
  const name = list.current;
  if (list === picker.files) {
    if (name !== undefined) return {path: join(picker.folder, name)};
    throw new UserError(picker.running.phrase('files_none_fits', {mask: picker.mask}));
  }
  if (name !== undefined) picker.open(pathFrom(name, picker.folder));
  return undefined;
}

function useMouse(picker: FileChooser, list: NameList, {action, row}: MouseEvent): FileChoice {
  const {sheet} = picker;
  if (action.startsWith('wheel')) list.move(action === 'wheel-up' ? -wheelNames : wheelNames);
  if (action !== 'press') return undefined;
  sheet.focus(list.field.name);
  if (!list.pointAtRow(row - areasOf(sheet.desktop, list.field).box.top)) return undefined;
  return isDoubleClick(list, list.current!) ? choose(picker, list) : undefined;
}

async function handle(picker: FileChooser, event: TerminalEvent): Promise<FileChoice> {
  const {sheet, list, lists} = picker;
  if (event.type === 'mouse') {
    const under = lists.find(({field}) => isOver(sheet, field, event));
    if (under) return useMouse(picker, under, event);
  }
  if (list?.handle(event)) return undefined;
  if (list && isKey(event, 'enter')) return choose(picker, list);
  if (list && isKey(event, 'left', 'right'))
    return void sheet.focus(lists.at(isKey(event, 'left') ? 0 : -1)!.field.name);
  if (list && picker.folders && isKey(event, 'backspace'))
    return void picker.open(dirname(picker.folder));

  const wasOnMask = sheet.field?.name === 'Mask';
  const answer = okOrCancelOf(await sheet.handle(event));
  if (answer === 'cancel') return answer;
  const typed = sheet.values.Mask?.trim() ?? picker.mask;
  const isCompleted = answer === 'ok' || (wasOnMask && picker.list !== undefined);
  if (isCompleted && typed !== picker.mask) {
    const path = picker.follow(typed);
    if (path !== undefined) return answer && {path};
    return void picker.focusList();
  }
  if (answer && wasOnMask && isKey(event, 'enter')) return void picker.focusList();
  return answer && choose(picker, picker.files);
}

/** The result is undefined if the person cancelled. */
async function pick(picker: FileChooser): Promise<string | undefined> {
  const {running, sheet} = picker;
  for (let problem = ''; ;) {
    await sheet.runHook('top_of_accept_loop');
    const typed = picker.list?.typed;
    if (!picker.list) sheet.say(running.phrase('hint_mask'));
    else if (typed)
      sheet.say(
        `${running.phrase('locating', {text: `${typed}_`})}   ${running.phrase('hint_undo')}`,
      );
    else sheet.say(running.phrase('hint_files'));
    if (problem) sheet.refuse(problem);
    const event = await running.stage.next();
    problem = '';
    try {
      const outcome = await handle(picker, event);
      if (outcome) return outcome === 'cancel' ? undefined : outcome.path;
    } catch (error) {
      if (!(error instanceof UserError)) throw error;
      problem = error.message;
    }
  }
}

export async function runFileChooser(running: Running): Promise<Result> {
  const {procedure, session, stage} = running;
  const {folder = '.', next, reselect, blank_on_cancel, variable = fileSpec.name} = procedure;
  const {name} = running.meaningOf(variable)!;
  const picker = new FileChooser(running);
  picker.open(pathFrom(folder));
  picker.sheet.showMemory();
  picker.focusList();
  for (let isFirst = true; ; isFirst = false) {
    const path = await stage.show(picker.layer, async () => {
      if (isFirst) await picker.sheet.open();
      return pick(picker);
    });
    if (path !== undefined || blank_on_cancel) session.variables.set(name, path ?? '');
    if (path === undefined) return cancelled;
    if (next !== undefined) await session.call(next);
    if (next === undefined || !reselect) return {done: true, value: path};
    picker.open(picker.folder);
  }
}
