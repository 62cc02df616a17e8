// This dialog edits a screen's pull-down menus, or a menu procedure's items.
import {object} from 'valibot';
import {firstProblem, tryScreen} from '../../../editor/checked.ts';
import {withMentionsRenamed, withPagesFollowing} from '../../../model/app/references.ts';
import {changeItems, flatten, type ItemPath} from '../../../editor/menu-tree.ts';
import type {PlacedRefusal} from '../../../editor/app/gate.ts';
import {noteRenames} from '../../../editor/renames.ts';
import {change as changeFile} from '../../../editor/history.ts';
import {fileWith, isRefusedEdit, screenOf, type Editor} from '../../../editor/state.ts';
import {plainLabel} from '../../../model/screen/label.ts';
import {limits} from '../../../model/limits.ts';
import {menuItemKeys} from '../../../model/screen/schema-menus.ts';
import type {MenuItem} from '../../../model/screen/types.ts';
import {readKeys, valuesOfKeys} from '../../dialog/keyed-values.ts';
import {isObjection} from '../../dialog/state.ts';
import type {DialogAnswer, Box, DialogButton, Objection} from '../../dialog/types.ts';
import {keyName} from '../../../model/text/key-text.ts';
import {callBox, endBox, eventBox, keyBox, selectBox, stateBoxes} from './key-boxes.ts';
import {okOrCancel, openList, acceptOrObject} from './forms.ts';
import {openDialog, type Painter} from '../state.ts';

const help =
  'The outermost lines stand on the menu bar. Add inside gives a menu its items, or an item its sub-menu.';

type Items = readonly MenuItem[];

// prettier-ignore
const boxes: Box[] = [
  {kind: 'text', id: 'label', label: 'Label', hint: '& comes before its hot letter: &Save. A lone - is a dividing line.'},
  {kind: 'text', id: 'name', label: 'Name', hint: 'For links and your code to know it by. May be left empty.'},
  keyBox,
  {kind: 'choice', id: 'checked', label: 'Check mark', hint: 'Choosing an item that takes one switches it.',
    choices: [{value: '', label: 'None'}, {value: 'off', label: 'Unchecked'}, {value: 'on', label: 'Checked'}]},
  endBox('No'),
  eventBox,
  selectBox,
  ...stateBoxes,
  callBox,
];

/** A holder tells the dialog where its items are kept: on a screen or in a procedure. */
export type MenuHolder = Readonly<{
  title: string;
  empty: string;
  /** When this is false the items are buttons, which cannot have items inside them. */
  isBar: boolean;
  itemsOf: (editor: Editor) => Items;
  put: (editor: Editor, items: Items, renamed?: [string, string]) => Editor | PlacedRefusal;
}>;

const onScreen: MenuHolder = {
  title: 'Menus',
  empty: 'This screen has no menus yet.',
  isBar: true,
  itemsOf: (editor) => screenOf(editor).menus,
  put(editor, menus, renamed) {
    const changed = {...screenOf(editor), menus};
    const screen = renamed ? withMentionsRenamed(changed, ...renamed) : changed;
    const file = renamed ? withPagesFollowing(editor.file, screen, ...renamed) : editor.file;
    const problem = firstProblem({...editor, file}, screen);
    if (problem) return {refused: problem.message, path: problem.path};
    if (file === editor.file) return tryScreen(editor, screen);
    return changeFile(editor, fileWith({...editor, file}, screen));
  },
};

/** Changes the list that holds the item at `path`, and shows the menus again with that item chosen. */
function commit(
  host: Painter,
  holder: MenuHolder,
  path: ItemPath,
  change: (items: Items) => Items,
  renamed?: [string, string],
): Painter | Objection {
  const items = changeItems(holder.itemsOf(host.editor), path.slice(0, -1), change);
  const outcome = noteRenames(host.editor, holder.put(host.editor, items, renamed));
  const at = isRefusedEdit(outcome) ? outcome.path : [];
  const next = acceptOrObject(
    host,
    outcome,
    at?.findLast((step) => typeof step === 'string'),
  );
  const index = flatten(items).findIndex((each) => each.path.join() === path.join());
  return isObjection(next) ? next : editMenus(next, index, holder);
}

