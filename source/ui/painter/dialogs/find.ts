// The Find dialog searches the whole file, and F3 repeats its search.
import {findParts} from '../../../editor/app/search.ts';
import {comparePlaces, findAll, goToPoint, type ScreenMatch} from '../../../editor/search.ts';
import type {DialogAnswer, DialogEntry, Objection} from '../../dialog/types.ts';
import {fit} from '../../../model/text/fit.ts';
import {showPart} from '../app/commands.ts';
import {openDialog, say, warn, type PainterAction, type Painter} from '../state.ts';

const mostListed = 500;

const notFound = (sought: string): string => `"${fit(sought, 30)}" was not found on any screen.`;

/**
 * Finds the first match after the cursor, or at it if `skip` is 0. The search wraps round at the
 * end.
 */
function nextIndex({editor}: Painter, matches: readonly ScreenMatch[], skip: 0 | 1): number {
  const here = {screenIndex: editor.screenIndex, ...editor.cursor};
  return Math.max(
    0,
    matches.findIndex((match) => comparePlaces(match, here) >= skip),
  );
}

function visit(painter: Painter, sought: string, matches: ScreenMatch[], index: number): Painter {
  const editor = goToPoint(painter.editor, matches[index] as ScreenMatch);
  const {screens} = editor.file;
  const where = screens.length > 1 ? `, on ${screens[editor.screenIndex]?.name}` : '';
  const more = matches.length > 1 ? ' F3 finds the next.' : '';
  return say(
    {...painter, editor, sought},
    `Match ${index + 1} of ${matches.length}${where}.${more}`,
  );
}

export function openFind(painter: Painter): Painter {
  const {file} = painter.editor;
  let latest = {sought: '', matches: [] as ScreenMatch[]};
  const matchesOf = (sought: string): ScreenMatch[] => {
    if (sought !== latest.sought) latest = {sought, matches: findAll(file, sought)};
    return latest.matches;
  };
  const onScreens = (sought: string): DialogEntry[] => {
    const matches = matchesOf(sought);
    const first = nextIndex(painter, matches, 0);
    return Array.from({length: Math.min(mostListed, matches.length)}, (_, step) => {
      const index = (first + step) % matches.length;
      const {screenIndex, row, col, context} = matches[index] as ScreenMatch;
      const detail = `${fit(file.screens[screenIndex]?.name ?? '', 16)} ${row},${col}`;
      return {value: String(index), label: context, detail};
    });
  };
  const list = (sought = ''): DialogEntry[] => [
    ...onScreens(sought),
    ...findParts(file, sought)
      .slice(0, mostListed)
      .map(({context, table}, index) => ({
        value: String(matchesOf(sought).length + index),
        label: context,
        detail: table ? 'dictionary' : 'procedure',
      })),
  ];
  function press(
    host: Painter,
    {values: {sought = ''}, entry}: DialogAnswer,
  ): ReturnType<PainterAction> | Objection {
    if (!entry) return {objection: sought.trim() ? notFound(sought) : 'Type the words to find.'};
    const [matches, index] = [matchesOf(sought), Number(entry.value)];
    if (index < matches.length) return visit(host, sought, matches, index);
    return showPart({...host, sought}, findParts(file, sought)[index - matches.length]!);
  }
  return openDialog(
    painter,
    {
      title: 'Find',
      width: 60,
      help: 'Looks in the text, field names, labels and choices of every screen, in any case. The list starts from the cursor, and ends with procedures and tables.',
      boxes: [{kind: 'text', id: 'sought', label: 'Find'}],
      list: ({sought}) => list(sought),
      buttons: [{label: 'Go to', press}, {label: 'Cancel'}],
    },
    {sought: painter.sought ?? ''},
  );
}

export function goToNextMatch(painter: Painter): Painter {
  const {sought} = painter;
  if (sought === undefined) return openFind(painter);
  const matches = findAll(painter.editor.file, sought);
  if (matches.length === 0 && findParts(painter.editor.file, sought).length > 0)
    return openFind(painter);
  if (matches.length === 0) return warn(painter, notFound(sought));
  return visit(painter, sought, matches, nextIndex(painter, matches, 1));
}
