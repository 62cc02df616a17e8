// What the tests of both COBOL targets share.
import {readdirSync, readFileSync} from 'node:fs';
import {join} from 'node:path';
import {runCommand} from '../support/command.js';

/** The lines that pass column 72, or that have a word of more than 30 characters. */
export function misfits(folder) {
  const hasLongWord = (line) => /[\w-]{31}/.test(line.replace(/"[^"]*"|\*>.*/g, ''));
  return readdirSync(folder)
    .filter((name) => /\.(cob|cpy)$/i.test(name))
    .flatMap((name) => readFileSync(join(folder, name), 'utf8').split('\n'))
    .filter((line) => Buffer.byteLength(line) > 72 || hasLongWord(line));
}

/** All that the installed compiler lists, and names that are long or end badly. */
export async function awkwardNames() {
  const lists = ['reserved', 'intrinsics', 'mnemonics', 'registers'].map(
    (list) => `--list-${list}`,
  );
  const {stdout} = await runCommand('cobc', lists);
  const long = ['1', '2', '_'].map((end) => `${'customer_'.repeat(9)}${end}`);
  return [...new Set(stdout.match(/^[A-Z][A-Z\d]*(?=\s)/gm)), ...long, 'end_', 'end__', 'a_'];
}

export function awkwardScreen(names) {
  const fields = names.map((name, index) => ({
    name,
    row: 1 + Math.floor(index / 19),
    col: 4 * (index % 19),
    ...[{length: 1}, {type: 'long', length: 1, max: 5}, {type: 'checkbox'}][index % 3],
    ...(name.length > 12 || name.endsWith('_') ? {valid: name} : {}),
  }));
  return {name: 'a_screen_whose_name_is_longer_than_any_word_', rows: 60, text: 'screen', fields};
}
