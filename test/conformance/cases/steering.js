import {readField, readKey, readScreen, text} from './parts.js';

const steer = (order) => ({steer: order});
const three = [text(), text(), text()];
const sizes = {type: 'cycle', choices: ['S', 'M', 'L']};

// prettier-ignore
export const steering = [
  ['a field is focused before the first read', three, [steer('focus_c'), readScreen(), 'x'], {record: ['', '', 'x']}],
  ['and between reads, in place of going on', three, ['a<f2>', steer('focus_B'), readScreen(), 'x'], {record: ['a', 'x', '']}],
  ['only the next read starts there', three, [steer('focus_C'), readScreen(), '<escape>', readScreen()], {cursor: [0, 0]}],
  ['a read of a key does not use the focus up', three, [steer('focus_C'), readKey(), 'q', readScreen()], {cursor: [2, 0]}],
  ['S_Point comes before the focus', three, [steer('focus_C'), readScreen({point: 1})], {cursor: [1, 0]}],
  ['with no S_Point, a read of a field reads the focused one', three, [steer('focus_B'), readField(-1), 'x<enter>'], {record: ['', 'x', ''], point: 1}],
  ['a dimmed field passes the focus on', three, [steer('dim_B'), steer('focus_B'), readScreen()], {cursor: [2, 0]}],
  ['a dimmed field is not checked, in any later read', [text(), text({required: true})], [steer('dim_B'), readScreen(), '<escape>', readScreen(), '<enter>'], {ending: 'entered'}],
  ['a field that starts dimmed is enabled', [text({dimmed: true}), text()], [steer('enable_A'), readScreen(), 'x'], {record: ['x', '']}],
  ['a hidden field keeps its value', [text(), text({value: 'old'})], ['a<f2>', steer('hide_B'), readScreen()], {lines: ['a'], record: ['a', 'old']}],
  ['and shows it again', [text(), text({value: 'old', hidden: true})], ['a<f2>', steer('show_B'), readScreen()], {lines: ['a', 'old']}],
  ['an event function moves the cursor, in place of Tab', [text({event: 'focus_C'}), text(), text()], 'a<tab>x', {record: ['a', '', 'x']}],
  ['or keeps it', [text({event: 'focus_A'}), text()], 'a<tab>', {cursor: [0, 0]}],
  ['a function that objects may blame another field', [text({valid: 'blame_C'}), text(), text()], '<enter>', {message: 'Blamed.', cursor: [2, 0], ending: 'reading'}],
  ['an accepted record forgets where a function sent the cursor', [text({valid: 'focus_B'}), text()], ['<enter>', readScreen()], {cursor: [0, 0]}],
  ['a function dims the field that Tab would reach', [text({event: 'dim_B'}), text(), text()], 'a<tab>', {cursor: [2, 0]}],
  ['a control hides itself', [{...sizes, event: 'hide_A'}, text()], ' x', {record: ['M', 'x'], lines: ['', 'x']}],
  ['a field that a function takes the cursor from still has its event', {end_keys: [{key: 'f5', end: 'none', event: 'focus_C'}], fields: [text({event: 'dim_C'}), text(), text(), text()]}, 'a<f5>', {cursor: [3, 0]}],
  ["a choice's index counts from 0", [{...sizes, event: 'index_A'}], ' ', {message: 'Index 1.'}],
  ['a typed field has one too', [text({choices: ['Y', 'N'], valid: 'index_A'})], 'N<enter>', {message: 'Index 1.'}],
  ['and none while it is empty', [text({valid: 'index_B'}), text({choices: ['Y', 'N']})], '<enter>', {message: 'Index -1.'}],
];
