import {full, next, paste, readField, readScreen, text} from './parts.js';
import {box, button, cycle, list, memo, palette, radio, slider} from './parts.js';

const below = (more) => text({row: 3, ...more});
const days = ['Mon', 'Tue', 'Wed', 'Thu', 'Fri'];
const combo = (more) => list({editable: true, length: 8, width: 10, ...more});
const gauge = (more) => slider({type: 'gauge', min: 0, max: 100, width: 15, ...more});
const art = (first, more) => ({
  text: '\n/^^\\\n|日|',
  fields: [first, button('&Logo', {image: true, width: 4, height: 2, ...more})],
});

// prettier-ignore
export const controls = [
  ['Space switches a checkbox', [box({label: '&Rush'}), box(), box({initial: true})], ' <down>  <down> <enter>', {json: '{"A":true,"B":false,"C":false}', lines: ['[X] Rush', '[ ]', '[ ]']}],
  ['a checkbox refuses other keys', [box()], 'y', {record: [false], message: 'Space switches this box.'}],
  ['a required checkbox must be checked', [text(), box({required: true})], '<enter>', {message: 'B must be checked.', cursor: [1, 1]}],
  ['a checkbox is a condition', [box(), text({when: 'A'}), text()], '<tab>x<up> <tab>y', {record: [true, 'y', 'x']}],
  ['a radio starts at its first choice', [radio()], '<enter>', {record: ['Red'], lines: ['(•) Red', '( ) Green', '( ) Blue']}],
  ['arrows and Space go round a radio, and Tab leaves', [radio(), below()], '<up><down> <right><left><tab>x', {record: ['Green', 'x']}],
  ['a first letter chooses the next choice that has it', [list({choices: days})], 'tT', {record: ['Thu']}],
  ['a letter that starts no choice is refused', [radio()], 'z', {record: ['Red'], message: 'Choose with the arrows or a first letter.'}],
  ['a paste is a whole choice', [radio()], [paste(' blue\n'), paste('Gre')], {record: ['Blue'], sounds: true}],
  ['a value that is no choice is kept, and fails its check', [radio({value: 'Pink'})], '<enter>', {record: ['Pink'], message: 'A must be one of: Red, Green, Blue.'}],
  ['a cycle goes round, and Down leaves it', [cycle({label: 'Ink'}), text()], '<left><down>x', {record: ['Blue', 'x'], lines: ['Ink ◄ Blue  ►', 'x']}],
  ['a list scrolls, and shows where there is more', [list({choices: days, height: 2})], '<down*3>', {lines: [' Wed▲', '►Thu▼'], cursor: [1, 1]}],
  ['a list stops at its ends', [list({choices: days, height: 2})], '<end><down>', {record: ['Fri']}],
  ['a list for records takes any key, and stays empty', [list({choices: undefined, browse: true, width: 9, height: 2}), below()], 'a <home><end><ctrl+u><press:1:8><wheel-down:1:3><down>x<enter>', {record: ['', 'x'], ending: 'entered'}],
  ['an editable list takes any text', [combo()], 'Pea soup<enter>', {record: ['Pea soup'], ending: 'entered'}],
  ['an editable list starts empty', [combo()], '<enter>', {record: [''], lines: ['', ' Red', ' Green', ' Blue']}],
  ['Down copies a choice to the top row', [combo()], '<down><down><end>y', {lines: ['Greeny', ' Red', ' Green', ' Blue']}],
  ['a slider steps, and stops at its ends', [slider({step: 4})], '<right*3><left>', {record: [6], lines: ['─────█───  6']}],
  ['Home and End in a slider', [slider({min: -5}), slider()], '<home><down><end>', {record: [-5, 10]}],
  ['a slider shows 0, or else starts at its minimum', [slider(), slider({min: 2})], '<enter>', {record: [0, 2], lines: ['█────────  0', '█────────  2']}],
  ['digits are typed into a slider, and checked', [slider()], '11<enter>', {message: 'A must be from 0 to 10.'}],
  ['an emptied slider is refilled', [slider({min: 2, initial: 7})], '<backspace><enter>', {record: [2], ending: 'entered'}],
  ['a gauge shows its share, and is never entered', [gauge({initial: 42}), text()], 'x<tab>y<press:0:3><enter>', {record: [42, 'y'], lines: ['████░░░░░░  42%', 'y']}],
  ['a gauge is full only at its max', [gauge({max: 1000, initial: 999}), gauge({min: -5, max: 5, initial: 5}), text()], '', {lines: ['█████████░  99%', '██████████ 100%']}],
  ['a gauge stops at its ends, and keeps its value', [gauge({value: 150}), gauge({value: -3}), text()], '<enter>', {record: [150, -3, ''], lines: ['██████████ 100%', '░░░░░░░░░░   0%']}],
  ['a formula moves a gauge', [text(), gauge({max: 4, formula: 'len(A)'})], 'abc', {lines: ['abc', '███████░░░  75%']}],
  ['a palette names its colour', [palette({help: 'Ink'})], 'y<right> <left>', {record: ['white'], message: 'white  Ink', cursor: [0, 30]}],
  ['Enter breaks a line of a memo, and Tab leaves', [memo(), below()], 'ab<enter>c<up>x<tab>d<enter>', {json: '{"A":"axb\\nc","B":"d"}'}],
  ['a memo wraps at blanks, and scrolls', [memo()], 'one two three four', {lines: ['three', 'four'], cursor: [1, 4]}],
  ['a wide character wraps whole', [memo()], 'abcdefg日', {lines: ['abcdefg', '日']}],
  ['Home and End keep to a line of a memo', [memo()], 'ab<enter>cd<home>1<up><end>2', {record: ['ab2\n1cd']}],
  ['a paste keeps its lines in a memo', [memo()], [paste('a\n\nb\tc\n')], {record: ['a\n\nb c\n'], ending: 'reading'}],
  ['a line end counts towards the length', [memo({length: 8})], 'abc<enter>defgh', {record: ['abc\ndefg'], message: full}],
  ['Enter keeps a selected memo', [memo({value: 'old'})], '<enter>x', {record: ['old\nx']}],
  ['overtyping keeps the lines', [memo({value: 'a\nb'})], '<home><insert>xyz', {record: ['xyz\nb']}],
  ['Ctrl-Z restores a control', [radio({initial: 'Blue'})], 'g<ctrl+z>', {record: ['Blue']}],
  ['the next record starts the controls afresh', [box(), cycle({dupe: true}), slider({initial: 3})], [' <tab>b<tab><end><enter>', next, readScreen()], {record: [false, 'Blue', 3]}],
  ['a radio keeps Down in a read of one field', [radio()], [readField(0), '<down><enter>'], {record: ['Green'], ending: 'entered'}],
  ['"&" before a blank of any kind is itself', [text({label: 'a&\u202fb&\u205fc&\u1680&d'})], 'x', {lines: ['a&\u202fb&\u205fc&\u1680d x'], colors: [[0, 2, 0x17], [0, 9, 0x1e]]}],
  ['a label goes before a field, with its hot letter lit', [text({label: 'R&&D &cost'})], 'ab', {lines: ['R&D cost ab'], cursor: [0, 11], colors: [[0, 3, 0x17], [0, 4, 0x1e]]}],
  ['a picture shows the art, with its sides lit by the focus', art(text()), '<tab>', {lines: ['', '/^^\\', '|日|'], cursor: [1, 0], colors: [[1, 0, 0x5f], [1, 1, 0x17], [2, 3, 0x5f]]}],
  ['a click anywhere in a picture presses it', art(text()), '<press:2:3>', {event: 'B', ending: 'entered'}],
  ['a click beside a picture does not', art(text()), '<press:2:4>', {ending: 'reading'}],
  ['a picture has the hot key of its label', art(text()), '<alt+l>', {event: 'B'}],
  ['a dimmed picture is grey, and takes no click', art(text(), {dimmed: true}), '<press:1:1>', {ending: 'reading', colors: [[1, 1, 0x18]]}],
  ['an enabled picture has its colours again', art(box({on_select: ['enable B']}), {dimmed: true}), ' ', {colors: [[1, 1, 0x17]]}],
  ['a button has no value', [text(), button('OK')], 'a<enter>', {json: '{"A":"a"}', lines: ['a', '[ OK ]'], event: ''}],
];
