import {spawnSync} from 'node:child_process';
import test from 'ava';
import fc from 'fast-check';
import {escapeDelayOf} from '../../source/terminal/abilities.ts';
import {Decoder} from '../../source/terminal/decoder.ts';
import {eventOf} from '../../source/terminal/token-events.ts';
import {Tokenizer} from '../../source/terminal/tokenizer.ts';
import {eventsOf} from '../support/keys.js';
import {testWith} from '../support/needs.js';

/** The events of some reads, and of the silence after them. */
function decode(...reads) {
  const tokenizer = new Tokenizer(50);
  const tokens = [...reads.flatMap((read) => tokenizer.feed(read)), ...tokenizer.flush()];
  return tokens.map(eventOf).filter(Boolean);
}

function decodeBytes(reads) {
  const events = [];
  const decoder = new Decoder({escapeDelay: 50, onEvents: (batch) => events.push(...batch)});
  for (const read of reads) if (read.length > 0) decoder.read(Buffer.from(read));
  decoder.stop();
  return events;
}

// What is sent, with `␛` for ESC, and the keys that it means.
// prettier-ignore
const tables = {
  'plain keys': {
    'aZ é漢😀': 'aZ é漢😀', '\r': '<enter>', '\n': '<enter>', '\t': '<tab>',
    '\x7f\b': '<backspace*2>', '\x13': '<ctrl+s>', '\0': '<ctrl+space>', '\x1f': '<ctrl+_>',
    '\u0085\u202e': '',
  },
  'Esc and Alt': {
    '␛': '<escape>', '␛␛': '<escape*2>', '␛␛␛': '<escape*3>', '␛f␛F': '<alt+f*2>',
    '␛␛f': '<escape><alt+f>', '␛É': '<alt+é>', '␛\r': '<alt+enter>', '␛\x7f': '<alt+backspace>',
    '␛\x13': '<ctrl+alt+s>', '␛ ': '<alt+space>', '␛O': '<alt+o>', '␛[': '<alt+[>',
    '␛P': '<alt+p>', '␛Xab\r': '<alt+x>ab<enter>', '␛P␛[A': '<alt+p><up>',
    '␛␛[1;5S': '<escape><ctrl+f4>',
  },
  xterm: {
    '␛[A␛OB': '<up><down>', '␛[H␛OF': '<home><end>', '␛[1;2C': '<shift+right>',
    '␛[1;8D': '<ctrl+alt+shift+left>', '␛OP': '<f1>', '␛[1;5S': '<ctrl+f4>', '␛O5S': '<ctrl+f4>',
    '␛O1;5S': '<ctrl+f4>', '␛[1;2R': '<shift+f3>', '␛[21~': '<f10>', '␛[3;5~': '<ctrl+delete>',
    '␛[Z': '<shift+tab>', '␛OM␛Oq␛Ok': '<enter>1+',
  },
  'modifyOtherKeys and CSI u': {
    '␛[27;5;115~': '<ctrl+s>', '␛[27;2;13~': '<shift+enter>', '␛[27;2;65~': 'A',
    '␛[27;4;70~': '<alt+f>', '␛[27u': '<escape>', '␛[122;6u': '<ctrl+shift+z>', '␛[97;2u': 'A',
    '␛[49:33;2u': '!', '␛[115;133u': '<ctrl+s>', '␛[97;1:3u': '', '␛[57414u': '<enter>',
    '␛[57419u': '<up>', '␛[57441;2u': '', '␛[99999999u': '',
  },
  rxvt: {
    '␛[7~␛[8~': '<home><end>', '␛[14^': '<ctrl+f4>', '␛[3$x': '<shift+delete>x',
    '␛[7@': '<ctrl+shift+home>', '␛[a': '<shift+up>', '␛Od': '<ctrl+left>', '␛[25~': '<shift+f3>',
  },
  'the Linux console': {'␛[[A␛[[E': '<f1><f5>', '␛[1~␛[4~': '<home><end>', '␛\t': '<shift+tab>'},
  PuTTY: {'␛[11~␛[14~': '<f1><f4>', '␛␛[D': '<alt+left>', '␛␛[15~': '<alt+f5>'},
  'the mouse': {
    '␛[<0;3;4M␛[<32;300;5M␛[<0;300;5m': '<press:3:2><drag:4:299><release:4:299>',
    '␛[<64;1;1M␛[<81;1;1M': '<wheel-up:0:0><wheel-down:0:0>', '␛␛[<0;1;1M': '<escape><press:0:0>',
    '␛[<35;1;1M␛[<66;1;1M␛[<1;1;1m␛[<0;1Mx': 'x',
  },
  'replies and unknown sequences': {
    '␛[?62;4cx': 'x', '␛[>0;276;0cx': 'x', '␛[12;40Rx': 'x', '␛[1;1Rx': 'x', '␛[4;2$yx': 'x',
    '␛[I␛[Ox': 'x', '␛[99~x': 'x', '␛[<2;3;4Mx': 'x', '␛[M !!x': 'x', '␛[201~x': 'x',
    '␛]11;rgb:0/0/0\x07x': 'x', '␛P>|XTerm(390)␛\\x': 'x', '␛_Gi=1;OK␛\\x': 'x', '␛^note␛\\x': 'x',
    '␛[1;': '', '␛[1;␛[A': '<up>', '␛[1\r': '<enter>', '␛]11;rgb': '',
  },
};

