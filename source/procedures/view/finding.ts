// A View asks here for the words to find, and goes to them.
import {erasedAtEnd} from '../../model/text/shell-keys.ts';
import {quoted} from '../../model/problem.ts';
import {printable} from '../../model/text/width.ts';
import {isKey} from '../keys.ts';
import {progressBar} from '../progress-bar.ts';
import {findInFile} from './search.ts';
import type {Viewer} from './viewer.ts';

const barCells = 30;
const longestWords = 500;
/** An Esc that comes sooner than this was typed ahead, for whatever follows. */
const millisecondsBeforeEscape = 100;

function progressText({running}: Viewer, share: number): string {
  const {progress, progress_char: mark = ''} = running.procedure;
  const bar = `${progressBar(barCells, share, mark)} ${Math.floor(100 * share)}%`;
  return `${running.phrase(progress ? 'view_searched' : 'view_searching', {bar})}  ${running.phrase('hint_stop')}`;
}

/** The search starts from the match in sight, or else from the top line. */
export async function findNextMatch(viewer: Viewer, isBackwards = false): Promise<void> {
  const {window, running} = viewer;
  const {words, match, file} = window;
  if (!words) return askAndFind(viewer);
  const from = match && window.isInSight(match) ? match : {start: window.top, index: -1};
  const began = performance.now();
  const goesOn = (place: number): boolean => {
    if (performance.now() - began < millisecondsBeforeEscape) return true;
    const message = progressText(viewer, Math.min(1, place / Math.max(1, file.size)));
    if (message !== viewer.message) running.stage.refresh();
    viewer.message = message;
    return !running.stage.takeEscape();
  };
  const found = await findInFile(file, {words, from, isBackwards, goesOn});
  viewer.message = found === 'stopped' ? running.phrase('view_search_stopped') : '';
  if (typeof found === 'object') window.reveal(found);
  if (found) return;
  const isWhole = !isBackwards && from.start === 0 && from.index < 0;
  const key = isWhole ? 'view_not_found' : isBackwards ? 'view_not_above' : 'view_not_below';
  viewer.problem = running.phrase(key, {text: quoted(words)});
}

/** Enter with nothing typed finds the last words again. */
export async function askAndFind(viewer: Viewer): Promise<void> {
  const {window, running} = viewer;
  let typed = '';
  for (;;) {
    viewer.typing = typed;
    const event = await running.stage.next();
    viewer.typing = undefined;
    if (isKey(event, 'escape')) return;
    if (isKey(event, 'enter')) break;
    if (event.type === 'key') typed = erasedAtEnd(typed, event.key) ?? typed;
    else if (event.type === 'text' || event.type === 'paste')
      typed = (typed + printable(event.text.split('\n')[0]!)).slice(0, longestWords);
  }
  if (typed) [window.words, window.match] = [typed, undefined];
  if (window.words) await findNextMatch(viewer);
}
