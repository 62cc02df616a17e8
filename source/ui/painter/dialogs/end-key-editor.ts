// This dialog edits the keys that end a screen's read or set off an action.
import {tryScreen} from '../../../editor/checked.ts';
import {noteRenames} from '../../../editor/renames.ts';
import {screenOf} from '../../../editor/state.ts';
import {endKeySchema} from '../../../model/screen/schema.ts';
import type {EndKey} from '../../../model/screen/types.ts';
import {readKeys, valuesOfKeys} from '../../dialog/keyed-values.ts';
import {isObjection} from '../../dialog/state.ts';
import type {DialogAnswer, DialogButton, Objection} from '../../dialog/types.ts';
import {keyName} from '../../../model/text/key-text.ts';
import {callBox, endBox, eventBox, keyBox, selectBox} from './key-boxes.ts';
import {okOrCancel, openList, acceptOrObject} from './forms.ts';
import {openDialog, type Painter} from '../state.ts';

const boxes = [keyBox, endBox('Yes, as Accept'), eventBox, selectBox, callBox];

function commit(host: Painter, index: number, ...keys: EndKey[]): Painter | Objection {
  const screen = screenOf(host.editor);
  const changed = {...screen, end_keys: screen.end_keys.toSpliced(index, 1, ...keys)};
  const next = acceptOrObject(host, noteRenames(host.editor, tryScreen(host.editor, changed)));
  return isObjection(next) ? next : editEndKeys(next, index);
}

function editKey(painter: Painter, index: number): Painter {
  function press(host: Painter, {values}: DialogAnswer): Painter | Objection {
    const key = readKeys(endKeySchema, values, boxes);
    return isObjection(key)
      ? key
      : commit({...host, dialogs: host.dialogs.slice(0, -1)}, index, key);
  }
  const form = {
    title: 'End key',
    width: 58,
    boxes,
    buttons: okOrCancel(press),
  };
  return openDialog(
    editEndKeys(painter, index),
    form,
    valuesOfKeys(screenOf(painter.editor).end_keys[index] ?? {}),
  );
}

export function editEndKeys(painter: Painter, index = 0): Painter {
  const keys = screenOf(painter.editor).end_keys;
  const add: DialogButton<Painter> = {label: '&Add', press: (host) => editKey(host, keys.length)};
  const title = 'End keys';
  if (keys.length === 0) {
    return openDialog(painter, {
      title,
      text: 'Only Enter and Esc end this screen so far.',
      buttons: [add, {label: '&Close'}],
    });
  }
  const entries = keys.map(({key, end = 'accept', call}, at) => ({
    value: String(at),
    label: keyName(key),
    detail: call ?? end,
  }));
  const buttons: DialogButton<Painter>[] = [
    {label: '&Edit', press: (host, {entry}) => editKey(host, Number(entry?.value))},
    add,
    {label: '&Remove', press: (host, {entry}) => commit(host, Number(entry?.value))},
    {label: '&Close'},
  ];
  return openList(
    painter,
    {
      title,
      help: 'Each key can end the read, run a function of yours, and follow links.',
      list: () => entries,
      buttons,
    },
    index,
  );
}
