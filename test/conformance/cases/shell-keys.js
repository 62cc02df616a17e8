// The keys of a shell edit under S_EditKeys, and typing in a list finds a choice.
import {box, date, list, memo, money, paste, phone, radio, readScreen} from './parts.js';
import {slider, text} from './parts.js';

const editing = (...steps) => [readScreen({editKeys: true}), ...steps];
const line = (more) => [text({length: 20, ...more})];
const words = (keys, value) => [line(), editing('ab cd-ef', keys), {record: [value]}];
const sent = (bytes, value) => [
  `${JSON.stringify(bytes)} edits by words`,
  ...words({bytes}, value),
];

// prettier-ignore
export const shellKeys = [
  ['Ctrl-A and Ctrl-E go to the ends', ...words('<ctrl+a>1<ctrl+e>2', '1ab cd-ef2')],
  ['Ctrl-K erases the rest', ...words('<left*4><ctrl+k>', 'ab c')],
  ['Ctrl-W erases back to a blank', ...words(' <ctrl+w>1', 'ab 1')],
  ['Alt-Backspace erases a word', ...words('<alt+backspace>', 'ab cd-')],
  ['Ctrl or Alt with an arrow passes a word', ...words('<ctrl+left><alt+left>1<ctrl+right>2<alt+right>3', 'ab 1cd2-ef3')],
  ...['[1;5D', '[1;3D', '[1;9D', '[5D', 'O5D', 'Od', '\x1b[D', '\x1bOD', 'b'].map((left) => sent(`\x1b${left}1`, 'ab cd-1ef')),
  ...['[1;5C', '[1;3C', '[5C', 'Oc', '\x1b[C', 'f'].map((right) => sent(`\x01\x1b${right}1`, 'ab1 cd-ef')),
  ...['\x7f', '\b', '[127;3u', '[27;3;127~'].map((erase) => sent(`\x1b${erase}`, 'ab cd-')),
  ['without S_EditKeys they are special', line(), 'ab<ctrl+w>', {ending: 'special', key: 'ctrl+w', record: ['ab']}],
  ['an end key comes first', {end_keys: [{key: 'ctrl+w'}], fields: line()}, editing('ab<ctrl+w>'), {ending: 'entered', record: ['ab']}],
  ['so does a hot key', [text(), box({key: 'ctrl+k'})], editing('<ctrl+k>'), {record: ['', true]}],
  ['they stay special on a slider', [slider({initial: 5})], editing('<ctrl+a>'), {ending: 'special', record: [5]}],
  ['an erasing key takes all of a selected value', line({value: 'ab cd'}), editing('<ctrl+w>'), {record: ['']}],
  ['a memo has them line by line', [memo()], editing('ab<enter>cd<ctrl+a>1<up><ctrl+e><ctrl+k>'), {record: ['ab1cd']}],
  ['a secret is one word', line({secret: true}), editing('ab cd<ctrl+left>1<ctrl+right>2<left><ctrl+w>'), {record: ['2']}],
  ['so is a number', [money({length: 9})], editing('1 234,5<alt+backspace>7<enter>'), {ending: 'entered', record: [7]}],
  ['a group that is cut short is in doubt', [money({length: 9})], editing('1,234<left*2><ctrl+k><enter>'), {ending: 'reading', message: 'A did not take "34". Check its value.'}],
  ["a mask's words are its groups", [phone()], editing('5550104477<ctrl+w>1234<ctrl+left*2>999'), {record: ['(555) 999-1234']}],
  ['what is erased in a mask leaves it incomplete', [date()], editing('010524<ctrl+left><ctrl+w><enter>'), {ending: 'reading', record: ['01/  /24']}],
];

const choices = [
  'Nigeria',
  'Niger',
  'New York',
  'Österreich',
  'Straße',
  'Færøerne',
  'Cœur',
  'Lima',
  'Lloyd',
];
const finds = (keys, choice, among = choices) => [
  [list({choices: among})],
  [keys, '<enter>'].flat(),
  {ending: 'entered', record: [choice]},
];

// prettier-ignore
export const listTyping = [
  ['a letter finds the first choice', ...finds('<end>n', 'Nigeria')],
  ['more letters go on from it', ...finds('new y', 'New York')],
  ['a whole label wins', ...finds('niger', 'Niger')],
  ['else a label that contains them', ...finds('york', 'New York')],
  ['case and accents do not count', ...finds('OST', 'Österreich')],
  ['nor does an accent typed apart', ...finds('o\u0308s', 'Österreich')],
  ['ö is oe', ...finds('oes', 'Österreich')],
  ['ü is ue, also inside a label', ...finds('muenster', 'Neumünster', ['Köln', 'Neumünster'])],
  ['a label that matches as typed comes before an umlaut', ...finds('koeln', 'Koelner', ['Köln', 'Koelner'])],
  ['ß is ss', ...finds('strass', 'Straße')],
  ['æ is ae, and ø is o', ...finds('faero', 'Færøerne')],
  ['œ is oe', ...finds('coe', 'Cœur')],
  ['a repeated letter steps, and goes round', ...finds('nnnnn', 'Niger')],
  ['unless a label starts so', ...finds('11', '110', ['1', '10', '110'])],
  ['another key starts anew', ...finds('ne<insert>l', 'Lima')],
  ['Space after one letter still steps', ...finds('l ', 'Lloyd')],
  ['a paste is sought whole', ...finds([paste('lloy')], 'Lloyd')],
  ['and keeps its accents at first', ...finds([paste('côte')], 'Côte', ['Cote', 'Côte'])],
  ['a letter that matches nothing stops the record', [list({choices})], 'lix<enter>', {ending: 'reading', message: 'A did not take "x". Check its value.', record: ['Lima']}],
  ['a list in doubt stops it only once', ...finds('lix<enter>', 'Lima')],
  ['Ctrl-U ends the doubt of a list', ...finds('q<ctrl+u>', 'Nigeria')],
  ['a radio still takes first letters', [radio()], 'grx<enter>', {ending: 'entered', record: ['Red']}],
];
