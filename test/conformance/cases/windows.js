import {radio, readField, readScreen, text, two} from './parts.js';

const box = (more) => ({frame: 'single', rows: 1, cols: 8, fields: [text()], ...more});
const opener = (name, key = 'f2') => ({key, end: 'none', on_select: [`open ${name}`]});
const button = (more) => ({type: 'button', label: 'OK', ...more});
const dialog = (more) =>
  box({name: 'Ask', kind: 'dialog', shadow: false, top: 1, left: 10, ...more});
const note = (more) => dialog({name: 'Note', left: 22, text: 'Hello', fields: [], ...more});
const withDialog = (more, main) => ({
  fields: two,
  end_keys: [opener('Ask')],
  others: [dialog(more)],
  ...main,
});
const asked = ['', '          ┌────────┐', '          │        │', '          └────────┘'];

/** The first prompt is out of sight of the heading, and the second is not. */
const belowFirst = (more) => ({
  rows: 4,
  text: 'top',
  fields: [text({row: 3, order: 1}), text({row: 1, order: 2})],
  ...more,
});

/** The terminal is `rows` by `cols` unless `size` gives it, and then they are the box's. */
const on = (rows, cols, screen) => ({size: {rows, cols}, ...screen});

// prettier-ignore
export const windows = [
  ['a box stands at its place', on(6, 20, box({top: 1, left: 2, title: 'Hi'})), 'ab', {lines: ['', '  ┌── Hi ──┐', '  │ab      │', '  └────────┘'], cursor: [2, 5]}],
  ['or in the middle, on the desktop', on(6, 20, box({center: true, top: 0, frame: 'double'})), '', {lines: ['', '     ╔════════╗', '     ║        ║', '     ╚════════╝'], colors: [[0, 0, 0x30], [1, 5, 0x17], [5, 0, 0x70]]}],
  ['a box needs no frame', on(6, 20, box({frame: 'none', top: 2, left: 3})), 'a', {lines: ['', '', '   a']}],
  ['a shadow falls to the right and below', on(6, 20, box({shadow: true})), '', {colors: [[0, 10, 0x30], [1, 11, 0x08], [3, 1, 0x30], [3, 2, 0x08], [3, 12, 0x30]]}],
  ['an alert tells its icon in a word', on(4, 20, box({kind: 'alert', icon: 'stop', title: 'No', frame: 'rounded', cols: 12})), '', {lines: ['   ╭─ Stop  No ─╮', '   │            │', '   ╰────────────╯']}],
  ['in the language of the locale', on(4, 20, box({kind: 'alert', icon: 'note', frame: 'single', cols: 14, locale: 'de-DE'})), '', {lines: ['  ┌── Hinweis ───┐', '  │              │', '  └──────────────┘']}],
  ['a long title is cut', on(4, 20, box({title: 'A very long title'})), '', {lines: ['┌ A very ┐', '│        │', '└────────┘']}],
  ['a box moves in to fit', on(4, 12, box({top: 9, left: 30})), '', {cursor: [1, 3]}],
  ['and then shrinks and pans', on(4, 7, box({rows: 3, fields: [text(), text({row: 2, col: 3})]})), '<tab>ab', {lines: ['┌─────┐', '│ab   │', '└─────┘']}],
  ['its messages have the whole last line', on(4, 30, box({fields: [text({required: true})]})), '<enter>', {message: 'A is required.'}],
  ['a click finds a field in a box', on(6, 20, box({top: 1, left: 2, rows: 2, fields: two})), '<press:3:3>x', {record: ['', 'x']}],
  ['a click on the frame does not', on(6, 20, box({rows: 2, fields: two})), '<press:2:0>x', {record: ['x', '']}],

  ['a link opens a screen, which takes the keys', withDialog(), 'a<f2>xy', {record: ['a', ''], others: [['xy']], cursor: [2, 13]}],
  ['Enter closes it, and the read below goes on', withDialog(), '<tab>a<f2>xy<enter>b', {lines: ['', 'ab'], others: [['xy']], ending: 'reading'}],
  ['but only after its checks', withDialog({fields: [text({required: true})]}), '<f2><enter>', {lines: asked, message: 'A is required.', sounds: true}],
  ['Esc closes it too', withDialog(), '<f2><escape>', {lines: [''], ending: 'reading'}],
  ['it keeps its record while closed', withDialog(), '<f2>xy<enter><f2><end>z', {others: [['xyz']]}],
  ['a cancel button puts that back, even after a special key', withDialog({rows: 2, fields: [text(), button({end: 'cancel'})]}), '<f2>xy<f3><tab><enter>', {lines: [''], others: [['']]}],
  ['a special key does not leave it', withDialog(), '<f2>a<f3>b', {ending: 'reading', others: [['ab']]}],
  ['a hot field there tells the program', withDialog({fields: [text({hot: true})]}), '<f2>a<tab>', {ending: 'special', event: 'A', field: -1}],
  ['whose next read finds all as it was', withDialog({fields: [text({hot: true})]}), ['<tab>m<f2>a<tab>', readScreen(), 'b<enter>n'], {record: ['', 'mn'], others: [['b']]}],
  ['a valid function runs on any screen', withDialog({fields: [text({valid: 'refuse'})]}), '<f2><enter>', {lines: asked, message: 'Refused.'}],
  ['a screen below pans to what that function chose', withDialog({fields: [text({valid: 'stamp'})]}, {rows: 3, fields: [radio({choices: ['1', '2', '7']})]}), '<f2>a<enter>', {lines: ['( ) 2', '(•) 7']}],
  ['and keeps the cursor inside its field', withDialog({fields: [text({valid: 'stamp'})]}, {fields: [{picture: '(9X', width: 1}]}), '<f2>a<enter>', {lines: ['7'], cursor: [0, 0]}],
  ['any key closes a screen with no field', withDialog({fields: []}), '<f2>xy', {lines: ['y']}],
  ['so does a click', withDialog({fields: []}), '<f2><press:2:12>', {lines: ['']}],
  ['a modal screen keeps F6 and clicks', withDialog(), '<f2><f6><press:1:0>x', {record: ['', ''], others: [['x']]}],
  ['F6 switches from one that is not', withDialog({modal: false}), '<f2>a<f6>b<f6>c', {record: ['b', ''], others: [['ac']]}],
  ['and so does a click, which also acts', withDialog({modal: false}), '<f2><press:1:0>x', {record: ['', 'x']}],
  ['with one screen open, F6 is a special key', withDialog(), '<f6>', {ending: 'special', key: 'f6'}],
  ['a start-up screen opens with the main one', withDialog({startup: true}), [readScreen({message: 'Hi'})], {lines: asked, message: 'Hi'}],
  ['in the order of the file', {fields: two, others: [dialog({startup: true}), dialog({name: 'Last', startup: true})]}, 'a<enter>b', {others: [['b'], ['a']]}],
  ['and only once', withDialog({startup: true}), ['<enter><enter>', readScreen()], {lines: ['']}],
  ['a field is read without it', withDialog({startup: true}), [readField(1), 'x'], {lines: ['', 'x']}],
  ['on_open runs before the first key', {fields: two, on_open: ['dim A', 'beep']}, '', {cursor: [1, 0], sounds: true}],
  ['on_close runs with the closing', {...withDialog(), others: [dialog({on_close: ['open Note']}), note()]}, '<f2><escape>', {lines: ['', `${' '.repeat(22)}┌────────┐`, `${' '.repeat(22)}│Hello   │`, `${' '.repeat(22)}└────────┘`]}],
  ['the heading comes back when on_close makes a field the first', belowFirst({on_close: ['dim A']}), '<tab>b<escape>', {lines: ['top', 'b']}],
  ['also behind a screen that it opens', belowFirst({on_close: ['dim A', 'open Note'], others: [note({top: 0})]}), '<tab>b<escape>', {lines: [`top${' '.repeat(19)}┌────────┐`, `b${' '.repeat(21)}│Hello   │`, `${' '.repeat(22)}└────────┘`]}],
  ['and stays when on_close undoes that', belowFirst({on_close: ['enable A'], end_keys: [{key: 'f2', end: 'none', on_select: ['dim A', 'close']}]}), '<tab>b<f2>', {lines: ['top', 'b']}],
  ['closing the main screen ends the read', withDialog({fields: [button({on_select: ['close Form']})]}), 'a<f2><enter>', {ending: 'escaped', event: 'A', key: 'escape', lines: ['a']}],
  ['a screen that its ending opens is shown first', withDialog({}, {on_close: ['open Ask']}), '<enter>', {lines: asked, ending: 'reading'}],
  ['and then the read ends', withDialog({}, {on_close: ['open Ask']}), 'a<enter><escape>', {ending: 'entered', key: 'enter', record: ['a', '']}],
  ['links that open one another do not loop', withDialog({on_open: ['close'], on_close: ['open Ask']}), '<f2>', {lines: asked}],
];

// prettier-ignore
export const windowSamples = [
  ['a box with a title', on(24, 80, box({title: '"Ann\'s" é', center: true, shadow: true, frame: 'rounded', cols: 20})), 'ab<enter>', {json: '{"A":"ab"}'}],
  ['a dialog that a link opens', withDialog({fields: [text({required: true})]}), 'a<f2><enter>x<enter>b<enter>', {json: '{"A":"ab","B":""}'}],
  ['a window that opens with the form, F6 and a click', {fields: two, on_open: ['open Tools'], others: [dialog({name: 'Tools', modal: false})]}, 'x<f6>a<f6>y<press:1:0><release:1:0>b<enter>', {json: '{"A":"a","B":"b"}'}],
];
