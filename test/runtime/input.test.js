import {charWidth, isPrintable} from '../../source/model/text/width.ts';
import {eventsOf} from '../support/keys.js';
import {testWith} from '../support/needs.js';
import {drive} from './headless.js';

const test = testWith(['cc']);
const paste = (text) => ({type: 'paste', text});

// Bytes, with `|` for a silence that outlasts the decoder's patience, and their events.
// prettier-ignore
const tables = {
  'plain keys': [
    ['a \r\t\x7f\b', 'a <enter><tab><backspace*2>'],
    ['\r\n\n', '<enter*2>'],
    ['\x15\x1a\0', '<ctrl+u><ctrl+z><ctrl+space>'],
    ['\xc3\xa9\xe6\x97\xa5\xf0\x9f\x98\x80', 'é日😀'],
  ],
  xterm: [
    ['\x1b[A\x1bOB\x1b[H\x1bOF\x1b[Z', '<up><down><home><end><shift+tab>'],
    ['\x1bOP\x1b[1;5S\x1b[24;2~\x1b[1;7C', '<f1><ctrl+f4><shift+f12><ctrl+alt+right>'],
    ['\x1b[2~\x1b[3~\x1b[5~\x1b[6~', '<insert><delete><pageup><pagedown>'],
    ['\x1bOM\x1bOq\x1b[27;5;117~\x1b[117;5u', '<enter>1<ctrl+u*2>'],
  ],
  rxvt: [
    ['\x1b[7~\x1b[8~\x1b[11~\x1b[14^', '<home><end><f1><ctrl+f4>'],
    ['\x1b[a\x1bOd\x1b[3$x\x1b\x1b[A', '<shift+up><ctrl+left><shift+delete>x<alt+up>'],
  ],
  'the Linux console, PuTTY, tmux and screen': [
    ['\x1b[1~\x1b[4~\x1b[[A\x1b[[E\x1b\t', '<home><end><f1><f5><shift+tab>'],
  ],
  'Esc and Alt': [
    ['\x1b|x', '<escape>x'],
    ['\x1bx\x1bX', '<alt+x*2>'],
    ['\x1b\x1b|', '<escape*2>'],
    ['\x1b[|A', '<alt+[>A'],
  ],
  pastes: [
    ['\x1b[200~a\r\nb\rc\x1b[A\x1b[201~\r', [paste('a\nb\nc\x1b[A'), ...eventsOf('<enter>')]],
    ['\x1b\x1b[200~a\x1b[201~', [...eventsOf('<escape>'), paste('a')]],
    ['\x1b[200~cut off|x', [paste('cut off'), ...eventsOf('x')]],
  ],
  'the mouse': [
    ['\x1b[<0;15;3M\x1b[<32;300;4M\x1b[<0;0;4m', '<press:2:14><drag:3:299><release:3:0>'],
    ['\x1b[<64;1;1M\x1b[<81;2;2M', '<wheel-up:0:0><wheel-down:1:1>'],
    ['\x1b\x1b[<0;1;1M', '<escape><press:0:0>'],
    ['\x1b[M !!a\x1b[M#\xc3\xffb\x1b[M \x1b[A', 'ab<up>'],
  ],
  'what is not a key': [
    ['\x1b[?1;2ca\x1b[<2;1;1Mb\x1b[99~c\x1b[I', 'abc'],
    ['\xffa\xc3b\xed\xa0\x80c\xc2\x9b\xe6|d', 'abcd'],
    [`\x1b[${'1'.repeat(200)}~a`, 'a'],
    ['\x1b[1\r', '<enter>'],
  ],
};

function decode(inputs) {
  const parts = (bytes) => bytes.split('|').map((part) => Buffer.from(part, 'latin1'));
  // No running screen has a use for Shift with the mouse.
  const withShift = (_, value) => (value.type === 'mouse' ? {...value, shift: false} : value);
  const lines = drive(inputs.map((bytes) => ['decode', ...parts(bytes)]));
  return lines.map((line) => JSON.parse(line, withShift));
}

for (const [title, table] of Object.entries(tables)) {
  test(`decodes ${title}`, (t) => {
    t.deepEqual(
      decode(table.map(([bytes]) => bytes)).map(({events}) => events),
      table.map(([, events]) => (Array.isArray(events) ? events : eventsOf(events))),
    );
  });
}

test('waits briefly after ESC, and a second once a sequence has begun', (t) => {
  const waits = decode(['a', '\x1b', '\x1b[', '\x1bO', '\x1b[1;']).map(({patience}) => patience);
  t.deepEqual(waits, [-1, 50, 1000, 1000, 1000]);
});

test('every code point has the width, printability and cases that it has in TypeScript', (t) => {
  const changes = drive([['characters']]).map((line) => JSON.parse(line));
  // A Node that knows another version of Unicode differs about the newest scripts.
  const end = process.versions.unicode === '17.0' ? 0x110000 : 0x250;
  const expected = [];
  for (let code = 0, before; code < end; code++) {
    const char = String.fromCodePoint(code);
    const shift = ([first, more]) => (more ? 0 : first.codePointAt(0) - code);
    const now = [charWidth(char), Number(isPrintable(char)), Number(/\p{L}/u.test(char))];
    now.push(shift(char.toUpperCase()), shift(char.toLowerCase()));
    if (now.some((value, index) => value !== before?.[index])) expected.push([code, ...now]);
    before = now;
  }
  t.deepEqual(
    changes.filter(([code]) => code < end),
    expected,
  );
});
