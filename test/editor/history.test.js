import test from 'ava';
import fc from 'fast-check';
import {redo, undo} from '../../source/editor/history.ts';
import {formatScreenFile} from '../../source/model/files/format.ts';
import {parseScreenFile} from '../../source/model/files/parse.ts';
import {newPainter} from '../../source/ui/painter/state.ts';
import {after} from '../support/painter.js';
import {screenFile} from '../support/screens.js';

// prettier-ignore
const commands = [
  'ab', '漢', '\u0301', ' ', '<left>', '<right*3>', '<up>', '<down>', '<end>', '<home>', '<tab>',
  '<insert>', '<delete>', '<backspace>', '<ctrl+z>', '<ctrl+y>', '<ctrl+f4>', '<alt+s>c', '<alt+f>d',
  '<alt+f>a<tab*4>3<enter>', '<alt+f>c<tab*2>d<tab>5<enter>', '<alt+f>m<down><left><enter>',
  '<shift+right*3><shift+down>', '<shift+left*2>', '<shift+down*2><shift+right>', '<ctrl+a>', '<ctrl+x>', '<ctrl+c>',
  '<ctrl+v>', '<ctrl+n>', '<ctrl+k>', '<alt+e>h', '<alt+e>m<tab><right><enter>', '<alt+e>k<enter>', '<alt+e>l<enter>',
  '<alt+e>ld', '<alt+d>b', '<alt+d>l', '<alt+d>d', '<alt+d>h', '<alt+d>f<enter>', '<alt+d>cy<tab>r<enter>',
  '<alt+d>a<enter>', '<alt+d>wd<enter>', '<alt+d>t', '<alt+f>g<enter>', '<alt+f>sr<enter>', '<alt+f>ld',
  '<alt+f>o<down><enter><tab*4>a,b<enter>', '<alt+f>o<down*7><enter><tab*3>&B<alt+a><tab*3>dim A<enter><enter>',
  '<alt+f>ua&File<enter>iQuit<enter>', '<alt+f>kaf2<enter>', '<alt+s>w<enter>', '<alt+s>o<enter>', '<alt+s>d',
  '<alt+s>nOther<enter>', '<f6>', '<press:2:3><drag:3:5><release:3:5>', '<press:1:0><drag:2:4><release:2:4>',
];

test('undoing all gives the first file, redoing all the last, and every file saves', async (t) => {
  const first = screenFile({
    screen: ['rows: 6', 'cols: 18'],
    text: ['a漢b'],
    fields: ['name: A, row: 1, col: 2, length: 4'],
  });
  const holds = async (scripts) => {
    let painter = newPainter({rows: 24, cols: 80}, 'a.scr', {file: first});
    for (const script of scripts) {
      painter = {
        ...(await after(painter, script)),
        dialogs: [],
        menu: undefined,
        moving: undefined,
      };
    }
    let {editor} = painter;
    while (editor.future) editor = redo(editor);
    const last = editor.file;
    t.deepEqual(parseScreenFile(formatScreenFile(last), 'a.scr'), last);
    while (editor.past) editor = undo(editor);
    t.deepEqual(editor.file, first);
    while (editor.future) editor = redo(editor);
    t.deepEqual(editor.file, last);
  };
  const scripts = fc.array(fc.constantFrom(...commands), {maxLength: 60, size: 'max'});
  await fc.assert(fc.asyncProperty(scripts, holds), {
    seed: 1991,
    numRuns: Number(process.env.RUNS ?? 200),
  });
});
