import test from 'ava';
import {formScreenOf} from '../../source/model/layout/form.ts';
import {columnTypes} from '../../source/model/app/dictionary.ts';
import {fieldProblems, placeProblem} from '../../source/model/screen/field-checks.ts';
import {fieldsByOrder, newFile} from '../../source/model/screen/screen.ts';

function layOut(template, count) {
  const columns = Array.from({length: count}, (_, index) => ({
    name: `A_rather_long_name_for_column_${index}`,
    type: columnTypes[index % columnTypes.length],
  }));
  const parent = {
    name: 'Parent',
    columns: [{name: 'Id', type: 'integer'}, {name: 'Name'}],
    keys: [{columns: ['Id'], primary: true}],
  };
  const table = {name: 'Wide', columns, relations: [{columns: [columns[1].name], table: 'Parent'}]};
  const file = {...newFile('Unused'), tables: [parent, table]};
  return {columns, screen: formScreenOf(file, {name: 'Edit', template, table: 'Wide'})};
}

for (const template of ['form', 'child']) {
  test(`a ${template} of any width is a sound screen, with its columns in order`, (t) => {
    for (const count of [2, 9, 19, 20, 38, 39, 200, 700]) {
      const {columns, screen} = layOut(template, count);
      const problems = screen.fields.flatMap((field, index) => [
        ...fieldProblems(field, 'utf-8'),
        placeProblem(field, screen.fields.slice(0, index), screen) ?? [],
      ]);
      t.deepEqual(problems.flat(), [], `${count} columns`);
      const own = fieldsByOrder(screen).filter(({name}) => name.startsWith('A_'));
      t.deepEqual(
        own.map(({name}) => name),
        columns.filter((_, index) => template === 'form' || index !== 1).map(({name}) => name),
      );
      if (count <= (template === 'form' ? 38 : 9)) t.true(screen.rows <= 21 && screen.cols <= 78);
    }
  });
}
