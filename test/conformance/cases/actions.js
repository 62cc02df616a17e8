import {box, button, cycle, list, long, memo, palette, radio, slider} from './parts.js';
import {readField, readScreen, text} from './parts.js';

const needed = text({required: true});
const hot = text({hot: true});
const withKey = (endKey, fields) => ({end_keys: [{key: 'f2', ...endKey}], fields});

// prettier-ignore
const endings = [
  ['a button accepts as Enter does', [text(), button('OK')], 'a<tab> ', {ending: 'entered', event: 'B', key: 'enter', character: '', record: ['a']}],
  ['a failed check stops a button', [needed, button('&OK')], '<alt+o>', {ending: 'reading', message: 'A is required.', cursor: [0, 0]}],
  ['Cancel puts the record back', [text({value: 'old'}), box(), button('Cancel')], 'new<tab> <tab><enter>', {ending: 'escaped', event: 'C', key: 'escape', record: ['old', false]}],
  ['no check on leaving blocks Cancel', {check: 'on-leave', fields: [needed, button('&Cancel')]}, '<alt+c>', {ending: 'escaped'}],
  ['Left and Right move between buttons', [button('OK'), button('Cancel')], '<right> ', {event: 'B'}],
  ['a hot key goes to a field, and switches a checkbox', [text(), box({label: '&Rush'}), text({key: 'f4'})], '<alt+r><f4>x', {record: ['', true, 'x']}],
  ['the hot key of a dimmed field is a special key', [text(), button('&OK', {dimmed: true})], '<alt+o>', {ending: 'special', event: ''}],
  ['an end key accepts', withKey({}, [needed]), '<f2>a<f2>', {ending: 'entered', event: 'f2', key: 'f2', record: ['a']}],
  ['an end key cancels', withKey({end: 'cancel'}, [needed]), 'a<f2>', {ending: 'escaped', event: 'f2', record: ['']}],
  ['an end key that goes on leaves the cursor alone', withKey({end: 'none', on_select: ['toggle B']}, [text(), box()]), 'a<f2>b', {record: ['ab', true]}],
  ['an end key works with no field', withKey({}, []), '<f2>', {ending: 'entered', event: 'f2'}],
  ['a read of one field has no end keys', withKey({}, [text()]), [readField(0), '<f2>'], {ending: 'special', event: ''}],
  ['leaving a hot field ends the read', [text(), hot, text()], '<tab><up>', {ending: 'special', event: 'B', key: ''}],
  ['the next read goes on after a hot field', [hot, text()], ['a<tab>', readScreen(), 'b<enter>'], {record: ['a', 'b'], event: ''}],
  ['a click is carried out before a hot field ends the read', [hot, box()], '<press:1:1>', {record: ['', true], event: 'A'}],
];

// prettier-ignore
const events = [
  ['an event runs when a control changes', [text(), cycle({event: 'stamp'})], '<tab> ', {record: ['7', 'Green']}],
  ['an event waits until a typed field is left', [text(), text({event: 'stamp'})], '<tab>a', {record: ['', 'a']}],
  ['Enter leaves a typed field', [text(), text({event: 'stamp'})], '<tab>a<enter>', {record: ['7', 'a'], ending: 'entered'}],
  ['no event runs for a field left as it was', [text(), text({event: 'stamp'})], '<tab>a<backspace><up>', {record: ['', '']}],
  ['a message stops the links and the ending', [box(), button('OK', {end: 'accept', event: 'refuse', on_select: ['check A']})], '<tab> ', {record: [false], message: 'Refused.', ending: 'reading'}],
  ['the checks come before the event', [needed, button('&OK', {end: 'accept', event: 'stamp'})], '<alt+o>', {record: [''], message: 'A is required.'}],
];

// prettier-ignore
const links = [
  ['a checkbox enables and dims', [box({on_select: ['enable b'], on_deselect: ['dim B']}), text({dimmed: true}), text()], ' <tab>x<up> <tab>y', {record: [false, 'x', 'y']}],
  ['a dimmed field is not checked', [text(), text({dimmed: true, required: true})], '<enter>', {ending: 'entered'}],
  ['a hidden field uncovers the text, and stays in the record', {text: '\n─────────', fields: [box({on_select: ['hide B']}), text({value: 'kept', label: 'B:'})]}, ' ', {lines: ['[X]', '─────────'], record: [true, 'kept']}],
  ['a link shows a field', [cycle({on_select: ['show B']}), text({hidden: true, value: 'here'})], 'g', {lines: ['◄ Green ►', 'here']}],
  ['checking by a link runs no links', [box({on_select: ['check B']}), box({on_select: ['uncheck A']})], ' ', {record: [true, true]}],
  ['a field that dims itself passes the cursor on', [button('Once', {on_select: ['dim A']}), text()], ' x', {record: ['x']}],
];

// prettier-ignore
const mouse = [
  ['a click places the cursor', [text(), text({value: 'a日c'})], '<press:1:3>x', {record: ['', 'a日xc']}],
  ['a click counts from a right-aligned number', [text(), long({value: 12})], '<press:1:3>0', {record: ['', 102]}],
  ['a click forwards meets the check on leaving', {check: 'on-leave', fields: [needed, box()]}, '<press:1:1><release:1:1>', {record: ['', false], message: 'A is required.'}],
  ['a click chooses', [cycle(), palette(), radio({row: 2})], '<press:0:0><press:1:9><press:3:6>', {record: ['Blue', 'red', 'Green']}],
  ['a click on its label switches a checkbox', [box({label: 'Rush'})], '<press:0:6><release:0:6>', {record: [true]}],
  ['a click presses a button', [text(), button('OK')], '<press:1:0>', {ending: 'entered', event: 'B'}],
  ['a dimmed field takes no click', [text(), box({dimmed: true})], '<press:1:1>', {record: ['', false], cursor: [0, 0]}],
  ['a drag moves a slider', [slider()], '<press:0:1><drag:2:4>', {record: [5]}],
  ['a drag from elsewhere does not', [slider()], '<press:2:1><drag:0:4>', {record: [0]}],
  ['an objection to a drag shows, and does not ring', [slider({event: 'refuse'})], '<press:0:1><drag:0:4>', {message: 'Refused.', sounds: false}],
  ['the wheel scrolls a list', [list({height: 2})], '<wheel-down:0:1*3><press:0:1>', {record: ['Green'], lines: ['►Green▲', ' Blue']}],
  ['the wheel scrolls a memo', [memo({value: 'a\nb\nc'})], '<wheel-down:0:1>x', {lines: ['xb', 'c']}],
  ['elsewhere the wheel moves between fields', [text(), text()], '<wheel-down:3:30>x', {record: ['', 'x']}],
  ['a click counts the rows that have panned away', [box({row: 6}), text({row: 7, order: 1})], '<press:2:1>', {record: ['', true]}],
];

export const actions = [...endings, ...events, ...links, ...mouse];
