import fc from 'fast-check';
import {UserError} from '../../source/model/errors.ts';
import {formatScreenFile} from '../../source/model/files/format.ts';
import {parseScreenFile} from '../../source/model/files/parse.ts';
import {newFile} from '../../source/model/screen/screen.ts';

/** Every input gives a clear error, or a screen that passes its checks and survives a save. */
export function assertSound(t, inputs, importer) {
  let screens = 0;
  const isSound = (input) => {
    let screen;
    try {
      ({screen} = importer(input));
    } catch (error) {
      if (error instanceof UserError) return;
      throw error;
    }
    screens++;
    const file = {...newFile('A'), screens: [screen]};
    t.deepEqual(parseScreenFile(formatScreenFile(file), 'a.scr'), file);
  };
  fc.assert(fc.property(inputs, isSound), {seed: 1991, numRuns: Number(process.env.RUNS ?? 400)});
  t.true(screens > 40);
}
