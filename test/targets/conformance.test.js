// The sample of the conformance cases, through each compiled target in a real terminal.
import {isDeepStrictEqual} from 'node:util';
import {parse} from 'yaml';
import {sampleCases} from '../conformance/cases.js';
import {outcomeOf} from '../conformance/outcome.js';
import {playInTypeScript} from '../conformance/typescript-engine.js';
import {buildProgram, startProgram} from '../support/program.js';
import {forTargets} from './support.js';

/** What the preview's engine shows before the last key. */
function viewBeforeEnter(one) {
  const [frames] = playInTypeScript([one]);
  return outcomeOf(frames.at(-2), {lines: true, cursor: true});
}

function viewOf({lines, cursor}) {
  const text = lines.slice(0, -1).join('\n').trimEnd();
  return {lines: text.split('\n'), cursor: [cursor.row, cursor.col]};
}

forTargets(['cpp', 'c', 'pascal', 'cobol'], (test, target) => {
  // A charset belongs to the file, so each needs a program of its own.
  for (const charset of new Set(sampleCases.map(({file}) => file.charset))) {
    test(`the sample cases in ${charset}`, async (t) => {
      const cases = sampleCases.filter(({file}) => file.charset === charset);
      const screens = cases.flatMap(({source}, index) => {
        const [main, ...others] = parse(source).screens;
        return [{...main, name: `Case${index}`}, ...others];
      });
      const program = await buildProgram(t, {charset, screens}, {target});
      for (const [index, one] of cases.entries()) {
        const terminal = startProgram(t, program, ['--screen', `Case${index}`], one.size);
        await terminal.waitFor(() => terminal.emulator.modes.bracketedPasteMode);
        terminal.type(one.keys.replace(/<enter>$/, ''));
        const view = viewBeforeEnter(one);
        await terminal.waitFor(() => isDeepStrictEqual(viewOf(terminal), view));
        terminal.type('<enter>');
        t.deepEqual(
          await terminal.result(),
          {status: 0, stdout: `${one.expected.json}\n`},
          one.title,
        );
      }
    });
  }
});
