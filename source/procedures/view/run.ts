// This engine runs View, in which the person scrolls, searches and prints a text file.
import {basename} from 'node:path';
import {fileSpec, completeProcedure} from '../../model/app/application.ts';
import {UserError} from '../../model/errors.ts';
import type {MouseEvent, TerminalEvent} from '../../model/event.ts';
import {phrase} from '../../model/locale/phrase.ts';
import {confirm, tell} from '../ask.ts';
import {isOver} from '../boxes.ts';
import {cancelled, type Result} from '../call.ts';
import {areasOf} from '../list/box.ts';
import {pathFrom} from '../paths.ts';
import {printFile} from '../redirect/printer.ts';
import type {Running} from '../running.ts';
import {askAndFind, findNextMatch} from './finding.ts';
import {TextFile} from './text-file.ts';
import {Viewer} from './viewer.ts';
import {TextWindow} from './window.ts';

type ViewCommand = (viewer: Viewer) => void | Promise<void>;

const panCells = 8;
const wheelLines = 3;
const linesMeasured = 1000;

async function print(viewer: Viewer): Promise<void> {
  const {stage, procedure, locale} = viewer.running;
  const {path} = viewer.window.file;
  viewer.message = phrase(locale, 'printing');
  stage.refresh();
  try {
    const reply = await printFile(locale, path, procedure.title ?? basename(path));
    viewer.message = phrase(locale, reply ? 'printed_with_reply' : 'printed', {reply});
  } catch (error) {
    if (!(error instanceof UserError)) throw error;
    viewer.message = '';
    await tell(stage, error.message);
  }
}

// A command is found by its key's name, or by the character that is typed.
const commands = new Map<string, ViewCommand>(
  Object.entries<ViewCommand>({
    up: ({window}) => window.scroll(-1),
    down: ({window}) => window.scroll(1),
    pageup: ({window}) => window.scroll(-window.rows),
    'pagedown, ': ({window}) => window.scroll(window.rows),
    'home,ctrl+home,ctrl+pageup': ({window}) => (window.goTo(0), window.pan(-Infinity)),
    'end,ctrl+end,ctrl+pagedown': ({window}) => window.goTo(1),
    left: ({window}) => window.pan(-panCells),
    right: ({window}) => window.pan(panCells),
    'ctrl+left': ({window}) => window.pan(-Infinity),
    'ctrl+right': ({window}) => window.pan(Infinity),
    '/,ctrl+f': askAndFind,
    'f3,n': (viewer) => findNextMatch(viewer),
    'shift+f3,N': (viewer) => findNextMatch(viewer, true),
    enter() {},
  }).flatMap(([keys, command]) => keys.split(',').map((key) => [key, command] as const)),
);

/** The scroll bar's arrows turn the page, and the rest of it goes to that part of the file. */
function useMouse({window, sheet, box}: Viewer, {action, row, col}: MouseEvent): void {
  const {top, left} = areasOf(sheet.desktop, box).box;
  const [down, last] = [row - top, window.rows - 1];
  if (action.startsWith('wheel')) window.scroll(action === 'wheel-up' ? -wheelLines : wheelLines);
  else if (action === 'release' || col - left !== window.cols) sheet.focus(box.name);
  else if (down === 0 || down === last) window.scroll(down === 0 ? -window.rows : window.rows);
  else window.goTo((down - 1) / Math.max(1, last - 2));
}

/** The result is true if the event ends the View. */
async function handle(viewer: Viewer, event: TerminalEvent): Promise<boolean> {
  const {sheet, box} = viewer;
  const key = event.type === 'key' ? event.key : event.type === 'text' ? event.text : '';
  const command = viewer.isOnText && commands.get(key);
  if (command) await command(viewer);
  else if (event.type === 'mouse' && isOver(sheet, box, event)) useMouse(viewer, event);
  else {
    const {action, ending} = await sheet.handle(event);
    if (action) sheet.focus(box.name);
    if (action === 'find_text') await askAndFind(viewer);
    if (action === 'print_file') await print(viewer);
    return action === 'return' || (ending !== undefined && ending.how !== 'special');
  }
  return false;
}

/** `file` is a variable's name, or else a path, which quotes may mark as one. */
function pathOf(running: Running): string {
  const {name, file = fileSpec.name} = running.procedure;
  const isVariable = running.meaningOf(file)?.kind === 'variable';
  const given = isVariable ? running.valueOf(file) : file.replace(/^'(.*)'$/, '$1');
  const path = running.request.path ?? given;
  if (path) return pathFrom(path);
  throw new UserError(
    `${name} has no file to show, since ${file} is empty. Give it a "file", or pick one first.`,
  );
}

function whyNotText({procedure, locale}: Running, file: TextFile): string | false {
  const most = procedure.max_line_length;
  if (file.form.isBinary) return phrase(locale, 'file_is_binary');
  if (most === undefined) return false;
  for (let [start, number] = [0, 1]; start < file.size && number <= linesMeasured; number++) {
    const {text, end} = file.lineAt(start);
    if ([...text].length > most) return phrase(locale, 'file_line_long', {number, max: most});
    start = end;
  }
  return false;
}

async function browse(viewer: Viewer): Promise<void> {
  const {running, window} = viewer;
  await running.hook('setup_screen');
  for (let seen = new Set<number>(), isDone = false; !isDone;) {
    if (running.hasHook('after_line')) {
      const {lines} = window;
      for (const {start, text} of lines)
        if (!seen.has(start)) await running.hook('after_line', {record: {Line: text}});
      seen = new Set(lines.map(({start}) => start));
    }
    await running.hook('top_of_accept_loop');
    const event = await running.stage.next();
    [viewer.message, viewer.problem] = ['', ''];
    viewer.fit(running.stage.size);
    isDone = await handle(viewer, event);
  }
  await running.hook('after_lines');
}

export async function runView(running: Running): Promise<Result> {
  const {stage, procedure} = running;
  const file = new TextFile(running.locale, pathOf(running), procedure.encoding);
  try {
    const fault = whyNotText(running, file);
    if (fault) {
      await running.hook('not_text');
      throw new UserError(running.phrase('cannot_view', {path: file.path, reason: fault}));
    }
    const kilobytes = Math.ceil(file.size / 1024);
    const question = running.phrase('ask_view_large', {name: basename(file.path), size: kilobytes});
    if (kilobytes > (procedure.warning_size ?? Infinity) && !(await confirm(stage, question)))
      return cancelled;
    const viewer = new Viewer(running, new TextWindow(file));
    await stage.show(viewer.layer, () => browse(viewer));
    return {done: true};
  } finally {
    file.close();
  }
}

/** The promise resolves when the person leaves the View. */
export async function showFile({session}: Running, path: string, title: string): Promise<void> {
  // No procedure or screen of the user's can have this name.
  await session.run(completeProcedure({name: '_View', template: 'view', title}), {path});
}
