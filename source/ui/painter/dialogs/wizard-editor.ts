// This dialog chooses the screens that are a wizard's pages, puts them in order, and says when each
// is shown.
import {movePage, setPageCondition, togglePage} from '../../../editor/screens.ts';
import type {EditorResult} from '../../../editor/state.ts';
import type {Screen, ScreenFile} from '../../../model/screen/types.ts';
import {pagesOf} from '../../../model/screen/wizard.ts';
import {isObjection} from '../../dialog/state.ts';
import type {Box, DialogButton, DialogEntry, Objection} from '../../dialog/types.ts';
import {openDialog, type Painter} from '../state.ts';
import {acceptOrObject, okOrCancel, openList} from './forms.ts';

export const whenBox: Box = {
  kind: 'text',
  id: 'when',
  label: 'When',
  hint: "The wizard skips this page unless this holds: Country = 'US'",
};

/** The pages come first, in their order, and then the other screens. */
function entriesOf(file: ScreenFile): DialogEntry[] {
  const pages = pagesOf(file);
  const entryOf = (screen: Screen, number: string, detail: string): DialogEntry => ({
    value: String(file.screens.indexOf(screen)),
    label: `${number.padStart(2)}  ${screen.name}`,
    detail,
  });
  const others = file.screens.filter((screen) => !pages.includes(screen));
  return [
    ...pages.map((page, at) => entryOf(page, String(at + 1), page.when ? `when ${page.when}` : '')),
    ...others.map((screen) => entryOf(screen, '', 'not a page')),
  ];
}

/** The list opens again, on the screen at `index` of the file. */
function commit(host: Painter, outcome: EditorResult, index: number): Painter | Objection {
  const next = acceptOrObject(host, outcome, 'when');
  return isObjection(next) ? next : editWizard(next, index);
}

function editCondition(painter: Painter, index: number): Painter | Objection {
  const screen = painter.editor.file.screens[index]!;
  if (!pagesOf(painter.editor.file).includes(screen))
    return {objection: `${screen.name} is no page yet. Add it first.`};
  const buttons = okOrCancel((host, {values}) =>
    commit(
      {...host, dialogs: host.dialogs.slice(0, -1)},
      setPageCondition(host.editor, index, values.when?.trim() ?? ''),
      index,
    ),
  );
  const form = {title: `Page ${screen.name}`, width: 62, boxes: [whenBox], buttons};
  return openDialog(editWizard(painter, index), form, {when: screen.when ?? ''});
}

export function editWizard(painter: Painter, index = painter.editor.screenIndex): Painter {
  const {file} = painter.editor;
  const entries = entriesOf(file);
  const placeOf = (at: number): number => entries.findIndex(({value}) => value === String(at));
  const button = (
    label: string,
    press: (host: Painter, at: number) => Painter | Objection,
  ): DialogButton<Painter> => ({
    label,
    press: (host, {entry}) => press(host, Number(entry?.value)),
  });
  const move = (label: string, step: number): DialogButton<Painter> =>
    button(label, (host, at) =>
      commit(host, movePage(host.editor, placeOf(at), placeOf(at) + step), at),
    );
  const form = {
    title: 'Wizard',
    width: 62,
    text: 'The numbered screens are read as one, with one record.',
    help: 'A screen that is taken out loses its condition, and its Back endings become None.',
    list: () => entries,
    buttons: [
      button('&Add or take out', (host, at) => commit(host, togglePage(host.editor, at), at)),
      move('&Up', -1),
      move('&Down', 1),
      button('&When', editCondition),
      {label: '&Close'},
    ],
  };
  return openList(painter, form, placeOf(index));
}
