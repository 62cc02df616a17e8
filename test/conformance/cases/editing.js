import {full, long, paste, phone, ssn, text} from './parts.js';

// prettier-ignore
export const editing = [
  ['typing replaces the selection', [text({value: 'old'})], 'n', {record: ['n'], selected: 0}],
  ['Right keeps it', [text({value: 'old'})], '<right>n', {record: ['oldn']}],
  ['Left keeps it', [text({value: 'old'})], '<left>n', {record: ['nold']}],
  ['Backspace erases it', [text({value: 'old'})], '<backspace>', {record: ['']}],
  ['Delete and Backspace', [text()], 'abcd<home><delete><end><backspace>', {record: ['bc'], cursor: [0, 2]}],
  ['Insert switches', [text()], 'abc<home><insert>x<insert>y', {record: ['xybc']}],
  ['Ctrl-U empties', [text()], 'abc<left><ctrl+u>', {record: [''], cursor: [0, 0]}],
  ['Ctrl-Z restores', [text(), text()], 'one<tab*2>two<ctrl+z>', {record: ['one', ''], selected: 3}],
  ['a full field refuses', [text()], 'abcdef', {record: ['abcde'], message: full, cursor: [0, 5]}],
  ['a message goes at the next key', [text({help: 'Hint'})], 'abcdef<left>', {message: 'Hint'}],
  ['a refused key keeps the selection', [long({value: 12})], 'x', {record: [12], selected: 2}],
  ['a paste drops its closing line end', [text()], [paste('abc\n')], {record: ['abc'], ending: 'reading'}],
  ['a line end inside a paste is a blank', [text()], [paste('a\nb')], {record: ['a b'], ending: 'reading'}],
  ['a long paste is refused whole', [text({value: 'old'})], [paste('abcdef')], {record: ['old'], message: full}],
  ['a paste with a control is refused', [text()], [paste('a\x1b[2J')], {record: ['']}],
  ['a pasted phone number', [phone()], [paste(' 555-010-4477\n')], {record: ['(555) 010-4477']}],
  ['a wide character takes two cells', [text()], '日本語', {record: ['日本'], cursor: [0, 4], message: full}],
  ['a mark takes none', [text({length: 1})], 'e\u0301', {lines: ['e\u0301'], cursor: [0, 1]}],
  ['a mark goes with its letter', [text()], 'e\u0301x<left*2><delete>', {record: ['x']}],
  ['marks stop at four bytes a cell', [text({length: 1})], 'e\u0301\u0302', {record: ['e\u0301'], message: full}],
  ['a narrow field scrolls', [text({length: 9, width: 3})], 'abcde', {lines: ['de'], cursor: [0, 2]}],
  ['and shows its start once left', [text({length: 9, width: 3}), text()], 'abcde<tab>', {lines: ['abc']}],
  ['secret shows stars', [text({secret: true}), ssn({secret: true})], 'ab<tab>1234', {lines: ['**', '***-* -']}],
];
