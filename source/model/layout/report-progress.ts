// A report's progress box, where none is painted.
import {fit} from '../text/fit.ts';
import {completeScreen} from '../screen/screen.ts';
import type {Screen, ScreenFile} from '../screen/types.ts';
import type {Procedure} from '../app/application.ts';
import {reportTitleOf} from './report-bands.ts';

const barWidth = 40;

export function progressScreenOf(file: ScreenFile, procedure: Procedure): Screen {
  const shown = {display: true, row: 3};
  return completeScreen({
    name: procedure.name,
    kind: 'dialog',
    title: fit(reportTitleOf(file, procedure), barWidth),
    cols: barWidth + 4,
    rows: 5,
    text: `\n\n\n  Records${' '.repeat(23)}Page`,
    fields: [
      {...shown, name: 'Progress', row: 1, col: 2, length: barWidth},
      {...shown, name: 'RecordNumber', col: 10, length: 12},
      {...shown, name: 'PageNumber', col: 37, length: 5},
    ],
  });
}