function editItem(painter: Painter, holder: MenuHolder, path: ItemPath, item?: MenuItem): Painter {
  const index = path.at(-1)!;
  function press(host: Painter, {values}: DialogAnswer): Painter | Objection {
    const keys = readKeys(object(menuItemKeys), values, boxes);
    if (isObjection(keys)) return keys;
    const edited = {...keys, ...(item?.items && {items: item.items})};
    const renamed =
      item?.name && keys.name ? ([item.name, keys.name] as [string, string]) : undefined;
    return commit(
      {...host, dialogs: host.dialogs.slice(0, -1)},
      holder,
      path,
      (items) => items.toSpliced(index, item ? 1 : 0, edited),
      renamed,
    );
  }
  const title = holder.isBar && path.length === 1 ? 'Menu on the bar' : 'Menu item';
  const values = {...valuesOfKeys(item ?? {}), ...(item?.checked === false && {checked: 'off'})};
  const chosen = flatten(holder.itemsOf(painter.editor)).findIndex((each) => each.item === item);
  return openDialog(
    editMenus(painter, chosen, holder),
    {title, width: 58, boxes, buttons: okOrCancel(press)},
    values,
  );
}

export function editMenus(painter: Painter, index = 0, holder = onScreen): Painter {
  const lines = flatten(holder.itemsOf(painter.editor));
  const entries = lines.map(({item, path}, at) => ({
    value: String(at),
    label:
      '   '.repeat(path.length - 1) +
      (item.checked ? '√ ' : '') +
      (item.label === '-' ? '────────' : plainLabel(item.label)),
    detail: [item.call, item.key && keyName(item.key)].filter(Boolean).join('  '),
  }));
  const onItem = (
    label: string,
    work: (host: Painter, path: ItemPath, item: MenuItem) => Painter | Objection,
  ): DialogButton<Painter> => ({
    label,
    press: (host, {entry}) =>
      work(host, lines[Number(entry?.value)]!.path, lines[Number(entry?.value)]!.item),
  });
  const beside = (path: ItemPath, by: number): ItemPath => path.with(-1, path.at(-1)! + by);
  const move = (label: string, by: number): DialogButton<Painter> =>
    onItem(label, (host, path, item) => {
      const to = beside(path, by);
      if (!lines.some((line) => line.path.join() === to.join()))
        return {objection: 'It is at the end of its menu already.'};
      return commit(host, holder, to, (items) =>
        items.toSpliced(path.at(-1)!, 1).toSpliced(to.at(-1)!, 0, item),
      );
    });
  const buttons: DialogButton<Painter>[] = [
    onItem('&Edit', (host, path, item) => editItem(host, holder, path, item)),
    onItem('&Add after', (host, path) => editItem(host, holder, beside(path, 1))),
    onItem('Add &inside', (host, path, item) =>
      holder.isBar && path.length < limits.menuLevels
        ? editItem(host, holder, [...path, item.items?.length ?? 0])
        : {objection: 'Menus go no deeper than this.'},
    ),
    onItem('&Remove', (host, path) =>
      commit(host, holder, path, (items) => items.toSpliced(path.at(-1)!, 1)),
    ),
    move('&Up', -1),
    move('&Down', 1),
    {label: '&Close'},
  ];
  if (lines.length > 0)
    return openList(
      painter,
      {
        title: holder.title,
        help: holder.isBar ? help : undefined,
        width: 56,
        list: () => entries,
        buttons,
      },
      index,
    );
  const first = [
    {label: '&Add', press: (host: Painter) => editItem(host, holder, [0])},
    {label: '&Close'},
  ];
  return openDialog(painter, {
    title: holder.title,
    text: holder.empty,
    buttons: first,
  });
}
