// These dialogs manage a file's screens and clips.
import {placesOf} from '../../../editor/app/bands.ts';
import {targetOf, nothingSelected} from '../../../editor/area.ts';
import {deleteClip, keepClip, pasteBlock} from '../../../editor/clipboard.ts';
import {addScreen, goToScreen, merge, renameScreen} from '../../../editor/screens.ts';
import {screenOf} from '../../../editor/state.ts';
import {loadScreenFile} from '../../../model/files/load.ts';
import {freshName} from '../../../model/screen/names.ts';
import {completeScreen} from '../../../model/screen/screen.ts';
import type {Screen} from '../../../model/screen/types.ts';
import {counted} from '../../../model/text/words.ts';
import type {DialogEntry} from '../../dialog/types.ts';
import {pickFile} from '../files/file-picker.ts';
import {askName, okAndCancel, openList, acceptOrObject} from './forms.ts';
import {accept, say, warn, type Painter} from '../state.ts';

const fresh = (wanted: string, others: readonly Screen[]): string =>
  freshName(
    wanted,
    others.map(({name}) => name),
  );

function entriesOf(screens: readonly Screen[], detail: (screen: Screen) => string): DialogEntry[] {
  return screens.map((screen, index) => ({
    value: String(index),
    label: screen.name,
    detail: detail(screen),
  }));
}

const fieldCount = ({fields}: Screen): string => counted(fields.length, 'field');

export function newScreen(painter: Painter): Painter {
  const name = fresh('Screen', painter.editor.file.screens);
  return askName(painter, 'New screen', name, (editor, typed) =>
    addScreen(editor, completeScreen({name: typed})),
  );
}

export function copyScreen(painter: Painter): Painter {
  const screen = screenOf(painter.editor);
  const name = fresh(screen.name, painter.editor.file.screens);
  return askName(painter, `Copy ${screen.name}`, name, (editor, typed) =>
    addScreen(editor, {...screen, name: typed}),
  );
}

export function askScreenName(painter: Painter): Painter {
  return askName(painter, 'Rename screen', screenOf(painter.editor).name, renameScreen);
}

export function chooseScreen(painter: Painter): Painter {
  const {file, screenIndex} = painter.editor;
  const kindOf = (screen: Screen): string => (placesOf(file, screen)[0] ? 'band' : screen.kind);
  const all = entriesOf(file.screens, (screen) => `${kindOf(screen)}, ${fieldCount(screen)}`);
  const form = {
    title: 'Go to screen',
    boxes: [{kind: 'text', id: 'find', label: 'Name'}] as const,
    list: ({find = ''}) =>
      all.filter(({label}) => label.toLowerCase().includes(find.trim().toLowerCase())),
    buttons: okAndCancel((editor, {entry}) =>
      entry ? goToScreen(editor, Number(entry.value)) : {objection: 'No screen has that name.'},
    ),
  };
  return openList(painter, form, screenIndex);
}

export function mergeFile(painter: Painter): Painter {
  return pickFile(painter, {
    title: 'Merge',
    pattern: /\.scr$/i,
    pick(host, path) {
      const {file} = loadScreenFile(path);
      const told = say(
        host,
        `Added the ${file.procedures.length > 0 ? 'procedures, tables, ' : ''}screens and clips of ${path}. F6 goes through the screens.`,
      );
      return acceptOrObject(told, merge(host.editor, file), 'name');
    },
  });
}

export function askClipName(painter: Painter): Painter {
  if (!targetOf(painter.editor)) return accept(painter, nothingSelected);
  return askName(painter, 'Keep as a clip', fresh('Clip', painter.editor.file.clips), keepClip);
}

export function showClips(painter: Painter, index = 0): Painter {
  const {clips} = painter.editor.file;
  if (clips.length === 0)
    return warn(painter, 'There are no clips. Select a block, then choose Edit, Keep as a clip.');
  const entries = entriesOf(clips, (clip) => `${clip.rows} by ${clip.cols}, ${fieldCount(clip)}`);
  const remove = (host: Painter, at: number): Painter => {
    const next = {...host, editor: deleteClip(host.editor, at)};
    return clips.length > 1 ? showClips(next, at) : next;
  };
  return openList(
    painter,
    {
      title: 'Clips',
      help: 'Blocks that are kept in this file. Paste puts one at the cursor.',
      list: () => entries,
      buttons: [
        {
          label: '&Paste',
          press: (host, {entry}) =>
            acceptOrObject(host, pasteBlock(host.editor, clips[Number(entry?.value)]!)),
        },
        {label: '&Delete', press: (host, {entry}) => remove(host, Number(entry?.value))},
        {label: '&Close'},
      ],
    },
    index,
  );
}
