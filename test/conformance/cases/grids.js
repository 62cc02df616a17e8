import {box, button, cycle, long, money, next, paste, readField, text} from './parts.js';

const [item, qty, price] = [text, long, money].map((make, at) => (more) => ({
  name: ['Item', 'Qty', 'Price'][at],
  ...make(more),
}));
const amount = (more) => money({name: 'Amount', length: 7, formula: 'Qty * Price', ...more});
const grid = (columns = [item(), qty()], more = {}) => ({
  type: 'grid',
  height: 3,
  columns,
  ...more,
  value: more.value && JSON.stringify(more.value),
});
const below = (more) => text({row: 5, ...more});
const total = (formula, more) => money({row: 4, length: 8, formula, ...more});
const screen = (fields, more) => ({rows: 8, fields, ...more});

/** Each word is an item and a quantity, such as `a1`. */
const rows = (words) =>
  words.split(' ').map((word) => ({Item: word.replace(/\d+/, ''), Qty: Number(/\d*$/.exec(word))}));
const filled = (words, more) => grid(undefined, {value: rows(words), ...more});
const alone = (...args) => screen([grid(...args)]);
const plain = screen([grid(), below()]);
const three = screen([filled('a1 b2 c3'), below()]);
const seven = (more) => screen([filled('a1 b2 c3 d4 e5 f6 g7', more), below()]);
const invoice = screen([grid([item(), qty(), price(), amount()]), total('sum(A.Amount)')]);
const needsItem = [item({required: true}), qty()];
const giving = (words) => [{set: {A: JSON.stringify(rows(words))}}, {read: {call: 'screen'}}];
const head = 'Item   Qty';

// prettier-ignore
const moving = [
  ['a grid has headings, with those of numbers at the right', alone([item({label: 'What'}), qty({label: 'How many'})]), 'a<tab>1<tab>', {lines: ['What  How many', 'a            1'], cursor: [2, 0]}],
  ['an empty grid is an empty list', plain, '<enter>', {json: '{"A":[],"B":""}', ending: 'entered'}],
  ['Tab goes from cell to cell, and leaves from the waiting row', plain, 'a<tab>1<tab>b<tab>2<tab><tab>x', {record: [rows('a1 b2'), 'x']}],
  ['Shift-Tab goes back through the rows, and leaves at the first cell', three, '<down><shift+tab>9<shift+tab><shift+tab>x', {record: [rows('a9 b2 c3'), 'x']}],
  ['Shift-Tab enters a grid at its waiting row', three, '<up><shift+tab>d', {record: [rows('a1 b2 c3 d0'), '']}],
  ['Up and Down keep the column', three, '<tab><down><down>9<up>8', {record: [rows('a1 b8 c9'), '']}],
  ['Down leaves from the waiting row, in any column', three, '<tab><down*4>x', {last: 'x'}],
  ['Up leaves from the first row, in any column', three, '<tab><up>x', {last: 'x'}],
  ['Down returns to its column after a row where that is off', screen([grid([item(), qty({when: "Item <> 'b'"})], {value: rows('a1 b2 c3')})]), '<tab><down><down>9', {record: [rows('a1 b2 c9')]}],
  ['Enter accepts from any cell', plain, 'a<enter>', {record: [rows('a0'), ''], ending: 'entered'}],
  ['with enter: next, Enter goes through the cells and then accepts', screen([grid()], {enter: 'next'}), 'a<enter>1<enter>b<enter><enter><enter>', {record: [rows('a1 b0')], ending: 'entered'}],
  ['autoskip goes on to the next cell', screen([grid()], {autoskip: true}), 'abcde1234f', {record: [rows('abcde1234 f0')]}],
  ['rows out of sight have signs', seven(), '<down*4>', {lines: [head, 'c        3▲', 'd        4', 'e        5▼'], cursor: [3, 0]}],
  ['PgDn and PgUp page, and stop at the ends', seven(), '<pagedown>x<pagedown*5>y<pageup>z<pageup*5>w', {record: [rows('w1 b2 c3 x4 z5 f6 g7 y0'), '']}],
  ['Ctrl-End and Ctrl-Home go to the ends', seven(), '<ctrl+end>x<ctrl+home>y', {record: [rows('y1 b2 c3 d4 e5 f6 g7 x0'), '']}],
  ['a click goes to its cell', three, '<press:2:9><end>5', {record: [rows('a1 b25 c3'), '']}],
  ['a click below the rows goes to the waiting row', screen([filled('a1')]), '<press:3:7>4', {record: [rows('a1 4')]}],
  ['the wheel scrolls, and takes the cursor along', seven(), '<wheel-down:1:1><wheel-down:1:1>x', {record: [rows('a1 b2 x3 d4 e5 f6 g7'), ''], cursor: [1, 1]}],
  ['a read of a grid alone moves among its cells', plain, [readField(0), 'abcde<tab>1<tab>b<enter>'], {record: [rows('abcde1 b0'), ''], ending: 'entered'}],
  ['a narrow terminal pans to all of the cell', {...three, cols: 60, size: {rows: 8, cols: 8}}, '<tab>', {cursor: [1, 4]}],
  ['a hot column ends the read when a cell is left', alone([item({hot: true}), qty()]), 'a<tab>', {ending: 'special', event: 'Item'}],
];

