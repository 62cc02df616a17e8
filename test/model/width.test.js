import test from 'ava';
import {
  charWidth,
  isPrintable,
  printable,
  textWidth,
  toCells,
} from '../../source/model/text/width.ts';
import {wrap} from '../../source/model/text/wrap.ts';

test('the shortcut for narrow text agrees with the rule for each character', (t) => {
  const chars = Array.from({length: 0x3100}, (_, code) => String.fromCodePoint(code));
  const differs = (char) =>
    textWidth(char) !== charWidth(char) ||
    toCells(`a${char}`).length !== 1 + charWidth(char) ||
    (printable(char) === char) !== isPrintable(char);
  t.deepEqual(chars.filter(differs), []);
});

test('wrapping ends even where there is no room for a character', (t) => {
  for (const room of [-1, 0, 1, 2]) t.deepEqual(wrap('漢字ab', room), ['漢', '字', 'ab']);
});
