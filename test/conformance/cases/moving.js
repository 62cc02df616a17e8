import {date, full, long, money, text, two} from './parts.js';

// prettier-ignore
export const moving = [
  ['Tab and Down go on, and wrap', two, 'a<tab>b<down>', {cursor: [0, 0], selected: 1, record: ['a', 'b']}],
  ['Shift-Tab and Up go back, and wrap', two, '<shift+tab>b<up>a', {record: ['a', 'b']}],
  ['order sets the prompting', [text({order: 2}), text({order: 1})], 'x<tab>y', {lines: ['y', 'x'], json: '{"B":"x","A":"y"}'}],
  ['display fields are passed', [text({display: true, value: 'v'}), text()], 'x<tab>y', {record: ['v', 'y']}],
  ['Esc checks nothing and keeps the text', [text({required: true}), text()], '<tab>b<escape>', {ending: 'escaped', record: ['', 'b']}],
  ['a special key keeps the selection', [text({value: 'old'})], '<f2>', {ending: 'special', selected: 3}],
  ['enter: next moves on', {enter: 'next', fields: two}, 'a<enter>', {ending: 'reading', cursor: [1, 0]}],
  ['enter: next submits from the last', {enter: 'next', fields: two}, '<enter*2>', {ending: 'entered'}],
  ['on-leave blocks going on', {check: 'on-leave', fields: [text({required: true}), text()]}, '<tab>', {cursor: [0, 0], message: 'A is required.'}],
  ['on-leave never blocks going back', {check: 'on-leave', fields: [text(), text({required: true})]}, '<tab><up>', {cursor: [0, 0], message: ''}],
  ['autoskip moves on', {autoskip: true, fields: [text({length: 2}), date(), money(), text()]}, 'ab0102031.25x', {record: ['ab', '01/02/03', 1.25, 'x']}],
  ['autoskip stays on the last field', {autoskip: true, fields: [text({length: 1})]}, 'ab', {record: ['a'], message: full}],
  ['the first failure takes the cursor', [text(), text({required: true}), text({required: true})], '<enter>', {cursor: [1, 0], message: 'B is required.'}],
  ['the form pans down', {text: 'top\n\n\n\n\n\n\n\n\nend', fields: [text({row: 1}), text({row: 9, col: 4})]}, '<tab>x', {lines: ['', '', '', 'end x'], cursor: [3, 5]}],
  ['and back to its heading', {text: 'top', fields: [text({row: 1}), text({row: 9})]}, '<tab*2>', {lines: ['top'], cursor: [1, 0]}],
  ['the form pans right', {cols: 10, text: '0123456789ab', fields: [text({col: 12})]}, 'x', {lines: ['789abx'], cursor: [0, 6]}],
  ['panning never halves a wide character', {cols: 6, text: '日本語', fields: [text({col: 6, length: 1})]}, '', {lines: [' 本語']}],
  ['each part of a form has its colours', [text({value: 'a'}), text(), text({display: true})], '', {colors: [[0, 0, 0x5f], [0, 1, 0x70], [0, 5, 0x17], [1, 0, 0x30], [2, 0, 0x1e], [4, 0, 0x70]]}],
  ['and so has a refusal', [long()], 'x', {colors: [[4, 0, 0x4f]]}],
];
