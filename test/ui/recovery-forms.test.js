// Recovery files that an editor has saved again, or that a full disk has cut short.
import {readFileSync} from 'node:fs';
import {join} from 'node:path';
import test from 'ava';
import {offerRecovery} from '../../source/ui/painter/files/recovery-offer.ts';
import {findRecoveries} from '../../source/ui/painter/files/recovery-files.ts';
import {newPainter} from '../../source/ui/painter/state.ts';
import {scratchFolder} from '../support/folder.js';

const path = '/work of Zoë/a.scr';
const file = {scrpaint: 1, screens: [{name: 'A', text: 'Größe\n'}]};
const content = {recovery: 1, path, time: 1, screenIndex: 0, cursor: {row: 0, col: 0}, file};
const text = JSON.stringify(content, null, 2);
const name = 'scrpaint/recovery/a.scr-1-1.json';

function leave(t, bytes) {
  process.env.XDG_STATE_HOME = scratchFolder(t, {[name]: bytes});
  return join(process.env.XDG_STATE_HOME, name);
}

const messageFor = (opened) => offerRecovery(newPainter({rows: 24, cols: 80}, opened)).message;

test('a byte-order mark, CRLF, UTF-16 and Ctrl-Z read as the clean file does', (t) => {
  const windows = `\ufeff${text.replaceAll('\n', '\r\n')}\x1a`;
  for (const bytes of [windows, Buffer.from(windows, 'utf16le')]) {
    leave(t, bytes);
    t.like(findRecoveries(path), [{file: {screens: [{text: ['Größe']}]}}]);
  }
});

test('a damaged one is named to its own file alone, and stays as it is', (t) => {
  const faults = [text.slice(0, -30), text.replace('"name"', '"nome"'), text.replace('1', '2')];
  for (const bytes of [...faults.map((each) => Buffer.from(each)), Buffer.from(text, 'latin1')]) {
    const location = leave(t, bytes);
    t.is(messageFor(path).text, `Unsaved work is damaged. Mend or remove ${location}`);
    t.is(messageFor('/elsewhere/a.scr'), undefined);
    t.deepEqual(readFileSync(location), bytes);
  }
});
