// The command palette finds a command by a few of its words.
import type {DialogAnswer, DialogEntry, Objection} from '../../dialog/types.ts';
import {fit, padCells} from '../../../model/text/fit.ts';
import type {PainterCommand, PainterMenu} from '../command.ts';
import {bareLabel, keysTo} from './help-topics.ts';
import {openDialog, type Painter} from '../state.ts';

type PaletteCommand = Readonly<{command: PainterCommand; menu: string; entry: DialogEntry}>;

const wordsOf = (text: string): string[] =>
  text
    .toLowerCase()
    .replaceAll('colour', 'color')
    .replaceAll('centre', 'center')
    .match(/[\p{L}\p{N}]+/gu) ?? [];

/**
 * The score is 0 unless every typed word is found. The command's own name counts most, and a whole
 * word counts more than a part.
 */
function scoreOf({command, menu, entry}: PaletteCommand, typed: readonly string[]): number {
  const name = wordsOf(bareLabel(command));
  const places = [
    {words: name, weight: 10},
    {words: wordsOf(menu), weight: 5},
    {words: wordsOf(command.topics ?? ''), weight: 3},
    {words: wordsOf(`${command.summary} ${command.key ? entry.detail : ''}`), weight: 1},
  ];
  const closeness = (word: string, part: string): number =>
    word === part ? 4 : word.startsWith(part) ? 3 : word.includes(part) ? 1 : 0;
  const scores = typed.map((part) =>
    Math.max(
      ...places.flatMap(({words, weight}) => words.map((word) => weight * closeness(word, part))),
    ),
  );
  // Of two names that match equally, the shorter scores higher.
  return scores.includes(0) ? 0 : scores.reduce((sum, score) => sum + score, 1 / (name.length + 1));
}

function candidates(menus: readonly PainterMenu[]): PaletteCommand[] {
  const all = menus.flatMap((menu) =>
    (menu.command ? [menu.command] : menu.items).map((command) => ({command, menu})),
  );
  return all.map(({command, menu}, index) => {
    const name = menu.command ? bareLabel(menu) : `${bareLabel(menu)}: ${bareLabel(command)}`;
    const label = `${padCells(fit(name, 23), 23)} ${command.summary}`;
    const entry = {value: String(index), label, detail: keysTo(command, menu)};
    return {command, menu: bareLabel(menu), entry};
  });
}

export function openPalette(painter: Painter, menus: readonly PainterMenu[]): Painter {
  const all = candidates(menus);
  const matches = (text = ''): DialogEntry[] => {
    const typed = wordsOf(text);
    if (typed.length === 0) return all.map(({entry}) => entry);
    const applies = ({command}: PaletteCommand): number =>
      Number(command.applies?.(painter) ?? true);
    return all
      .map((candidate) => ({...candidate, score: scoreOf(candidate, typed)}))
      .filter(({score}) => score > 0)
      .sort((a, b) => b.score - a.score || applies(b) - applies(a))
      .map(({entry}) => entry);
  };
  const press = (host: Painter, {entry}: DialogAnswer): Painter | Objection | Promise<Painter> =>
    all[Number(entry?.value)]?.command.run(host) ?? {objection: 'No command has all those words.'};
  return openDialog(painter, {
    title: 'Command palette',
    width: 72,
    help: 'Type words from the name of a command or from what it does, in any order.',
    boxes: [{kind: 'text', id: 'words', label: 'Command'}],
    list: ({words}) => matches(words),
    buttons: [{label: 'Run', press}, {label: 'Cancel'}],
  });
}