// prettier-ignore
const changing = [
  ['a row shows nothing before its first key', alone([item(), qty({initial: 1}), box({name: 'On'}), amount({formula: '5'})]), '', {lines: ['Item   Qty On   Amount']}],
  ['initial values come with the first key', alone([item(), qty({initial: 1})]), 'a', {lines: [head, 'a        1'], record: [rows('a1')]}],
  ['a row that is emptied again leaves the record', alone([item({required: true}), qty({initial: 1})]), 'a<backspace><enter>', {record: [[]], ending: 'entered'}],
  ['an empty row that was given outlives a refused key', alone([{name: 'Due', type: 'date'}], {value: [{Due: ''}]}), '?<tab>', {record: [[{Due: ''}]]}],
  ['a first key replaces the initial value of its own cell', alone([qty({initial: 1}), item({initial: 'x'})]), '5', {json: '{"A":[{"Qty":5,"Item":"x"}]}'}],
  ['dupe copies from the row above', alone([item(), qty({dupe: true})]), 'a<tab>7<tab>b', {record: [rows('a7 b7')]}],
  ['Ctrl-D copies the cell above', three, '<down><ctrl+d>', {record: [rows('a1 a2 c3'), '']}],
  ['Ctrl-D copies a doubt with its value', plain, 'a<tab>1x5<tab>b<tab><ctrl+d><up><ctrl+y><enter>', {message: 'Row 1: Qty did not take "x". Check its value.', record: [rows('b15'), '']}],
  ['Ctrl-D needs a row above', three, '<ctrl+d>', {message: 'There is no row above to copy from.'}],
  ['Ctrl-N inserts a row', three, '<down><ctrl+n>x', {record: [rows('a1 x0 b2 c3'), '']}],
  ['an inserted row that stays empty meets no check', alone(needsItem, {value: rows('a1 b2')}), '<down><ctrl+n><enter>', {record: [rows('a1 b2')], ending: 'entered'}],
  ['Ctrl-Y deletes a row', three, '<down><ctrl+y>x', {record: [rows('a1 x3'), '']}],
  ['Ctrl-Z brings back deleted rows, the last first', three, '<ctrl+y><down><ctrl+y><ctrl+z><ctrl+z>', {record: [rows('a1 b2 c3'), ''], cursor: [1, 0]}],
  ['a deleted row keeps its place when one is inserted above', three, '<down><ctrl+y><up><ctrl+n>n<down><ctrl+z>', {record: [rows('n0 a1 b2 c3'), '']}],
  ['a deleted row keeps its place when an empty one goes above', three, '<ctrl+n><down><down><ctrl+y><up><up><ctrl+y><ctrl+z>', {record: [rows('a1 b2 c3'), '']}],
  ['each deleted row keeps its place around an inserted one', seven(), '<down><down><ctrl+y><ctrl+home><ctrl+y><down><down><ctrl+n>n<down><ctrl+z><ctrl+z>', {record: [rows('a1 b2 c3 d4 n0 e5 f6 g7'), '']}],
  ['Ctrl-Z undoes typing before it undoes a deletion', three, '<ctrl+y>x<ctrl+z>', {record: [rows('b2 c3'), '']}],
  ['a full grid has no waiting row', screen([grid(undefined, {max_rows: 1}), below()]), 'a<tab>1<tab>x', {record: [rows('a1'), 'x']}],
  ['a full grid refuses Ctrl-N', screen([filled('a1 b2', {max_rows: 2})]), '<ctrl+n>', {message: 'A has no room past row 2.'}],
  ['a deleted row waits until there is room for it', screen([filled('a1 b2', {max_rows: 2})]), '<ctrl+y><down>c<up><ctrl+z><ctrl+y><ctrl+z>', {record: [rows('b2 c0')]}],
  ['cancelling restores the rows', screen([filled('a1 b2'), button('&Cancel', {row: 5})]), '<ctrl+y>x<alt+c>', {record: [rows('a1 b2')], ending: 'escaped'}],
  ['the next record has no rows', plain, ['a<enter>', next, {read: {call: 'screen'}}, 'b'], {record: [rows('b0'), '']}],
  ['a doubt follows its row when the program inserts one above', plain, ['a<tab>1x5<f2>', ...giving('n2 a15'), '<enter>'], {message: 'Row 2: Qty did not take "x". Check its value.'}],
  ['half a number and the cursor follow their row when the program removes one above', three, ['<down><down><tab>-<f2>', ...giving('a1 c0')], {lines: [head, 'a        1', 'c     -'], cursor: [2, 6]}],
  ['the program changes the rows between reads', three, ['<down><f2>', {set: {A: JSON.stringify(rows('x7 y8'))}}, {read: {call: 'screen'}}, 'z'], {record: [rows('x7 z8'), '']}],
];

