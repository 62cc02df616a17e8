// A refused key stops the record once.
import {button, date, full, list, long, memo, money, next, paste, phone} from './parts.js';
import {readField, readScreen, slider, ssn, text} from './parts.js';

const stop = (keys, name = 'A') => ({
  ending: 'reading',
  message: `${name} did not take "${keys}". Check its value.`,
});
const entered = (...record) => ({ending: 'entered', record});
const ofSecret = {
  ending: 'reading',
  message: 'A did not take all that was typed. Type it again.',
};
const skipping = (...fields) => ({autoskip: true, fields});

// prettier-ignore
export const doubts = [
  ['a refused key stops the record', [long()], '1x2<enter>', {...stop('x'), selected: 2}],
  ['but only once', [long()], '1x2<enter*2>', entered(12)],
  ['the field in doubt takes the cursor', [text(), long(), text()], '<tab>1.5<tab>a<enter>', {...stop('.', 'B'), cursor: [1, 0], selected: 2}],
  ['each field in doubt stops it in turn', [long(), long()], '1x<tab>2y<enter*2>', stop('y', 'B')],
  ['digits past the length are named', [long()], '123456<enter>', stop('56')],
  ['many are cut short', [long()], `${'x'.repeat(30)}<enter>`, {message: `A did not take "${'x'.repeat(20)}…". Check its value.`}],
  ['too many decimals stop', [money()], '1.999<enter>', stop('9')],
  ['so does an exponent', [money()], '1e3<enter>', stop('e')],
  ['and a minus that comes last', [long()], '5-<enter>', stop('-')],
  ['and a point that could not be erased', [money()], '123.4<left><backspace*2><enter>', {ending: 'reading', message: 'A: A character could not be erased. Check the value.'}],
  ['a refused paste stops, though the old value stands', [long({value: 7})], [paste('12 kg'), '<enter>'], {...stop('12 kg'), record: [7]}],
  ['a mask is in doubt too', [ssn()], '1234567890<enter>', stop('0')],
  ['so is text that forbids', [text({forbid: '#'})], 'a#b<enter>', stop('#')],
  ['in the case that it would have had', [text({forbid: 'X', style: 'U'})], 'axb<enter>', stop('x')],
  ['and a memo that does', [memo({forbid: '#'}), button('OK', {row: 2})], 'a#<tab><enter>', stop('#')],
  ['and a list that is typed in', [list({editable: true, forbid: '#'})], '#<down><enter>', stop('#')],
  ['and a slider', [slider()], '1x<enter>', stop('x')],
  ['plain text that is full is not', [text()], 'abcdef<enter>', entered('abcde')],
  ['a secret that is full is', [text({secret: true})], 'abcdef<enter>', ofSecret],
  ['a secret refuses a pasted tab', [text({secret: true})], [paste('a\tb'), '<enter>'], ofSecret],
  ['a secret refuses a pasted line end inside', [text({secret: true})], [paste('a\nb'), '<enter>'], ofSecret],
  ['a secret drops the last line end of a paste', [text({secret: true})], [paste(' a b\n'), '<enter>'], {record: [' a b'], ending: 'entered'}],
  ['a secret does not tell the key', [long({secret: true})], '1-', {message: 'That character is not allowed here.'}],
  ['nor does its stop', [text({secret: true, forbid: '#'})], 'a#<enter>', ofSecret],
  ['nor its year', [{picture: 'MM/DD/YYYY', secret: true}], '1/1/50<enter>', ofSecret],
  ['Ctrl-U ends the doubt', [long()], '1x<ctrl+u>3<enter>', entered(3)],
  ['so does Ctrl-Z', [long({value: 7})], '1x<ctrl+z><enter>', entered(7)],
  ['and erasing to empty', [long(), date()], '12x<backspace*2>3<tab>1x<backspace><enter>', entered(3, '')],
  ['even what was empty', [long()], 'x<backspace>3<enter>', entered(3)],
  ['erasing a part does not', [long()], '12x<backspace><enter>', stop('x')],
  ['nor does typing over it', [long(), long()], '1x<tab*2>3<enter>', stop('x')],
  ['nor Ctrl-D', [long()], ['5<enter>', readScreen(), 'x<ctrl+d><enter>'], stop('x')],
  ['nor a function that changes the value', [long({event: 'stamp'})], '1x<enter>', {...stop('x'), record: [7]}],
  ['it comes before a clamp', [long({max: 9, clamp: true})], '1.5<enter>', {...stop('.'), record: [15]}],
  ['it lasts across reads', [long()], ['1x2<f2>', readScreen(), '<escape>', readScreen(), '<enter>'], stop('x')],
  ['but not into the next record', [long()], ['1x<escape>', next, readScreen(), '<enter>'], entered(0)],
  ['nor into one that the program brings', [long()], ['1x<escape>', {set: {A: '5'}}, readScreen(), '<enter>'], entered(5)],
  ['check: on-leave stops at Tab', {check: 'on-leave', fields: [long(), text()]}, '1x<tab>', {...stop('x'), cursor: [0, 0]}],
  ['an end key that accepts stops', {end_keys: [{key: 'f2'}], fields: [long()]}, '1x<f2>', stop('x')],
  ['a read of the field stops', [long()], [readField(0), '1x<enter>'], stop('x')],
  ['and does not end by filling', [long()], [readField(0), '1x234'], {ending: 'reading'}],
  ['autoskip stays in a field in doubt', skipping(long({length: 2}), long()), '1.55', {record: [15, 0], message: full}],
  ['a paste is shaped by the field that autoskip gives it to', skipping(text({value: 'abcde'}), long({length: 5}), text()), ['<end>', paste('1\n234')], {record: ['abcde', 0, '']}],
  ['a mask takes any separator in place of its own', [phone(), ssn(), {picture: '999-999'}], '555.010 4477<tab>123/45–6789<tab>(123) 456<enter>', entered('(555) 010-4477', '123-45-6789', '123-456')],
  ['but not within a group', [{picture: '99:99'}], '1:230<enter>', stop(':')],
  ['nor where it could be a sign', [{picture: '99-99'}], '-1234<enter>', stop('-')],
  ['a paste loses its invisible marks', [phone(), long()], [paste('\u202a555\u00a0010\u20114477\u202c'), '<tab>', paste('\u200e12\ufeff'), '<enter>'], entered('(555) 010-4477', 12)],
  ['a mask takes full-width digits', [ssn()], '１２３－４５－６７８９<enter>', entered('123-45-6789')],
];
