import {text, two} from './parts.js';

const run = (row, col, width, color) => ({row, col, width, color});

// prettier-ignore
export const colors = [
  ['a screen has its own colour', {color: 'black on white', fields: two}, '', {colors: [[0, 40, 0xf0], [3, 0, 0xf0]]}],
  ['a later run wins, and the screen gives what it leaves out', {color: 'on red', colors: [run(2, 0, 4, 'yellow on lightcyan'), run(2, 1, 1, 'green'), run(2, 2, 1, 'on black')], fields: two}, '', {colors: [[2, 0, 0xbe], [2, 1, 0x42], [2, 2, 0x07], [2, 3, 0xbe], [2, 4, 0x47]]}],
  ['a wide character takes the colour of its first cell', {text: '\n\n日本', colors: [run(2, 1, 2, 'on red')], fields: two}, '', {colors: [[2, 1, 0x17], [2, 2, 0x47], [2, 3, 0x47], [2, 4, 0x17]]}],
  ['a picture out of sight dims nothing once the read has ended', {cols: 3, text: 'ab日c', fields: [{type: 'button', image: true, dimmed: true, col: 3, width: 3}]}, '<enter>', {colors: [[0, 2, 0x17]]}],
  ['one in sight stays dim', {text: 'ab日c', fields: [{type: 'button', image: true, dimmed: true, col: 3, width: 3}]}, '<enter>', {colors: [[0, 1, 0x17], [0, 2, 0x18], [0, 4, 0x18]]}],
  ['colours pan with the text', {cols: 6, text: '日本語', colors: [run(0, 0, 1, 'on red')], fields: [text({col: 6, length: 1})]}, '', {colors: [[0, 0, 0x47], [0, 1, 0x17]]}],
  ['a field has its own colour, which stays legible', [text(), text({color: 'red on yellow'}), text({color: 'on black'}), text({color: 'cyan'})], '', {colors: [[1, 0, 0xe4], [2, 0, 0x0f], [3, 0, 0x03]]}],
  ['a field stands out from the screen', {color: 'black on cyan', fields: [text(), text(), text({display: true})]}, '', {colors: [[1, 0, 0x1f], [2, 0, 0x30]]}],
  ['a field stands out from the runs behind it', {colors: [run(0, 0, 9, 'on white'), run(1, 3, 1, 'on cyan')], fields: two}, '', {colors: [[0, 0, 0x0f], [1, 0, 0x0f]]}],
  ['a dimmed field shows on black', {color: 'on black', fields: [text(), text({when: 'false'})]}, '', {colors: [[1, 0, 0x18]]}],
  ['a dimmed button is grey on the screen itself', [text(), {type: 'button', label: 'Go', dimmed: true}], '', {colors: [[1, 0, 0x18]]}],
  ['the focus shows on a field of its colour', [text({color: 'black on lightgray'})], '', {colors: [[0, 0, 0x0f]]}],
  ['the selection shows on a field of its colour', [text({color: 'white on magenta', value: 'a'})], '', {colors: [[0, 0, 0x4f], [0, 1, 0x70]]}],
  ['coloured blanks take the last line', {colors: [run(4, 0, 2, 'on red')], fields: two}, '', {colors: [[4, 0, 0x47], [4, 2, 0x17]]}],
  ['coloured blanks count when panning', {text: 'top', colors: [run(12, 0, 1, 'on red')], fields: [text({row: 1}), text({row: 9})]}, ['<tab>', {type: 'resize', rows: 11, cols: 60}], {cursor: [6, 0]}],
];
