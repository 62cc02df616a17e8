import {existsSync, readFileSync} from 'node:fs';
import {parse} from 'yaml';
import {keyBytes} from '../../support/keys.js';
import {emptyPainter, settled} from '../programs.js';

// Counting never repeats itself, so a key that is lost or out of place shows.
const keys = Array.from({length: 500}, (_, count) => `k${String(count).padStart(3, '0')}`).join('');

export async function* measure() {
  const program = emptyPainter();
  const probe = await settled(program);
  probe.send(keys + keyBytes('ctrl+s'));
  for (let wait = 0; wait < 100 && !existsSync(program.file); wait++) await probe.quietFor(300);
  await probe.close();
  const saved = parse(readFileSync(program.file, 'utf8')).screens[0].text.replaceAll('\n', '');
  const wrong = [...keys].filter((key, index) => saved[index] !== key).length;
  yield {measure: 'Wrong in a burst of 2,000', unit: 'keys', value: wrong, atMost: 0};
}
