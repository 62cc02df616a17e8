import test from 'ava';
import {selectArea} from '../../source/editor/area.ts';
import {keepClip} from '../../source/editor/clipboard.ts';
import {addScreen} from '../../source/editor/screens.ts';
import {newEditor} from '../../source/editor/state.ts';
import {completeScreen, newFile} from '../../source/model/screen/screen.ts';

const screens = (count) =>
  Array.from({length: count}, (_, index) => completeScreen({name: `S${index}`}));

test('the last screen that a file may hold is added, and the next is refused', (t) => {
  const editor = newEditor({...newFile('Main'), screens: screens(1999)});
  const full = addScreen(editor, completeScreen({name: 'Last'}));
  t.is(full.file.screens.length, 2000);
  t.regex(addScreen(full, completeScreen({name: 'More'})).refused, /limit of 2,000 screens/);
});

test('a clip past the limit is refused', (t) => {
  const editor = newEditor({...newFile('Main'), clips: screens(2000)});
  const selected = selectArea(editor, {row: 0, col: 0, rows: 2, cols: 2});
  t.regex(keepClip(selected, 'More').refused, /limit of 2,000 clips/);
});