// prettier-ignore
const cells = [
  ['a cell takes numbers as a field does', alone([price({length: 9, picture: '$#,##0.00'}), item()]), '1,234.5<tab>', {json: '{"A":[{"Price":1234.50,"Item":""}]}', lines: ['    Price Item', '$1,234.50']}],
  ['a cell takes a mask', alone([{name: 'Tel', style: 'P'}]), '5550104477<tab>', {lines: ['Tel', '(555) 010-4477', '(   )    -']}],
  ['a date cell has the calendar', screen([grid([item(), {name: 'Due', type: 'date'}])], {rows: 16}), 'a<tab><f4><right><enter>', {record: [[{Item: 'a', Due: '2024-02-29'}]]}],
  ['F4 opens the choices of a cell', screen([grid([item({choices: ['Tea', 'Cake']}), qty()])], {rows: 12}), [{read: {call: 'screen', editKeys: true}}, 'Tea<down><f4><end><enter>'], {record: [rows('Tea0 Cake0')]}],
  ['a program gives a column its choices', alone([cycle({name: 'Unit', choices: undefined, width: 9}), qty()], {value: [{Unit: 'kg', Qty: 1}, {Unit: '', Qty: 2}]}), [{read: {call: 'screen'}}, '<f2>', {steer: 'offer2_A.Unit'}, {read: {call: 'screen'}}, '<down><down><right><enter>'], {record: [[{Unit: 'kg', Qty: 1}, {Unit: '7', Qty: 2}, {Unit: 'N', Qty: 0}]], cursor: [1, 2]}],
  ['a checkbox and a cycle are columns', alone([box({name: 'On'}), cycle({name: 'Ink'})]), ' <tab>b<tab> ', {record: [[{On: true, Ink: 'Blue'}, {On: true, Ink: 'Red'}]]}],
  ['a refused key in a cell stops the record once', plain, 'a<tab>1x2<tab><enter>', {message: 'Row 1: Qty did not take "x". Check its value.', cursor: [1, 6]}],
  ['a failed check scrolls to its cell, and names the row', screen([grid([item(), qty({max: 5, label: 'Count'})], {value: rows('a1 b2 c3 d4 e9 f1')}), below()]), '<up><enter>', {message: 'Row 5: Count must be at most 5.', cursor: [3, 7]}],
  ['with check: on-leave, Tab and Down check the cell, and Up does not', screen([grid([qty({max: 5})])], {check: 'on-leave'}), '1<down>9<tab><down><up>2', {record: [[{Qty: 2}, {Qty: 9}]]}],
  ['a complaint that names no field gets its column', screen([grid([price({length: 9})])]), '1.234<enter>', {message: 'Row 1: Price: At most 2 decimals.'}],
  ['a cell is clamped', alone([qty({max: 5, clamp: true})]), '9<down>1<enter>', {record: [[{Qty: 5}, {Qty: 1}]], ending: 'entered'}],
  ['a rule sees its row and the screen', screen([grid([item(), qty({rule: 'Qty <= B + len(Item)', error: 'Too many.'})]), long({row: 5, value: 2})]), 'a<tab>3<tab>b<tab>4<enter>', {message: 'Row 2: Too many.'}],
  ['a rule of a formula names the row', alone([qty(), amount({formula: 'Qty * 2', rule: 'Amount < 5'})]), '1<tab>3<tab><enter>', {message: 'Row 2: Amount is not valid.', cursor: [2, 0]}],
  ['a cell that is off is passed over, and meets no check', alone([item(), qty({when: "Item = 'a'", required: true})]), 'b<tab>a<tab>1<enter>', {record: [rows('b0 a1')], ending: 'entered'}],
  ['a valid function runs for each row', alone([item({valid: 'alternate'})], {value: [{Item: 'a'}, {Item: 'b'}]}), '<enter><enter>', {message: 'Row 2: Not valid.', cursor: [2, 0]}],
  ['an event function runs when a changed cell is left', alone([item(), qty({event: 'refuse'})]), 'a<tab><tab>b<tab>1<tab>', {message: 'Row 2: Refused.', cursor: [2, 6]}],
  ['the event function of a grid runs when it is left changed', screen([grid(undefined, {event: 'refuse'}), below()]), '<tab><tab>a<tab><tab><tab>', {message: 'Refused.'}],
  ['a required grid needs a row', screen([grid(undefined, {required: true}), below()]), '<tab><enter>', {message: 'A: at least one row is required.', cursor: [1, 0]}],
  ['a second keep leaves an unreadable cell empty', screen([grid()], {end_keys: [{key: 'f2', end: 'keep'}]}), 'a<tab>-<tab><f2><f2>', {ending: 'kept', record: [rows('a0')]}],
  ['new choices that lack a checked cell stop the record', screen([grid([item({choices: ['a']})]), below({valid: 'offer7_A_Item'})]), 'a<tab><tab><enter>', {ending: 'reading', cursor: [1, 0]}],
  ['new choices that fill a cell stop the record', screen([grid([item(), cycle({name: 'Unit', choices: undefined, width: 9})], {value: [{Item: 'a', Unit: ''}]}), below({valid: 'offer7_A_Unit'})]), '<tab><tab><tab><enter>', {message: 'A has new choices. Check its value.'}],
  ['keep stops at a cell that the record would lose', screen([grid()], {end_keys: [{key: 'f2', end: 'keep'}]}), 'a<tab>-<tab><f2>', {ending: 'reading', cursor: [1, 6]}],
];

