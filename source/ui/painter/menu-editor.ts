// Designs a screen's pull-down menus.
import {object} from 'valibot';
import {firstProblem, tryScreen} from '../../editor/checked.ts';
import {withMentionsRenamed} from '../../editor/adopt.ts';
import {changeItems, flatten, type ItemPath} from '../../editor/menu-tree.ts';
import {screenOf} from '../../editor/state.ts';
import {plainLabel} from '../../model/control.ts';
import {limits} from '../../model/limits.ts';
import {menuItemKeys} from '../../model/schema-menus.ts';
import type {MenuItem} from '../../model/types.ts';
import {readKeys, valuesOfKeys} from '../dialog/keyed-values.ts';
import {isObjection} from '../dialog/state.ts';
import type {Answer, Box, Button, Objection} from '../dialog/types.ts';
import {keyName} from '../../model/key-text.ts';
import {endBox, eventBox, keyBox, selectBox, stateBoxes} from './action-boxes.ts';
import {openList, settle} from './forms.ts';
import {openDialog, type Painter} from './state.ts';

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
];

/** Changes the list that holds the item at `path`, and shows the menus again with that item chosen. */
function commit(
  host: Painter,
  path: ItemPath,
  change: (items: Items) => Items,
  renamed?: [string, string],
): Painter | Objection {
  const before = screenOf(host.editor);
  const changed = {...before, menus: changeItems(before.menus, path.slice(0, -1), change)};
  const screen = renamed ? withMentionsRenamed(changed, ...renamed) : changed;
  const box = firstProblem(host.editor, screen)?.path.findLast((step) => typeof step === 'string');
  const next = settle(host, tryScreen(host.editor, screen), box);
  const index = flatten(screen.menus).findIndex((each) => each.path.join() === path.join());
  return isObjection(next) ? next : editMenus(next, index);
}

function editItem(painter: Painter, path: ItemPath, item?: MenuItem): Painter {
  const index = path.at(-1)!;
  function press(host: Painter, {values}: Answer): Painter | Objection {
    const keys = readKeys(object(menuItemKeys), values, boxes);
    if (isObjection(keys)) return keys;
    const edited = {...keys, ...(item?.items && {items: item.items})};
    const renamed =
      item?.name && keys.name ? ([item.name, keys.name] as [string, string]) : undefined;
    return commit(
      {...host, dialogs: host.dialogs.slice(0, -1)},
      path,
      (items) => items.toSpliced(index, item ? 1 : 0, edited),
      renamed,
    );
  }
  const title = path.length === 1 ? 'Menu on the bar' : 'Menu item';
  const values = {...valuesOfKeys(item ?? {}), ...(item?.checked === false && {checked: 'off'})};
  const chosen = flatten(screenOf(painter.editor).menus).findIndex((each) => each.item === item);
  return openDialog(
    editMenus(painter, chosen),
    {title, width: 58, boxes, buttons: [{label: '&OK', press}, {label: 'Cancel'}]},
    values,
  );
}

export function editMenus(painter: Painter, index = 0): Painter {
  const lines = flatten(screenOf(painter.editor).menus);
  const entries = lines.map(({item, path}, at) => ({
    value: String(at),
    label:
      '   '.repeat(path.length - 1) +
      (item.checked ? '√ ' : '') +
      (item.label === '-' ? '────────' : plainLabel(item.label)),
    detail: item.key && keyName(item.key),
  }));
  const onItem = (
    label: string,
    work: (host: Painter, path: ItemPath, item: MenuItem) => Painter | Objection,
  ): Button<Painter> => ({
    label,
    press: (host, {entry}) =>
      work(host, lines[Number(entry?.value)]!.path, lines[Number(entry?.value)]!.item),
  });
  const beside = (path: ItemPath, by: number): ItemPath => path.with(-1, path.at(-1)! + by);
  const move = (label: string, by: number): Button<Painter> =>
    onItem(label, (host, path, item) => {
      const to = beside(path, by);
      if (!lines.some((line) => line.path.join() === to.join()))
        return {objection: 'It is at the end of its menu already.'};
      return commit(host, to, (items) =>
        items.toSpliced(path.at(-1)!, 1).toSpliced(to.at(-1)!, 0, item),
      );
    });
  const buttons: Button<Painter>[] = [
    onItem('&Edit', editItem),
    onItem('&Add after', (host, path) => editItem(host, beside(path, 1))),
    onItem('Add &inside', (host, path, item) =>
      path.length < limits.menuLevels
        ? editItem(host, [...path, item.items?.length ?? 0])
        : {objection: 'Menus go no deeper than this.'},
    ),
    onItem('&Remove', (host, path) =>
      commit(host, path, (items) => items.toSpliced(path.at(-1)!, 1)),
    ),
    move('&Up', -1),
    move('&Down', 1),
    {label: '&Close'},
  ];
  if (lines.length > 0)
    return openList(
      painter,
      {title: 'Menus', help, width: 56, list: () => entries, buttons},
      index,
    );
  const first = [{label: '&Add', press: (host: Painter) => editItem(host, [0])}, {label: '&Close'}];
  return openDialog(painter, {
    title: 'Menus',
    text: 'This screen has no menus yet.',
    buttons: first,
  });
}
