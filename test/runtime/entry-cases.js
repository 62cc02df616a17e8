// A title, the fields (alone, or in a screen), the keys, and what they must leave.

const paste = (text) => ({type: 'paste', text});
const text = (more) => ({length: 5, ...more});
const long = (more) => ({type: 'long', length: 4, ...more});
const money = (more) => ({type: 'double', length: 6, decimals: 2, ...more});
const [date, ssn, phone, zip] = [...'DSPZ'].map((style) => (more) => ({style, ...more}));
const two = [text(), text()];
const full = 'The field is full.';

// prettier-ignore
const moving = [
  ['Tab and Down go on, and wrap', two, 'a<tab>b<down>', {cursor: [0, 0], selected: 1, record: ['a', 'b']}],
  ['Shift-Tab and Up go back, and wrap', two, '<shift+tab>b<up>a', {record: ['a', 'b']}],
  ['order sets the prompting', [text({order: 2}), text({order: 1})], 'x<tab>y', {record: ['y', 'x']}],
  ['display fields are passed', [text({display: true, value: 'v'}), text()], 'x<tab>y', {record: ['v', 'y']}],
  ['with no entry field, Enter ends', [text({display: true})], 'x<enter>', {ending: 'entered', cursor: [-1, 0]}],
  ['Esc checks nothing and keeps the text', [text({required: true}), text()], '<tab>b<escape>', {ending: 'escaped', stored: ['', 'b']}],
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
];

// prettier-ignore
const editing = [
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
  ['a small buffer is not overrun', [text({size: 6})], 'ééé', {stored: ['éé'], message: full}],
  ['a narrow field scrolls', [text({length: 9, width: 3})], 'abcde', {lines: ['de'], cursor: [0, 2]}],
  ['and shows its start once left', [text({length: 9, width: 3}), text()], 'abcde<tab>', {lines: ['abc']}],
  ['secret shows stars', [text({secret: true}), ssn({secret: true})], 'ab<tab>1234', {lines: ['**', '***-* -']}],
];

