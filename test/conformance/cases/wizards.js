import {box, button, list, long, memo, radio} from './parts.js';
import {readField, readScreen, text} from './parts.js';

const needed = (keys) => text({required: true, ...keys});
const withKey = (end, fields) => ({end_keys: [{key: 'f2', end}], fields});
const withItem = (end, fields) => ({menus: [{label: '&Draft', end}], fields});

// prettier-ignore
export const endingCases = [
  ['keep ends with no check', [needed(), long({min: 5}), button('&Draft', {end: 'keep'})], '<tab>3<alt+d>', {ending: 'kept', event: 'C', key: '', record: ['', 3]}],
  ['keep runs no valid function', withKey('keep', [text({valid: 'refuse'})]), 'a<f2>', {ending: 'kept', key: 'f2', record: ['a']}],
  ['a menu item keeps', withItem('keep', [needed()]), '<alt+d>', {ending: 'kept', event: 'Draft'}],
  ['a doubt stops keep', withKey('keep', [long(), text()]), '1x2<tab><f2>', {ending: 'reading', cursor: [0, 0]}],
  ['a doubt stops keep only once', withKey('keep', [long()]), '1x2<f2><f2>', {ending: 'kept', record: [12]}],
  ['half a number stops keep', withKey('keep', [long()]), '-<f2>', {ending: 'reading', lines: ['-'], message: 'A cannot be kept as typed. Repeat to leave it empty.'}],
  ['half a date stops keep', withKey('keep', [{type: 'date'}, text()]), '01<tab><f2>', {ending: 'reading', cursor: [0, 0]}],
  ['a second keep leaves half a date empty', withKey('keep', [{type: 'date'}, text()]), '01<tab>x<f2><f2>', {ending: 'kept', record: ['', 'x']}],
  ['half a number in doubt stops keep only once', withKey('keep', [long()]), '-x<f2><f2>', {ending: 'kept', record: [0]}],
  ['another half of a date stops keep again', withKey('keep', [{type: 'date'}]), '01<f2>02<f2>', {ending: 'reading'}],
  ['each unreadable field stops keep', withKey('keep', [long(), long()]), '-<tab>-<f2><f2>', {ending: 'reading', cursor: [1, 0]}],
  ['keep gives Ctrl-D no record', withKey('keep', [text()]), ['a<f2>', {next: true}, readScreen(), '<ctrl+d>'], {record: ['']}],
  ['an event returns with no check', [needed(), button('&Test', {end: 'event'})], '<alt+t>', {ending: 'special', event: 'B', key: ''}],
  ['the read after an event goes on where it was', withKey('event', [text(), text()]), ['<tab>a<f2>', readScreen(), 'b'], {record: ['', 'ab']}],
  ['a checkbox returns at each change', [box({end: 'event'})], [' ', readScreen(), ' '], {ending: 'special', event: 'A', record: [false]}],
  ['a list returns when it changes', [list({end: 'event'})], '<down>', {ending: 'special', event: 'A'}],
  ['a list does not return again when it is left', [list({end: 'event'}), text({row: 4})], ['<down>', readScreen(), '<tab>x'], {ending: 'reading', last: 'x'}],
  ['a radio that has not changed does not return', [radio({end: 'event'})], '<home>', {ending: 'reading'}],
  ['an event function can stop the event', [box({end: 'event', event: 'refuse'})], ' ', {ending: 'reading', message: 'Refused.'}],
  ['an event leaves a message box open', {fields: [text()], others: [{name: 'Box', startup: true, text: 'Hi', ...withKey('event', [])}]}, '<f2>', {ending: 'special', event: 'f2', lines: ['Hi']}],
];

/** The pages' fields are named A, B…, then J, K… and then S, T…. */
function pages(first, ...rest) {
  const whole = (page) => (Array.isArray(page) ? {fields: page} : page);
  const others = rest.map(whole).map((page, index) => ({
    name: `Page${index + 2}`,
    ...page,
    fields: page.fields.map((field, row) => ({name: ['JKL', 'STU'][index][row], ...field})),
  }));
  return {...whole(first), wizard: ['Form', ...others.map(({name}) => name)], others};
}

