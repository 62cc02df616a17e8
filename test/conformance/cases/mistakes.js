// Mistakes that users of other form libraries report.
import {date, long, paste, phone, ssn, text, two} from './parts.js';

// prettier-ignore
export const mistakes = [
  ['a failed check does not block going back to an earlier field', {check: 'on-leave', fields: [text(), ssn()]}, '<tab>12<tab><enter><shift+tab>x', {record: ['x', '12 -  -'], message: ''}],
  ["typing a mask's separator does not erase what was typed", [phone(), date()], '555)-010--<tab>12//25', {lines: ['(555) 010-', '12/25/']}],
  ["a mask's leading punctuation is not overwritten", [phone()], '555<home><left*2>9', {lines: ['(955)    -']}],
  ['a refused key does not crash, and changes nothing', [long({value: 12}), date()], 'x😀\u0301<tab>x日', {record: [12, ''], message: 'Type a digit.'}],
  ['the selected value is visible', [text({value: 'old'})], '', {lines: ['old'], colors: [[0, 0, 0x5f], [0, 3, 0x70]]}],
  ['a pasted line end does not submit the form', two, [paste('a\n'), paste('\n')], {ending: 'reading', record: ['a', '']}],
  ['Home and End sent as ESC[1~ and ESC[4~ are not ignored', [text()], [{bytes: 'b\x1b[1~a\x1b[4~c'}], {record: ['abc']}],
];