// prettier-ignore
const values = [
  ['styles L, U and F', [...'LUF'].map((style) => text({style})), 'ÉA<tab>éß<tab>él b', {record: ['éa', 'Éß', 'Él b']}],
  ['F follows the first character', [text({style: 'F'})], 'xann<home><delete>', {record: ['Ann']}],
  ['trailing blanks go', [text(), text({value: 'b    '})], ' a  ', {stored: [' a', 'b']}],
  ['ASCII refuses an accent', {charset: 'ascii', fields: [text()]}, 'é', {message: `"é" is not in this screen's character set.`}],
  ['a code page stores its own bytes', {charset: 'cp437', fields: [text({style: 'U'})]}, 'éà€', {bytes: ['9085'], record: ['Éà']}],
  ['a phone number, bare or punctuated', [phone(), phone()], '5550104477<tab>(555) 010-4477', {record: ['(555) 010-4477', '(555) 010-4477'], message: ''}],
  ['a mask starts after its punctuation', [phone()], '5<backspace*3>', {lines: ['(   )    -'], cursor: [0, 1], record: ['']}],
  ['punctuation never erases', [phone({value: '(555) 010-4477'})], '(-', {record: ['(555) 010-4477']}],
  ['a mask overtypes', [ssn({value: '123-45-6789'})], '<home>9999', {record: ['999-95-6789']}],
  ['an incomplete mask fails', [ssn()], '123<enter>', {message: 'A is incomplete: type it as 999-99-9999.'}],
  ['five digits make a zip code', [zip(), zip()], '97841-<tab>978411234<enter>', {stored: ['97841', '97841-1234'], ending: 'entered'}],
  ['six do not', [zip()], '978411<enter>', {ending: 'reading'}],
  ['punctuation closes a date part', [date(), date()], '1/5/24<tab>12/25/24', {record: ['01/05/24', '12/25/24']}],
  ['also over an old date', [date({value: '12/25/99'})], '<home>1/5/24', {record: ['01/05/24']}],
  ['year 00 is a leap year', [date()], '022900<enter>', {ending: 'entered'}],
  ['23 is not', [date()], '022923<enter>', {message: 'A is not a real date.'}],
  ['nor is 1900', [{picture: 'YYYY-MM-DD'}], '1900-2-29<enter>', {message: 'A is not a real date.', record: ['1900-02-29']}],
  ['a picture', [{picture: 'A!-X\\99'}], 'é1bé-x5', {record: ['é1-b95']}],
  ['a date with a time', [{picture: 'DD.MM.YY 99:99'}], '31.4.24 1:230<enter>', {record: ['31.04.24 12:30'], message: 'A is not a real date.'}],
  ['punctuation that a slot would take', [{picture: '!!-!!'}], 'ab-cd', {record: ['AB-CD']}],
  ['wide punctuation', [{picture: 'YYYY年MM月DD日'}], '2024年1月', {cursor: [0, 10]}],
  ['numbers are right-aligned once left', [long(), money(), text()], '-07<tab>.5<tab>', {lines: ['  -7', '  0.50'], json: '{"A":-7,"B":0.50,"C":""}', stored: ['-7', 0.5, '']}],
  ['a minus only leads', [long()], '1-', {message: 'A minus sign goes first.'}],
  ['a long has no point', [long()], '1.', {lines: ['1'], message: 'Type a whole number.'}],
  ['decimals are limited', [money()], '1.234', {record: [1.23], message: 'At most 2 decimals.'}],
  ['the whole part leaves room', [money()], '-123', {record: [-12], message: 'No room for more before the point.'}],
  ['also when the point is erased', [money()], '123.45<left*2><backspace>', {record: [123.45]}],
  ['a 0 with no room is not shown', [money({length: 3}), text()], '.5<tab>', {lines: ['.50']}],
  ['a supplied 0 is empty', [long({value: 0, required: true})], '<enter>', {lines: [''], ending: 'reading'}],
  ['a typed 0 is not', [long({required: true})], '-0<enter>', {lines: ['0'], ending: 'entered', json: '{"A":0}'}],
  ['a long number is held as text', [money({length: 24, storage: 'text'}), long({storage: 'text'})], '123456789012345678901.2', {stored: ['123456789012345678901.20', '0']}],
  ['a long cannot overflow', [long({length: 20})], '9223372036854775808<enter>', {ending: 'reading'}],
  ['a precise value comes back', [money({value: 0.1 + 0.2}), money({value: 9.995})], '<end><tab*2><enter>', {lines: ['0.30', ' 10.00'], stored: [0.1 + 0.2, 9.995], record: [0.1 + 0.2, 9.995]}],
  ['also after Ctrl-Z', [money({value: 1.239})], '5<ctrl+z><enter>', {stored: [1.239]}],
  ['a long value comes back', [text({value: 'abcdefgh', style: 'U'}), long({value: 123456}), zip({value: '97841-1234 USA'})], '<enter>', {ending: 'entered', lines: ['abcde', '123…', '97841-1234'], stored: ['abcdefgh', '123456', '97841-1234 USA']}],
  ['a long value can be shortened', [long({value: 123456})], '<end><backspace*2><enter>', {stored: ['1234'], ending: 'entered'}],
  ['broken bytes come back', [text({value: Buffer.from([0x61, 0xff])})], '<enter>', {bytes: ['61ff']}],
  ['controls are never shown', [text({value: 'a\x1b"\x9b'})], '', {lines: ['a?"?'], json: '{"A":"a\\u001b\\"\\u009b"}'}],
];

// prettier-ignore
const rules = [
  ['empty passes', [date({min: '01/01/20'}), long({min: 1}), text({choices: ['Y']})], '<enter>', {ending: 'entered'}],
  ['min', [money({min: '-1.5'})], '-1.51<enter>', {message: 'A must be at least -1.5.'}],
  ['max', [long({max: 20})], '100<enter>', {message: 'A must be at most 20.', selected: 3}],
  ['the bounds themselves pass', [money({min: 1, max: '2.50'}), long({min: -3})], '2.5<tab>-3<enter>', {ending: 'entered'}],
  ['clamp', [money({max: 9, clamp: true}), long({min: 5, clamp: true})], '10<tab>1<enter>', {ending: 'entered', stored: [9, '5']}],
  ['dates compare as dates', [date({min: '12/31/23'})], '010124<enter>', {ending: 'entered'}],
  ['choices', [text({choices: ['Y', 'NO']})], 'N<enter>', {message: 'A must be one of: Y, NO.'}],
  ['number choices compare as numbers', [money({choices: ['1', '2.5']})], '2.50<enter>', {ending: 'entered'}],
  ['forbid', [text({forbid: 'éX', style: 'U'})], 'aéx', {record: ['A'], message: '"X" is not allowed here.'}],
  ['a secret stays out of messages', [text({forbid: 'x', secret: true})], 'x', {message: 'That character is not allowed here.'}],
  ['initial fills what is empty', [text({initial: '007'}), long({initial: 3}), text({initial: 'x', value: 'y'})], '', {stored: ['007', '3', 'y'], selected: 3}],
];

export const entryCases = [...moving, ...editing, ...values, ...rules].map(
  ([title, screen, keys, expected]) => ({
    title,
    ...(Array.isArray(screen) ? {fields: screen} : screen),
    keys,
    expected,
  }),
);
