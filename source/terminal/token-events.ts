// This file names the key that each control character or escape sequence stands for.
import type {InputEvent} from '../model/event.ts';
import {isPrintable} from '../model/text/width.ts';
import {mouseEvent} from './mouse.ts';
import type {InputToken} from './tokenizer.ts';

// xterm's modifier parameter is one more than the sum of these bits.
const shift = 1;
const alt = 2;
const ctrl = 4;
const meta = 8;

type KeyNames = Readonly<Record<string, string>>;

// prettier-ignore
const namedChars: KeyNames = {
  '\r': 'enter', '\n': 'enter', '\t': 'tab', '\x1b': 'escape', '\b': 'backspace',
  '\x7f': 'backspace',
};
// prettier-ignore
const lettered: KeyNames = {
  A: 'up', B: 'down', C: 'right', D: 'left', H: 'home', F: 'end',
  P: 'f1', Q: 'f2', R: 'f3', S: 'f4',
};
// prettier-ignore
const numbered: KeyNames = {
  1: 'home', 2: 'insert', 3: 'delete', 4: 'end', 5: 'pageup', 6: 'pagedown', 7: 'home', 8: 'end',
  11: 'f1', 12: 'f2', 13: 'f3', 14: 'f4', 15: 'f5', 17: 'f6', 18: 'f7', 19: 'f8', 20: 'f9',
  21: 'f10', 23: 'f11', 24: 'f12',
};
/** rxvt and PuTTY send a VT220's F13 to F20 for Shift with these keys. */
// prettier-ignore
const shiftedNumbered: KeyNames = {
  25: 'f3', 26: 'f4', 28: 'f5', 29: 'f6', 31: 'f7', 32: 'f8', 33: 'f9', 34: 'f10',
};
const numberedFinals: Record<string, number> = {'~': 0, $: shift, '^': ctrl, '@': ctrl | shift};

/** In CSI u, the keypad's keys have private codes from 57399 up. */
const firstKeypadCode = 57_399;
const keypadChars = '0123456789./*-+\r=,';
const keypadNames = 'left right up down pageup pagedown home end insert delete'.split(' ');

function key(name: string, modifiers: number): InputEvent {
  const prefix =
    (modifiers & ctrl ? 'ctrl+' : '') +
    (modifiers & (alt | meta) ? 'alt+' : '') +
    (modifiers & shift ? 'shift+' : '');
  return {type: 'key', key: prefix + name};
}

function charEvent(char: string, modifiers: number): InputEvent | undefined {
  if (char < ' ' || char === '\x7f') {
    const name = namedChars[char];
    if (name) return key(name, modifiers);
    const letter = String.fromCharCode(char.charCodeAt(0) + 64).toLowerCase();
    return key(char === '\0' ? 'space' : letter, modifiers | ctrl);
  }
  // U+FFFD is what is left of bytes that were not UTF-8.
  if (!isPrintable(char) || char === '\ufffd') return undefined;
  if (!(modifiers & (ctrl | alt | meta))) return {type: 'text', text: char};
  const name = char === ' ' ? 'space' : char.toLowerCase();
  return key(name, modifiers & ctrl ? modifiers : modifiers & ~shift);
}

/** CSI u and xterm's modifyOtherKeys give a key by its code point. */
function codeEvent(codes: string, modifiers: number): InputEvent | undefined {
  const [code = 0, shifted] = codes.split(':').map(Number);
  const keypadChar = keypadChars[code - firstKeypadCode];
  if (keypadChar) return charEvent(keypadChar, modifiers);
  const keypadName = keypadNames[code - firstKeypadCode - keypadChars.length];
  if (keypadName) return key(keypadName, modifiers);
  const point = modifiers === shift && shifted ? shifted : code;
  if (point === 0 || point > 0x10_ffff || (point >= 0xe000 && point <= 0xf8ff)) return undefined;
  const char = String.fromCodePoint(point);
  const upper = char.toUpperCase();
  return charEvent(modifiers === shift && upper.length === char.length ? upper : char, modifiers);
}

function numberedEvent(number: string, modifiers: number): InputEvent | undefined {
  if (numbered[number]) return key(numbered[number], modifiers);
  return shiftedNumbered[number] ? key(shiftedNumbered[number], modifiers | shift) : undefined;
}

/**
 * This reads `ESC [` or `ESC O` with a letter alone, in the forms that xterm does not use for keys.
 */
function bareEvent(body: string, modifiers: number): InputEvent | undefined {
  const final = body.at(-1)!;
  if (/^\[\[[A-E]$/.test(body)) return key(`f${final.charCodeAt(0) - 64}`, modifiers);
  if (/^[[O][a-d]$/.test(body)) {
    return key(lettered[final.toUpperCase()]!, modifiers | (body[0] === 'O' ? ctrl : shift));
  }
  // The keypad in application mode sends its own character, 64 higher.
  if (/^O[Mj-y]$/.test(body)) {
    return charEvent(String.fromCharCode(final.charCodeAt(0) - 64), modifiers);
  }
  return body === 'OX' ? charEvent('=', modifiers) : undefined;
}

function sequenceEvent(body: string, held: number): InputEvent | undefined {
  if (body.startsWith('[<')) return mouseEvent(body);
  // Other private parameters mean that this is no key.
  const [, opener, parameters, final] = /^([[O])([\d:;]*)(.)$/.exec(body) ?? [];
  if (!final) return bareEvent(body, held);
  // Some terminals put the modifier alone after ESC O, or before an arrow's letter.
  const isShort = (opener === 'O' && !parameters!.includes(';')) || /^\[[2-8][A-D]$/.test(body);
  const [first = '', second = '', third] = (isShort ? `;${parameters}` : parameters!).split(';');
  const [modifier, action] = second.split(':');
  if (action === '3') return undefined; // The key was released.
  const modifiers = held | ((Math.max(Number(modifier), 1) - 1) & (shift | alt | ctrl | meta));

  if (opener === '[') {
    if (final === 'u') return codeEvent(first, modifiers);
    if (final === '~' && first === '27' && third) return codeEvent(third, modifiers);
    if (final in numberedFinals) return numberedEvent(first, modifiers | numberedFinals[final]!);
    if (final === 'Z') return key('tab', modifiers | shift);
    // A report of the cursor's place ends as F3 does.
    if (final === 'R' && !(Number(modifier) >= 2 && Number(modifier) <= 8)) return undefined;
  }
  const name = first === '' || first === '1' ? lettered[final] : undefined;
  return name ? key(name, modifiers) : bareEvent(body, held);
}

/** The result is undefined for a token that means nothing on any known terminal. */
export function eventOf(token: InputToken): InputEvent | undefined {
  const modifiers = token.alt ? alt : 0;
  switch (token.kind) {
    case 'char':
      // The Linux console sends Shift-Tab this way, and desktops keep Alt-Tab for themselves.
      return token.sent === '\x1b\t' ? key('tab', shift) : charEvent(token.body, modifiers);
    case 'sequence':
      return sequenceEvent(token.body, modifiers);
    case 'paste':
      return {type: 'paste', text: token.body.replace(/\r\n?/g, '\n')};
    case 'ignored':
      return undefined;
  }
}
