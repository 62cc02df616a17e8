import test from 'ava';
import {placeInBand} from '../../source/editor/app/band-commands.ts';
import {newEditor, screenOf} from '../../source/editor/state.ts';
import {endOf} from '../../source/model/screen/field.ts';
import {parseScreenFile} from '../../source/model/files/parse.ts';

for (const label of ['Name', '顧客の名前', 'R&D']) {
  test(`a band widens to just hold a field with the label ${label}`, (t) => {
    const file = parseScreenFile('scrpaint: 1\nscreens: [{name: Band, cols: 8}]', 'band.scr');
    const column = {name: 'Name', label, length: 10};
    const placed = placeInBand(newEditor(file), {label, path: 'Name', column}, true);
    t.is(placed.refused, undefined);
    const {cols, fields} = screenOf(placed);
    t.is(cols, endOf(fields[0]));
  });
}
