// Each compiled target shows the colours that scrpaint run shows, cell for cell.
import {buildProgram, startProgram} from '../support/program.js';
import {art, differencesFromRun} from './art.js';
import {forTargets} from './support.js';

forTargets(['cpp', 'c', 'pascal', 'cobol'], (test, target) => {
  test('art in every pair of colours looks as it does in scrpaint run', async (t) => {
    const program = await buildProgram(t, {screens: [art]}, {target});
    const start = (options) => startProgram(t, program, [], options);
    // The targets share the code that suits the colours to a terminal.
    const lesser = target === 'c' ? [{TERM: 'xterm'}, {NO_COLOR: '1'}] : [];
    for (const env of [{}, ...lesser]) {
      t.deepEqual(await differencesFromRun(t, start, env), [], JSON.stringify(env));
    }
  });
});
