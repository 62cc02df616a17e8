import test from 'ava';
import {screenOf} from '../../source/editor/state.ts';
import {pasteText} from '../../source/editor/typing.ts';
import {style} from '../../source/model/text/style.ts';
import {newPainter} from '../../source/ui/painter/state.ts';
import {after, frameOf} from '../support/painter.js';
import {painterOn, pictureOf} from '../support/pictures.js';
import {screenFile} from '../support/screens.js';

// Before, keys, after, the cursor, and what the painter says.
// prettier-ignore
const cases = {
  'typing overtypes': ['abc', 'xy', 'xyc', [0, 2]],
  'Insert pushes text and fields': ['ab __ c', '<insert>xy', 'xyab __ c', [0, 2]],
  'Enter returns to where typing began': ['', '<right*2>ab<backspace>c<enter>d<enter>e', '  ac\n  d\n  e', [2, 3]],
  'typing goes on in the next row': ['', '<right*10>abc', '          ab\nc', [1, 1]],
  'a full row and Enter skip no row': ['', '<right*10>ab<enter>c', '          ab\n          c', [1, 11]],
  'Backspace takes the last column just typed': ['', '<right*10>ab<backspace>', '          a', [0, 11]],
  'the canvas ends': ['', '<pagedown><end>ab', '\n\n           a', [2, 11], /ends here/],
  'Home, End, PgUp and PgDn go to the edges': ['', '<end><pagedown><down><right><home>a<pageup>b', ' b\n\na', [0, 2]],
  'Delete closes up to a field, which stays': ['abc __ d', '<delete>', 'bc  __ d', [0, 0]],
  'Backspace in insert mode pulls fields too': ['abc __ d', '<insert><right*2><backspace>', 'ac __ d', [0, 1]],
  'Backspace at the first column does nothing': ['ab', '<backspace>', 'ab', [0, 0]],
  'a field is not typed over': ['a__', 'xy', 'x__', [0, 1], /F01 is here/],
  'a field is not erased': ['a__', '<right><delete>', 'a__', [0, 1], /F01 is here/],
  'a field is not pushed off': ['a        ___', '<insert>x', 'a        ___', [0, 0], /F09 would leave/],
  'text is not pushed off': ['a          z', '<insert>x', 'a          z', [0, 0], /no room/],
  'a wide character takes two cells': ['abcd', '漢x', '漢xd', [0, 3]],
  'half a wide character is never left': ['漢字', 'x字', 'x字', [0, 3]],
  'the cursor steps over a wide character': ['漢字a', '<right*2><left><delete>', '漢a', [0, 2]],
  'an accent joins its letter, and goes with it': ['', 'e\u0301a\u0301<backspace>', 'e\u0301', [0, 1]],
  'a joined emoji and a flag go whole': ['', 'a👩‍👧🇫🇷b<left><backspace><backspace>', 'ab', [0, 1]],
  'Tab wraps round the fields': ['__ __\n __', '<tab*3><shift+tab>', '__ __\n __', [1, 1]],
  'a field moves past another': ['__\n__', '<alt+f>m<down*2><right><enter>', '\n__\n __', [2, 1]],
  'a field is not put down on another': ['__\n__', '<alt+f>m<down><enter>', '__\n__', [0, 0], /overlap F10/],
  'a field stops at the edge': ['__', '<alt+f>m<end><right>', '__', [0, 0], /leave the canvas/],
  'Esc puts a moved field back': ['__', '<alt+f>m<right*3><escape>', '__', [0, 0]],
  'a deleted field uncovers nothing else': ['a __ b', '<tab><alt+f>d', 'a    b', [0, 2], /Deleted/],
  'Clear is undone': ['a __', '<alt+s>c<ctrl+z>', 'a __', [0, 0]],
  'a run of typing is one step': ['', 'ab<right>cd<ctrl+z>', 'ab', [0, 3]],
  'a change ends redo': ['', 'a<ctrl+z>b<ctrl+y>', 'b', [0, 1], /nothing to redo/],
  'Esc and a letter open a menu': ['__', '<escape>fd', '', [0, 0], /Deleted/],
  'arrows work the menus': ['__', '<f10><right*2><down*3><enter>', '', [0, 0], /Deleted/],
};

for (const [title, [before, keys, expected, [row, col], message = /^$/]] of Object.entries(cases)) {
  test(title, async (t) => {
    const painter = await after(painterOn(before), keys);
    t.is(pictureOf(painter.editor), expected);
    t.deepEqual(painter.editor.cursor, {row, col});
    t.regex(painter.message?.text ?? '', message);
  });
}

test('a paste is a block, without its control characters', async (t) => {
  const {editor} = await after(painterOn(''), '<right*2>');
  t.is(pictureOf(pasteText(editor, '\x1b[1ma\x07\tb\nc\n')), '  a       b\n  c');
});

test('a paste that does not fit changes nothing', (t) => {
  t.regex(pasteText(painterOn('').editor, 'a\nb\nc\nd').refused, /Nothing was pasted/);
  t.regex(pasteText(painterOn('\n__').editor, 'a\nb').refused, /F10 is here/);
});

test('colours stay under typing, and move with the text', async (t) => {
  const screen = ['colors: [{row: 0, col: 1, width: 2, color: Light Red on 7}]'];
  const start = newPainter({rows: 24, cols: 80}, 'a.scr', {
    file: screenFile({screen, text: ['abcd']}),
  });
  const run = {row: 0, col: 1, width: 2, color: 'lightred on lightgray'};
  const colorsAfter = async (keys) => screenOf((await after(start, keys)).editor).colors;
  t.deepEqual(await colorsAfter('wxyz'), [run]);
  t.deepEqual(await colorsAfter('<insert>x'), [{...run, col: 2}]);
  t.deepEqual(await colorsAfter('<delete*2>'), [{...run, col: 0, width: 1}]);
  t.is(frameOf(start).rows[1].styles[2], style('lightred', 'lightgray'));
});