const three = pages([needed()], [needed()], [text()]);
const back = button('&Back', {end: 'back', name: 'Back'});
const next = (keys) => button('&Next', {name: 'Next', end: 'accept', ...keys});
const optional = pages([box()], {when: 'A', fields: [needed()]}, [text()]);
const skipping = pages([text({valid: 'focus_S'})], [text()], [text()]);
const waiting = list({choices: undefined, height: 2});
const framed = (cols, fields) => ({frame: 'single', top: 0, rows: 1, cols, fields});

// prettier-ignore
export const wizardCases = [
  ['a wizard has one flat record', three, 'a<enter>b<enter>c<enter>', {ending: 'entered', json: '{"A":"a","J":"b","S":"c"}'}],
  ['a page is checked before the next', three, 'a<enter><enter>', {message: 'J is required.'.padEnd(52) + '2 of 3'}],
  ['only one page is in sight', three, 'a<enter>b', {lines: ['b'], cursor: [0, 1]}],
  ['Tab stays on its page', pages([text(), text()], [text()]), '<tab><tab>a', {record: ['a', '', '']}],
  ['a click below a page finds no field', three, '<press:1:0>a', {record: ['a', '', '']}],
  ['PgUp goes back with no check and loses nothing', pages([text()], [long({min: 5}), needed()]), 'a<enter>3<pageup><enter>', {lines: ['3'], record: ['a', 3, '']}],
  ['PgUp on the first page does nothing', three, 'a<pageup>', {ending: 'reading', message: '1 of 3'}],
  ['PgUp in a list does not go back', pages([text()], [list()]), '<enter><pageup>', {message: '2 of 2'}],
  ['PgUp in a memo goes back', pages([text()], [memo()]), '<enter><pageup>', {message: '1 of 2'}],
  ['buttons share their names and keys', pages([text(), next()], [text(), back, next()]), '<alt+n><alt+b><alt+n>b<alt+n>', {ending: 'entered', event: 'Next', record: ['', 'b']}],
  ['a link means the button of its own page', pages([text(), next()], [box({on_select: ['dim Next']}), back, next()]), '<enter> <alt+b><alt+n>', {message: '2 of 2'}],
  ['a page has its own end keys', pages(withKey('keep', [text()]), withKey('back', [text()])), '<enter><f2><f2>', {ending: 'kept', event: 'f2'}],
  ['a page has its own menus', pages(withItem('keep', [text()]), withItem('back', [text()])), '<enter><alt+d>', {ending: 'reading', message: '1 of 2'}],
  ['a page has its own options', pages([text()], {enter: 'next', fields: [text(), text()]}), '<enter><enter>k', {record: ['', '', 'k']}],
  ['Esc ends the read on any page', three, 'a<enter>b<escape>', {ending: 'escaped', record: ['a', 'b', '']}],
  ['Cancel puts every page back', pages([text()], [text(), button('&Cancel')]), 'a<enter>b<alt+c>', {ending: 'escaped', record: ['', '']}],
  ['a skipped page is neither counted nor checked', optional, '<enter>', {message: '2 of 2'}],
  ['a skipped page stays in the record', optional, ' <enter>j<pageup> <enter><enter>', {ending: 'entered', record: [false, 'j', '']}],
  ['the count follows each key', optional, ' ', {message: '1 of 3'}],
  ['the first page may be skipped', pages({when: '1 = 2', fields: [needed()]}, [text()]), 'j<pageup><enter>', {ending: 'entered', record: ['', 'j']}],
  ['the last page may be skipped', pages([box()], {when: 'A', fields: [needed()]}), '<enter>', {ending: 'entered'}],
  ['a page that a later change makes invalid comes back', pages([long({rule: 'A >= J', error: 'Low.'})], [long()]), '1<enter>5<enter>7', {record: [7, 5], ending: 'reading'}],
  ['a page that a later change brings in is checked', pages([text()], {when: 'S', fields: [needed()]}, [box()]), '<enter> <enter>j', {record: ['', 'j', true], message: '2 of 3'}],
  ['the valid function of an accepted page does not run again', pages([text({valid: 'stamp'})], [text()]), ['<enter><f5>', {set: {A: 'mine'}}, readScreen(), '<enter>'], {ending: 'entered', record: ['mine', '']}],
  ['a page that a function passed over is shown before the end', skipping, '<enter>s<enter>j', {record: ['', 'j', 's'], message: '2 of 3'}],
  ['the read ends once a page that was passed over is accepted', skipping, '<enter><enter><enter><enter>', {ending: 'entered'}],
  ['a page with no fault that a later change brings in is shown', pages([text()], {when: 'S', fields: [text()]}, [box()]), '<enter> <enter>', {ending: 'reading', message: '2 of 3'}],
  ['a new read of a wizard has no page accepted', pages([text()], [text()]), ['<enter><enter>', readScreen({point: 1}), '<enter>'], {ending: 'reading', message: '1 of 2'}],
  ['new choices for a later page stop nothing', pages([text({valid: 'offer1_J'})], [waiting]), '<enter><enter>', {ending: 'entered', record: ['', 'a']}],
  ['new choices for an accepted page bring it back', pages([list()], [text({valid: 'offer7_A'})]), '<enter><enter>', {message: 'A has new choices. Check its value.'.padEnd(52) + '1 of 2'}],
  ['a doubt stops going back', pages([text()], [long(), back]), '<enter>1.5<alt+b>', {lines: ['15', '[ Back ]'], cursor: [0, 0]}],
  ['a doubt stops going back only once', pages([text()], [long()]), '<enter>1.5<pageup><pageup>', {record: ['', 15], message: '1 of 2'}],
  ['a rule of a computed field turns to its page', pages([long({formula: 'J', rule: 'A < 5', error: 'High.'})], [long()]), '<enter>9<enter>', {message: 'High.'.padEnd(52) + '1 of 2'}],
  ['a formula reads another page', pages([long()], [long({formula: 'A * 2'})]), '4<enter><enter>', {ending: 'entered', record: [4, 8]}],
  ['a link acts on another page', pages([box({on_select: ['check J']})], [box()]), ' ', {record: [true, true]}],
  ['a function changes another page', pages([text()], [text({valid: 'stamp'})]), '<enter><enter>', {ending: 'entered', record: ['7', '']}],
  ['each page runs its links as it comes and goes', pages({on_close: ['toggle J'], fields: [box()]}, {on_open: ['toggle A'], fields: [box()]}), '<enter>', {record: [true, true]}],
  ['a page of text alone goes on with Enter', pages({text: 'Welcome', fields: []}, [text()]), ['<f5>', readScreen(), '<enter>j<enter>'], {ending: 'entered', record: ['j']}],
  ['a special key keeps the page', three, ['a<enter>b<f5>', readScreen(), 'c'], {record: ['a', 'bc', '']}],
  ['the read after the end starts at the first page', three, ['a<enter><escape>', readScreen()], {message: '1 of 3'}],
  ['a point turns to its page', three, [readScreen({point: 2}), 'c<enter>'], {message: 'A is required.'.padEnd(52) + '1 of 3'}],
  ['a read of one field turns to its page', three, [readField(1), 'b<enter>'], {ending: 'entered', record: ['', 'b', '']}],
  ['a doubt on an earlier page stops keep', pages([text()], [long()], withKey('keep', [text()])), [readScreen({point: 1}), '1x<f5>', readScreen({point: 2}), '<f2>'], {ending: 'reading', lines: ['1']}],
  ['the frame has the size and the count of its page', {...pages(framed(12, [text()]), framed(14, [text()])), locale: 'de-DE', size: {rows: 5, cols: 40}}, '<enter>', {lines: ['┌──────────────┐', '│              │', '└──── 2 von 2 ─┘']}],
];