for (const [title, table] of Object.entries(tables)) {
  test(`decodes ${title}, whole or a character at a time`, (t) => {
    for (const [shown, script] of Object.entries(table)) {
      const sent = shown.replaceAll('␛', '\x1b');
      t.deepEqual(decode(sent), eventsOf(script), shown);
      t.deepEqual(decode(...sent), eventsOf(script), shown);
    }
  });
}

testWith(['tput'])('agrees with terminfo', (t) => {
  // prettier-ignore
  const keys = {
    kcuu1: 'up', kcub1: 'left', khome: 'home', kend: 'end', kich1: 'insert', kdch1: 'delete',
    kpp: 'pageup', knp: 'pagedown', kbs: 'backspace', kcbt: 'shift+tab', kf1: 'f1', kf4: 'f4',
    kf5: 'f5', kf10: 'f10', kf12: 'f12',
  };
  for (const name of ['xterm', 'rxvt', 'linux', 'putty', 'tmux', 'screen']) {
    for (const [capability, key] of Object.entries(keys)) {
      const {stdout} = spawnSync('tput', ['-T', name, capability], {encoding: 'utf8'});
      if (stdout) t.deepEqual(decode(stdout), [{type: 'key', key}], `${name} ${capability}`);
    }
  }
});

test('CR LF is one Enter, even across reads', (t) => {
  t.deepEqual(decodeBytes(['a\r', '\nb\r\r\n\n']), eventsOf('a<enter>b<enter*3>'));
});

test('bytes that are not UTF-8 type nothing, and take no key with them', (t) => {
  t.deepEqual(decodeBytes([[0xe9], 'a', [0xff, 0x62]]), eventsOf('ab'));
});

test('a paste is one event, whatever it holds and however long', (t) => {
  t.deepEqual(decode('\x1b\x1b[200~a\r\nb\r\x1b[A\x1b[20\x1b[201~c'), [
    {type: 'key', key: 'escape'},
    {type: 'paste', text: 'a\nb\n\x1b[A\x1b[20'},
    {type: 'text', text: 'c'},
  ]);
  const reads = Array(2000).fill('é'.repeat(2048));
  const [{text}] = decodeBytes(['\x1b[200~', ...reads, '\x1b[201~']);
  t.true(text === reads.join(''));
});

test('a paste that never ends is delivered after a silence, and keys work again', (t) => {
  const tokenizer = new Tokenizer(50);
  t.deepEqual(tokenizer.feed('\x1b[200~abc\x1b[2'), []);
  t.is(tokenizer.patience, 2000);
  t.deepEqual(tokenizer.flush().map(eventOf), [{type: 'paste', text: 'abc'}]);
  t.deepEqual(tokenizer.feed('x').map(eventOf), eventsOf('x'));
});

test('waits briefly after ESC, and a second once a sequence has begun', (t) => {
  const waits = ['a', '\x1b', '\x1b\x1b', '\x1b[', '\x1bO', '\x1b\x1b[1', '\x1b]11;'].map(
    (sent) => {
      const tokenizer = new Tokenizer(50);
      tokenizer.feed(sent);
      return tokenizer.patience;
    },
  );
  t.deepEqual(waits, [undefined, 50, 50, 1000, 1000, 1000, 1000]);
  const settings = [
    {},
    {SSH_CONNECTION: 'x'},
    {SSH_CONNECTION: 'x', ESCDELAY: '0'},
    {ESCDELAY: 'x'},
  ];
  t.deepEqual(settings.map(escapeDelayOf), [50, 250, 0, 50]);
});

test('any split of any bytes gives the same events', (t) => {
  const known = Object.values(tables).flatMap(Object.keys);
  const piece = fc.oneof(
    fc.constantFrom(...known, '␛[200~', '␛[201~').map((shown) => shown.replaceAll('␛', '\x1b')),
    fc.constantFrom(...'\x1b[O;1~\r\n\\'),
    fc.uint8Array({maxLength: 3}),
  );
  const property = fc.property(fc.array(piece), fc.array(fc.nat(5)), (pieces, sizes) => {
    const bytes = Buffer.concat([...pieces, '\x1b[201~\r.'].map((one) => Buffer.from(one)));
    let at = 0;
    const reads = [...sizes.map((size) => bytes.subarray(at, (at += size))), bytes.subarray(at)];
    const whole = decodeBytes([bytes]);
    t.deepEqual(decodeBytes(reads), whole);
    t.deepEqual(decodeBytes(Array.from(bytes, (byte) => [byte])), whole);
  });
  fc.assert(property, {seed: 1, numRuns: 2000});
});
