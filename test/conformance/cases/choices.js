import {cycle, list, paste, radio, readScreen, text, button} from './parts.js';

const disks = [{value: 'sda', label: 'Big disk'}, {value: 'sdb', label: 'Small'}, 'sdc'];
const places = [
  {
    value: 'eu',
    label: 'Europe',
    choices: [{value: 'fr', label: 'France', choices: ['Lyon']}, 'de'],
  },
  {value: 'as', label: 'Asia', choices: ['jp']},
];
const waiting = (more) => list({choices: undefined, height: 3, ...more});
const tree = (more) => list({choices: places, ...more});
const checklist = (more) => list({multiple: true, ...more});
const row = (more) => radio({height: 1, ...more});
const editing = readScreen({editKeys: true});
/** The lists are in steering.js. */
const offer = (number, name = 'A') => ({steer: `offer${number}_${name}`});
const offered = (number, keys = '') => [offer(number), readScreen(), keys];
const refusing = (field, number) => [[field, text({row: 4, valid: `offer${number}_A`})], '<enter>'];
const low = (fields) => ({rows: 8, fields});

// prettier-ignore
export const choices = [
  ['a list shows labels, and holds the value', [list({choices: disks})], '<down>', {record: ['sdb'], lines: [' Big disk', '►Small', ' sdc']}],
  ['a cycle shows labels, and a letter finds one', [cycle({choices: disks})], 's', {record: ['sdb'], lines: ['◄ Small    ►']}],
  ['typing finds a label, and not its value', [list({choices: disks})], 'sd', {record: ['sdc']}],
  ['a paste may be a value', [radio({choices: disks})], [paste('sdb')], {record: ['sdb']}],
  ['a message names the labels', [list({choices: disks, value: 'x'})], '<enter>', {message: 'A must be one of: Big disk, Small, sdc.'}],
  ['a typed field\'s message has values and labels', [text({choices: disks})], 'x<enter>', {message: 'A must be one of: sda (Big disk), sdb (Small), sdc.'}],
  ['PgDn pages a list with labels', [list({choices: disks, height: 2})], '<pagedown>', {record: ['sdc'], ending: 'reading'}],
  ['PgDn stays special in a plain list', [list()], '<pagedown>', {record: ['Red'], ending: 'special'}],
  ['PgDn pages a plain list with the editing keys', [list({height: 2})], [editing, '<pagedown><pagedown><pageup>'], {record: ['Red'], ending: 'reading'}],

  ['a list with no choices is empty', [waiting()], ' <end><enter>', {json: '{"A":""}', ending: 'entered'}],
  ['a required list with no choices stops the record', [waiting({required: true})], '<enter>', {message: 'A is required.'}],
  ['a double takes whole numbers as its choices', [text({type: 'double', length: 6, decimals: 1})], offered(7, '5<enter>'), {message: 'A must be one of: 12, 1.'}],
  ['given choices start at the first', [waiting()], offered(1), {record: ['a'], lines: ['►a', ' Y', ` 12${' '.repeat(22)}▼`]}],
  ['a value that came before its choices is chosen', [waiting({value: '7', width: 5})], offered(1), {record: ['7'], lines: [' Y  ▲', ' 12', '►7']}],
  ['a value is kept while no choices have come', [waiting({value: '7'})], '<enter>', {record: ['7'], ending: 'entered'}],
  ['given choices replace those of the file', [list()], offered(7, '<enter>'), {record: ['12'], ending: 'entered'}],
  ['a chosen value that new choices lack is kept, and refused', [waiting()], [...offered(1, 'y<f2>'), ...offered(7, '<enter>')], {record: ['Y'], message: 'A must be one of: 12, 1.'}],
  ['a first choice that nobody chose stays if it can', [waiting()], [...offered(1, '<f2>'), ...offered(2)], {record: ['a']}],
  ['with no choices left, a value is taken out aloud', [waiting({value: 'x'})], offered(0, '<enter>'), {record: [''], message: 'A does not offer x, so that was taken out.'}],
  ['a function changes the choices of another field', [cycle({event: 'offer7_B'}), waiting()], '<right><tab><down>', {record: ['Green', '1']}],
  ['new choices that lack a checked value stop the record', [list(), text({row: 4, valid: 'offer7_A'})], '<down><enter>', {ending: 'reading', message: 'A must be one of: 12, 1.'}],
  ['new choices whose first stands in stop the record', [list(), text({row: 4, valid: 'offer7_A'})], '<tab><enter>', {ending: 'reading', message: 'A has new choices. Check its value.'}],
  ['the same new choices do not stop it again', [list(), text({row: 4, valid: 'offer7_A'})], '<enter><enter>', {ending: 'entered', record: ['12', '']}],
  ['new choices that hold the value do not stop it', [list({choices: ['12', 'xy']}), text({row: 4, valid: 'offer1_A'})], '<enter>', {ending: 'entered', record: ['12', '']}],
  ['new choices from the event of the field that Enter leaves stop it', [text({event: 'offer7_B'}), waiting()], 'x<enter>', {ending: 'reading', message: 'B has new choices. Check its value.'}],
  ['a cancel keeps the new choices', [waiting({height: 2}), button('Cancel', {row: 2, event: 'offer7_A'})], ['<tab><enter>', readScreen(), '<down>'], {record: ['1']}],
  ['control characters in a label are not shown', [waiting({width: 9})], offered(2), {lines: ['►Seven', ' No?[2J', ' b      ▼']}],
  ['a choice that comes twice is refused', ...refusing(waiting(), 4), {message: 'A is given the choice "7" twice.'}],
  ['a choice longer than the length is refused', ...refusing(waiting({length: 2}), 5), {message: 'The choice "0.5" is longer than A, whose length is 2.'}],
  ['an empty choice is refused', ...refusing(waiting(), 6), {message: 'A choice of A is empty. Give it a value.'}],
  ['a number takes no word as a choice', ...refusing(text({type: 'long'}), 1), {message: 'A cannot hold the choice "a".'}],
  ['a cycle takes no tree', ...refusing(cycle(), 3), {message: '"a" is nested too deep for A. Levels allowed: 1.'}],
  ['a checkbox takes no choices', ...refusing({type: 'checkbox'}, 1), {message: 'A is not a field that takes choices.'}],
  ['a long list is searched by its start', [waiting()], offered(8, 'c 20993'), {record: ['2999']}],
  ['a long list is searched by a part', [waiting()], offered(8, '4007'), {record: ['2001']}],
  ['a repeated letter goes round a long list', [waiting()], offered(8, '<end>bbb'), {record: ['7']}],

  ['a radio scrolls if it is given too many', [radio({choices: undefined, height: 2, width: 8})], offered(1, '<down><down>'), {lines: ['( ) Y  ▲', '(•) 12 ▼']}],
  ['a radio one row high has its choices in a row', [row(), text()], '<right><down>x', {record: ['Green', 'x'], lines: ['( ) Red  (•) Green  ( ) Blue', 'x']}],
  ['a click chooses in a row', [row()], '<press:0:25><press:0:8>', {record: ['Blue'], cursor: [0, 21]}],
  ['a narrow row scrolls', [row({width: 14})], '<press:0:13>', {record: ['Green'], lines: ['◄ (•) Green  ►']}],

  ['Space ticks, and the record is in the list\'s order', [checklist()], '<end> <home> ', {json: '{"A":["Red","Blue"]}', lines: ['►[X] Red', ' [ ] Green', ' [X] Blue']}],
  ['a checklist starts with no ticks', [checklist()], '  <enter>', {json: '{"A":[]}', ending: 'entered'}],
  ['typing finds in a checklist, and a click ticks', [checklist()], 'bl <press:1:6>', {record: [['Green', 'Blue']]}],
  ['a required checklist needs a tick', [checklist({required: true})], '<enter>', {message: 'A is required.'}],
  ['a checklist starts with its initial ticks', [checklist({initial: ['Blue', 'Red']})], '<enter>', {record: [['Red', 'Blue']]}],
  ['Ctrl-U clears the ticks, and Ctrl-Z brings them back', [checklist({value: 'Blue\nRed'})], '<ctrl+u><ctrl+z>', {record: [['Red', 'Blue']]}],
  ['a tick that is no choice is taken out aloud', [checklist({value: 'Pink\nRed'})], '<enter>', {record: [['Red']], message: 'A does not offer Pink, so that was taken out.'}],
  ['ticks that came before their choices are kept', [waiting({multiple: true, value: '7\na'})], offered(1, '<enter>'), {record: [['a', '7']], ending: 'entered'}],
  ['an expression reads the ticks', [checklist({height: 1}), text({when: "contains(A, 'Red')"})], ' <tab>x', {record: [['Red'], 'x']}],

  ['a tree starts closed', [tree()], '<down>', {record: ['as'], lines: [' + Europe', '►+ Asia']}],
  ['Right opens a branch, and then enters it', low([tree()]), '<right><right>', {record: ['fr'], lines: [' - Europe', '►  + France', '     de', ' + Asia']}],
  ['Left leaves a branch, and then closes it', [tree({value: 'de'})], '<left><left>', {record: ['eu'], lines: ['►+ Europe', ' + Asia']}],
  ['plus and minus open and close', [tree()], '+-<down>+<end>', {record: ['jp'], lines: [' + Europe', ' - Asia', '►    jp']}],
  ['a click on a sign opens its branch', [tree()], '<press:1:1><press:2:5>', {record: ['jp']}],
  ['typing finds inside closed branches', low([tree()]), 'ly', {record: ['Lyon'], lines: [' - Europe', '   - France', '►      Lyon', '     de', ' + Asia']}],
  ['a tree may be a checklist', [tree({multiple: true})], ' j ', {record: [['eu', 'jp']], lines: [' + [X] Europe', ' - [ ] Asia', '►    [X] jp']}],
  ['a program gives a tree', [waiting({value: 'b'})], offered(3, '<left><left><down>'), {record: ['N']}],

  ['F4 opens the choices of a typed field', low([text({choices: disks, length: 3})]), [editing, '<f4>'], {lines: ['', '┌──────────┐', '│ Big disk │', '│ Small    │', '│ sdc      │', '└──────────┘']}],
  ['Enter picks in the pop-up, and ends nothing', [text({choices: disks})], [editing, '<f4>sm<enter>'], {record: ['sdb'], ending: 'reading'}],
  ['the pop-up opens on the value, and Esc changes nothing', [text({choices: disks, value: 'sdb'})], [editing, '<f4><up><escape><f4><down><enter>'], {record: ['sdc']}],
  ['a click picks in the pop-up', low([text({choices: disks})]), [editing, '<f4><press:3:3>'], {record: ['sdb']}],
  ['F4 is special without the editing keys', [text({choices: disks})], '<f4>', {ending: 'special'}],
  ['an end key comes before the pop-up', {fields: [text({choices: disks})], end_keys: [{key: 'f4'}]}, [editing, '<f4>'], {ending: 'entered'}],
  ['a date with choices opens those, and no calendar', [{type: 'date', choices: ['2027-01-05', '2027-02-01']}], '<f4><down><enter>', {record: ['2027-02-01']}],
];
