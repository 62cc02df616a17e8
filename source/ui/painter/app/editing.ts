// The dialogs that edit an application share these helpers.
import type {GenericSchema} from 'valibot';
import {tryApplication} from '../../../editor/app/gate.ts';
import type {ScreenFile} from '../../../model/screen/types.ts';
import {readKeys, valuesOfKeys} from '../../dialog/keyed-values.ts';
import {isObjection} from '../../dialog/state.ts';
import type {
  DialogAnswer,
  Box,
  DialogButton,
  DialogEntry,
  DialogSpec,
  Objection,
} from '../../dialog/types.ts';
import {okOrCancel, acceptOrObject} from '../dialogs/forms.ts';
import {openDialog, type Painter} from '../state.ts';

export type Pressed = Painter | Objection;

/** Takes the file as one undo step, or objects at the box whose id is the key at fault. */
export function acceptFile(host: Painter, file: ScreenFile): Pressed {
  const outcome = tryApplication(host.editor, file);
  const path = 'path' in outcome ? outcome.path : [];
  return acceptOrObject(
    host,
    outcome,
    path?.findLast((step) => typeof step === 'string'),
  );
}

/** Moves the top dialog's list to the entry at `index`. */
export function onEntry(painter: Painter, index: number): Painter {
  const top = painter.dialogs.at(-1);
  if (!top || index < 0) return painter;
  return {...painter, dialogs: painter.dialogs.with(-1, {...top, listIndex: index})};
}

/**
 * A collection describes a list in the file, such as a procedure's formulas. `collectionForm` makes
 * of it a dialog that adds, edits, removes and reorders the items.
 */
export type Collection<T> = Readonly<{
  title: string;
  noun: string;
  help: string;
  boxes: readonly Box[];
  schema: GenericSchema<unknown, T>;
  blank?: Readonly<Record<string, string>>;
  itemsOf: (file: ScreenFile) => readonly T[];
  withItems: (file: ScreenFile, items: T[]) => ScreenFile | Objection;
  /** This carries an item's new name into the places that mention it. */
  renamed?: (file: ScreenFile, before: T, after: T) => ScreenFile;
  entryOf: (item: T) => Omit<DialogEntry, 'value'>;
}>;

function put<T>(
  host: Painter,
  collection: Collection<T>,
  file: ScreenFile,
  items: T[],
  at: number,
): Pressed {
  const changed = collection.withItems(file, items);
  const next = isObjection(changed) ? changed : acceptFile(host, changed);
  return isObjection(next) ? next : onEntry(next, at);
}

function editItem<T extends object>(
  painter: Painter,
  collection: Collection<T>,
  index: number,
): Painter {
  const {noun, boxes, schema, itemsOf, renamed, blank} = collection;
  const before = itemsOf(painter.editor.file)[index];
  function press(host: Painter, {values}: DialogAnswer): Pressed {
    const item = readKeys(schema, values, boxes);
    if (isObjection(item)) return item;
    const file = (before && renamed?.(host.editor.file, before, item)) ?? host.editor.file;
    return put(host, collection, file, itemsOf(file).toSpliced(index, 1, item), index);
  }
  const form = {title: noun, width: 60, boxes, buttons: okOrCancel(press)};
  return openDialog(painter, form, before ? valuesOfKeys(before) : blank);
}

export function collectionForm<T extends object>(
  painter: Painter,
  collection: Collection<T>,
): DialogSpec<Painter> {
  const {title, help, itemsOf, entryOf} = collection;
  const {file} = painter.editor;
  const items = itemsOf(file);
  const refresh = (host: Painter): DialogSpec<Painter> => collectionForm(host, collection);
  const onItem = (
    label: string,
    work: (host: Painter, at: number) => Pressed,
    key?: string,
  ): DialogButton<Painter> => ({
    label,
    key,
    stays: true,
    press: (host, {entry}) => work(host, Number(entry?.value)),
  });
  const add = onItem('&Add', (host) => editItem(host, collection, items.length), 'insert');
  const close = {label: '&Close'};
  if (items.length === 0)
    return {title, width: 56, text: `There are none yet. ${help}`, refresh, buttons: [add, close]};
  const move = (label: string, by: number): DialogButton<Painter> =>
    onItem(label, (host, at) => {
      if (!items[at + by]) return {objection: 'It is at the end of the list already.'};
      const moved = items.with(at, items[at + by]!).with(at + by, items[at]!);
      return put(host, collection, file, moved, at + by);
    });
  const entries = items.map((item, index) => ({value: String(index), ...entryOf(item)}));
  const buttons = [
    onItem('&Edit', (host, at) => editItem(host, collection, at)),
    add,
    onItem(
      '&Remove',
      (host, at) => put(host, collection, file, items.toSpliced(at, 1), at),
      'delete',
    ),
    move('&Up', -1),
    move('&Down', 1),
    close,
  ];
  return {title, width: 62, help, refresh, list: () => entries, buttons};
}
