import test from 'ava';
import {screenOf} from '../../source/editor/state.ts';
import {rowColors} from '../../source/model/text/color.ts';
import {newPainter} from '../../source/ui/painter/state.ts';
import {after} from '../support/painter.js';
import {painterOn, pictureOf} from '../support/pictures.js';
import {screenFile} from '../support/screens.js';

const select = (down, right) => `<shift+down*${down}><shift+right*${right}>`;
const box = (down, right) => `${select(down, right)}<alt+d>b`;
const origin = '<pageup><home>';

// Before, keys, after, and what the painter says.
// prettier-ignore
const cases = {
  'a box takes both corners': ['', box(2, 3), '┌──┐\n│  │\n└──┘'],
  'a box selected backwards': ['', '<down><right*2><shift+up><shift+left*2><alt+d>r<alt+d>b', '╭─╮\n╰─╯', /^$/],
  'one row is a line': ['', `${select(0, 3)}<alt+d>d<alt+d>b`, '════'],
  'crossing boxes join': ['', `${box(2, 3)}<up><left>${box(2, 3)}`, '┌──┐\n│ ┌┼─┐\n└─┼┘ │\n  └──┘'],
  'boxes that share a side join': ['', `${box(1, 2)}<up>${box(1, 2)}`, '┌─┬─┐\n└─┴─┘'],
  'a single line joins a double box': ['', `<alt+d>d${box(2, 3)}<alt+d>s${origin}<down>${box(0, 3)}`, '╔══╗\n╟──╢\n╚══╝'],
  'a rounded corner becomes a tee': ['╭─╮\n╰─╯', `<right*2>${box(0, 2)}`, '╭─┬──\n╰─╯'],
  'two lines make a corner': ['───', `<right*2>${box(1, 0)}`, '──┐\n  │'],
  'a line turns towards the cursor': ['', `${select(1, 2)}<alt+d>l`, '──┐\n  │'],
  'a box never halves a wide character': ['\n漢字漢', `<right>${box(2, 3)}`, ' ┌──┐\n │字│\n └──┘'],
  'a box needs a selection': ['', '<alt+d>b', '', /Nothing is selected/],
  'a shadow dims the text in it': ['ab\ncdx', `${select(1, 1)}<alt+d>h`, 'ab\ncdx▒\n  ▒▒'],
  'a fill by name': ['', `${select(1, 1)}<alt+d>fdark<enter>`, '▓▓\n▓▓'],
  'a character by its code': ['', '<alt+d>aU+2665<enter>', '♥'],
  'cut and paste take the fields inside': ['a __ b', `${select(0, 3)}<ctrl+x><down><right><ctrl+v>`, '     b\n a __'],
  'a field half in the selection stays': ['a __', `${select(0, 2)}<delete>`, '  __'],
  'a wide character that the edge cuts stays whole': ['abcd\n漢字\nabcd', `<right>${select(2, 1)}<ctrl+x>`, 'a  d\n漢字\na  d'],
  'a selection that ends on a wide character takes all of it': ['a漢b', `${select(0, 1)}<ctrl+c><down><home><ctrl+v>`, 'a漢b\na漢'],
  'a paste over half a wide character blanks it': ['x\n漢字', `${select(0, 0)}<shift+down><shift+up><ctrl+c><down><ctrl+v>`, 'x\nx 字'],
  'a paste onto a field is refused': ['__', '<ctrl+c><right><ctrl+v>', '__', /Nothing was pasted.*overlap/],
  'a paste past the edge is refused': ['abc', '<ctrl+a><ctrl+c><end><ctrl+v>', 'abc', /Nothing was pasted/],
  'a block moves over what is there': ['a b\nxyz', `${select(0, 2)}<alt+e>m<down><enter>`, '\na b'],
  'or lets it show through': ['a b\nxyz', `${select(0, 2)}<alt+e>m<down><tab><enter>`, '\nayb'],
  'or goes under it': ['abc\nx z', `${select(0, 2)}<alt+e>m<down><tab*2><enter>`, '\nxbz'],
  'a row is centred with its field': ['ab __', '<alt+e>h', '       ab __'],
  'plain arrows select after Select': ['abc', '<alt+e>s<right><delete>', '  c'],
  'Esc drops the selection': ['abc', `${select(0, 1)}<escape><delete>`, 'ac'],
  'a new row carries a box across': ['┌─┐\n└─┘\n__', '<down><ctrl+n>', '┌─┐\n│ │\n└─┘\n__'],
  'no row is pushed off': ['\n\n\n\n\nz', '<ctrl+n>', '\n\n\n\n\nz', /no room/],
  'deleting a row takes its fields': ['a __\nb ___', '<ctrl+k>', 'b ___'],
  'a clip is kept and pasted': ['a __', '<ctrl+a><alt+e>k<enter><alt+s>c<down><alt+e>l<enter>', '\na __'],
  'aligning takes the prompts along': ['a: __\n     bcd: ___', '<ctrl+a><alt+f>gl<enter>', '  a: __\nbcd: ___'],
  'aligning into an overlap is refused': ['__\n___', '<ctrl+a><alt+f>gt<enter>', '__\n___'],
  'a column': ['a: __  bcd: _', '<ctrl+a><alt+f>s<enter>', '  a: __\n\nbcd: _'],
  'a row': ['a: __\n\nb: _', '<ctrl+a><alt+f>sr<enter>', 'a: __  b: _'],
  'a grid': ['_ ___ __', '<ctrl+a><alt+f>sg<tab*2>0<tab>1<enter>', '_  ___\n__'],
  'a field is dragged': ['a __', '<press:1:3><drag:2:5><release:2:5>', 'a\n    __'],
  'a field dropped on another goes back': ['__\n__', '<press:1:0><drag:2:0><release:2:0>', '__\n__', /overlap/],
  'a selection is dragged out, then dragged away': ['abc', '<press:1:0><drag:1:1><release:1:1><press:1:1><drag:2:1><release:2:1>', '  c\nab'],
  'a click places the cursor': ['', '<press:2:2><release:2:2>x', '\n  x'],
};