// prettier-ignore
const totals = [
  ['a row has formulas, and the screen their sum', invoice, 'Tea<tab>2<tab>3.5<enter>', {json: '{"A":[{"Item":"Tea","Qty":2,"Price":3.50,"Amount":7.00}],"B":7.00}'}],
  ['a sum follows each key, a deletion and its undoing', invoice, 'a<tab>2<tab>1<tab>b<tab>3<tab>10<up><ctrl+y><ctrl+z>0', {last: 30}],
  ['an average passes over empty cells', screen([filled('a1 b0 c4'), total('avg(A.Qty)')]), '', {last: 2.5}],
  ['a count passes over empty rows', screen([filled('a1 b0'), total('count(A)')]), '<ctrl+n>', {last: 2}],
  ['the least and the greatest follow changes', screen([filled('a1 b5 c9'), total('max(A.Qty) * 100 + min(A.Qty)')]), '<tab>7<down><down>2', {last: 702}],
  ['no rows have no average', screen([grid(), total('avg(A.Qty)')]), '', {lines: [head]}],
  ['every row follows a field of the screen', screen([grid([qty(), amount({formula: 'Qty * C'})], {value: [{Qty: 1}, {Qty: 2}]}), total('sum(A.Amount)'), long({row: 5})]), '<up>3', {json: '{"A":[{"Qty":1,"Amount":3.00},{"Qty":2,"Amount":6.00}],"B":9.00,"C":3}'}],
  ['a row may read a total of its own grid', screen([grid([qty(), amount({formula: 'Qty / B'})]), total('sum(A.Qty)')]), '1<tab>3', {record: [[{Qty: 1, Amount: 0.25}, {Qty: 3, Amount: 0.75}], 4]}],
  ['every digit is kept', screen([{...grid([long({name: 'N', length: 18})]), value: '[{"N":123456789012345678}]'}]), '<enter>', {json: '{"A":[{"N":123456789012345678}]}'}],
];

