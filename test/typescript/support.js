import assert from 'node:assert/strict';
import {mkdirSync, readFileSync, symlinkSync} from 'node:fs';
import {join} from 'node:path';
import {buildSync} from 'esbuild';
import {blocksOf, read} from '../docs/pages.js';
import {root, scratchFolder} from '../support/folder.js';
import {startInTerminal} from '../support/terminal.js';

export const customer = `scrpaint: 1
screens:
  - name: Customer
    text: |2
        New customer
         Name:
        State:
        Limit:
       Serial:
    fields:
      - {name: Name, row: 1, col: 9, length: 20, style: F, required: true, help: Who is it?}
      - {name: State, row: 2, col: 9, length: 2, style: U}
      - {name: Limit, row: 3, col: 9, type: double, length: 9, valid: check_limit}
      - {name: Serial, row: 4, col: 9, type: long, length: 20}
  - name: Note
    text: 'Note:'
    fields:
      - {name: Text, row: 0, col: 6, length: 60}
`;

/** Starts a command with stdout in a file. `result()` waits for `{status, stdout}`. */
export function startPiped(t, words, options) {
  const stdout = join(scratchFolder(t), 'stdout');
  const script = 'out=$1; shift; exec "$@" > "$out"';
  const terminal = startInTerminal(t, 'sh', ['-c', script, 'sh', stdout, ...words], options);
  terminal.result = async () => {
    const {exitCode} = await terminal.ended();
    return {status: exitCode, stdout: readFileSync(stdout, 'utf8')};
  };
  return terminal;
}

/** The words that run a generated folder's main.ts as it now is, far sooner than tsx would. */
export function compiledMain(folder) {
  const outfile = join(folder, 'compiled-main.mjs');
  const how = {bundle: true, packages: 'external', platform: 'node', format: 'esm'};
  buildSync({...how, entryPoints: [join(folder, 'main.ts')], outfile, logLevel: 'silent'});
  return [process.execPath, outfile];
}

/** A project that has scrpaint, Ink and React installed, and `program` as its main.mjs. */
export function project(t, program) {
  const folder = scratchFolder(t, {'main.mjs': program, 'customer.scr': customer});
  mkdirSync(join(folder, 'node_modules'));
  symlinkSync(root, join(folder, 'node_modules/scrpaint'));
  for (const name of ['ink', 'react']) {
    symlinkSync(join(root, 'node_modules', name), join(folder, 'node_modules', name));
  }
  return folder;
}

/** Each snippet of a page as a module, after what the page leaves to the reader for that one. */
export function snippetModules(page, preambles) {
  const snippets = blocksOf(read(page), 'tsx?');
  assert.equal(snippets.length, preambles.length, `Give each snippet of ${page} a preamble.`);
  return snippets.map((code, at) => [`snippet${at}.tsx`, `${preambles[at]}\n${code}`]);
}

export const isRestored = ({emulator}) =>
  emulator.buffer.active.type === 'normal' && !emulator.modes.bracketedPasteMode;

/** Types a conformance case into a program that is starting, and checks what it prints. */
export async function checkSample(t, terminal, {keys, expected}) {
  await terminal.waitFor(() => terminal.emulator.modes.bracketedPasteMode);
  terminal.type(keys);
  t.deepEqual(await terminal.result(), {status: 0, stdout: `${expected.json}\n`});
}