for (const [title, [before, keys, expected, message]] of Object.entries(cases)) {
  test(title, async (t) => {
    const start = painterOn(before, {rows: 6, cols: 20});
    const painter = await after(start, keys);
    t.is(pictureOf(painter.editor), expected);
    if (message) t.regex(painter.message?.text ?? '', message);
  });
}

const start = (parts) => newPainter({rows: 24, cols: 80}, 'a.scr', {file: screenFile(parts)});

test('pasted fields get fresh names, which their rules and links follow', async (t) => {
  const fields = [
    'name: Qty, row: 0, col: 0, type: long, length: 2, when: Far > 0',
    'name: Sum, row: 0, col: 3, type: long, length: 2, formula: Qty * 2',
    "name: Go, row: 0, col: 6, type: button, label: '&Go', on_select: [dim Qty, beep]",
    'name: Far, row: 9, col: 0, type: long',
  ];
  const {editor} = await after(start({fields}), `${select(0, 12)}<ctrl+c><home><down><ctrl+v>`);
  t.like(screenOf(editor).fields.slice(4), [
    {name: 'Qty2', row: 1, order: 500, when: 'Far > 0'},
    {name: 'Sum2', order: 600, formula: 'Qty2 * 2'},
    {name: 'Go2', label: 'Go', on_select: ['dim Qty2', 'beep']},
  ]);
  const elsewhere = await after(start({fields}), `${select(0, 12)}<ctrl+c><alt+s>w<enter><ctrl+v>`);
  t.like(screenOf(elsewhere.editor).fields[0], {name: 'Qty', when: undefined});
  t.regex(elsewhere.message.text, /without .*: the when of Qty/);
});

test('a colour goes to the selection and its fields, or else to the pen', async (t) => {
  const painter = start({text: ['ab'], fields: ['name: A, row: 0, col: 2, length: 1']});
  const {editor} = await after(painter, `<right>${select(0, 1)}<alt+d>cy<tab>r<enter>`);
  t.deepEqual(rowColors(screenOf(editor), 0), ['', 'yellow on red', 'yellow on red']);
  t.is(screenOf(editor).fields[0].color, 'yellow on red');
  t.deepEqual(rowColors(screenOf((await after(painter, '<alt+d>cw<enter>x')).editor), 0), [
    'white',
  ]);
});
