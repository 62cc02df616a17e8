import {screenOf} from '../../source/editor/state.ts';
import {newPainter} from '../../source/ui/painter/state.ts';
import {textPicture} from '../../source/ui/pictures.ts';
import {screenFile} from './screens.js';

/** A painter on a small canvas, from a picture whose runs of underscores are fields. */
export function painterOn(picture, {rows = 3, cols = 12} = {}) {
  const lines = picture.split('\n');
  const fields = lines.flatMap((line, row) =>
    [...line.matchAll(/_+/g)].map(
      ({0: run, index}) =>
        `name: F${row}${index}, row: ${row}, col: ${index}, length: ${run.length}`,
    ),
  );
  const text = lines.map((line) => line.replaceAll('_', ' ').trimEnd());
  const file = screenFile({screen: [`rows: ${rows}`, `cols: ${cols}`], text, fields});
  return newPainter({rows: 24, cols: 80}, 'a.scr', {file});
}

export const pictureOf = (editor) => textPicture(screenOf(editor)).trimEnd();