// prettier-ignore
const pasting = [
  ['a paste fills rows, with any line ends', plain, [paste('a\t1\r\nb\t2\r\n')], {record: [rows('a1 b2'), ''], cursor: [2, 6]}],
  ['a paste starts at the cursor', three, ['<down><tab>', paste('7\n8\n9')], {record: [rows('a1 b7 c8 9'), '']}],
  ['a pasted cell may be quoted', plain, [paste('"a""b"\t1\n"c\td"\t2\n5"\t3')], {record: [[{Item: 'a"b', Qty: 1}, {Item: 'c d', Qty: 2}, {Item: '5"', Qty: 3}], '']}],
  ['one pasted value goes in as in any field', three, ['<end>', paste('xy\n')], {record: [rows('axy1 b2 c3'), '']}],
  ['an empty pasted cell empties an old row, and leaves a new one its initial value', alone([item(), qty({initial: 5})], {value: rows('a1')}), [paste('x\t\ny\t')], {record: [rows('x0 y5')]}],
  ['a refused cell refuses the whole paste', three, [paste('x\t7\ny\tseven')], {record: [rows('a1 b2 c3'), ''], message: 'Nothing pasted. Row 2: Qty: Type a digit.'}],
  ['a paste of too many rows is refused', alone(undefined, {max_rows: 2}), [paste('a\nb\nc')], {record: [[]], message: 'Nothing pasted. A has no room past row 2.'}],
  ['a paste of too many cells is refused', screen([grid()], {cols: 70}), [paste('a\t1\t\nb\t2\tx')], {record: [[]], message: 'Nothing pasted. Row 2: There are more cells than columns.'}],
  ['a pasted result passes if the formula agrees', invoice, [paste('a\t2\t3.5\t7\nb\t1\t1\t')], {last: 8}],
  ['a pasted result is refused if the formula differs', invoice, [paste('a\t2\t3.5\t8')], {record: [[], 0], message: 'Nothing pasted. Row 1: Amount is a display-only field.'}],
  ['a paste ticks boxes and chooses', alone([box({name: 'On'}), cycle({name: 'Ink'})]), [paste('TRUE\tblue\nno\tGreen')], {record: [[{On: true, Ink: 'Blue'}, {On: false, Ink: 'Green'}]]}],
  ['a paste runs the event functions of its cells', alone([item(), qty({event: 'refuse'})]), [paste('a\t1\nb\t2')], {message: 'Row 1: Refused.', record: [rows('a1 b2')]}],
  ['Ctrl-Z undoes a paste', three, ['<down>', paste('x\t7\ny\t8\nz\t9'), '<ctrl+z>'], {record: [rows('a1 b2 c3'), '']}],
];

const table = (more) => seven({display: true, ...more});

// prettier-ignore
const tables = [
  ['a table has a bar', table(), '<down>', {selected: 10, cursor: [2, 0]}],
  ['a table has no waiting row', table(), '<end><down>x', {last: 'x'}],
  ['Tab leaves a table, whose bar stays', table(), '<down><tab><tab>', {cursor: [2, 0]}],
  ['a letter finds a row of a table', table(), 'F', {lines: [head, 'd        4▲', 'e        5', 'f        6▼'], cursor: [3, 0]}],
  ['a table cannot be changed', table(), ['<delete>', paste('x\ty')], {message: 'A is a display-only field.', record: [rows('a1 b2 c3 d4 e5 f6 g7'), '']}],
  ['Ctrl-Y is a special key in a table', table(), '<ctrl+y>', {ending: 'special', key: 'ctrl+y'}],
  ['the event function of a table runs when its bar moves', table({event: 'refuse'}), '<press:3:2>', {message: 'Refused.', cursor: [3, 0]}],
  ['an empty table takes any key', alone(undefined, {display: true}), 'a<down><end><pagedown><press:2:2><wheel-down:2:2><enter>', {record: [[]], ending: 'entered'}],
];

const wizard = (first, second) => ({
  ...screen(first),
  wizard: ['Form', 'Last'],
  others: [{name: 'Last', color: 'black on lightgray', fields: second}],
});

// prettier-ignore
const inWizards = [
  ['a doubt in a cell stops going back', wizard([text()], [{...grid(), name: 'J'}, button('&Back', {name: 'K', row: 5, end: 'back'})]), '<enter>a<tab>1.5<alt+b>', {cursor: [1, 6]}],
  ['a grid keeps PgUp in a wizard', wizard([text()], [{...grid(), name: 'J'}]), '<enter>a<down>b<pageup>c', {record: ['', rows('c0 b0')]}],
  ['a later page reads the total of a grid', wizard([filled('a1 b2')], [total('sum(A.Qty)', {name: 'J'}), text({name: 'K'})]), '<tab>5<enter>', {record: [rows('a5 b2'), 7, '']}],
  ['a cell that a later page makes invalid turns back to its page', wizard([grid([item(), qty({rule: 'Qty > J'})], {value: rows('a5 b2')})], [long({name: 'J'})]), '<enter>3<enter>', {message: 'Row 2: Qty is not valid.'.padEnd(52) + '1 of 2', cursor: [2, 6]}],
];

export const grids = [moving, changing, cells, totals, pasting, tables, inWizards].flat();
