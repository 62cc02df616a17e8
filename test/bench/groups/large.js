// The painter's figures on the largest screen that a file can hold.
import {execFileSync} from 'node:child_process';
import {writeFileSync} from 'node:fs';
import {join} from 'node:path';
import {root} from '../../support/folder.js';
import {largestScreen} from '../largest-screen.js';
import {emptyPainter} from '../programs.js';
import {firstFrame} from './start.js';
import {typing} from './typing.js';

function largePainter() {
  const program = emptyPainter();
  writeFileSync(program.file, largestScreen);
  return {...program, signs: [...program.signs, 'Item']};
}

export async function* measure() {
  const named = (result) => ({...result, measure: `Large: ${result.measure}`});
  yield named(await firstFrame(largePainter, 3));
  for await (const result of typing(largePainter)) yield named(result);
  for (const kind of ['moves', 'typing']) {
    const args = ['--expose-gc', '--import=tsx', join(root, 'test/bench/undo-memory.js'), kind];
    const value = Number(execFileSync(process.execPath, args, {cwd: root}));
    yield {measure: `10,000 undo steps of ${kind}`, unit: 'MB', value, atMost: 50};
  }
}
