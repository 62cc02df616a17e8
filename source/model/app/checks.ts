// These checks find all that is wrong with a file's tables, procedures and global settings.
import type {Problem} from '../problem.ts';
import {nameClashes} from '../screen/screen-checks.ts';
import {holdsRows} from '../screen/field-kinds.ts';
import type {ScreenFile} from '../screen/types.ts';
import {columnLike, paintedScreenOf, tableOf, type GlobalVariable} from './application.ts';
import {
  dictionaryProblems,
  pictureProblems,
  ruleProblems,
  unknownName,
} from './dictionary-checks.ts';
import type {Column} from './dictionary.ts';
import {named} from './named.ts';
import {properties, type Property} from './properties.ts';
import {meaningProblems, propertyProblems} from './property-checks.ts';
import type {PropertyPath} from './meanings.ts';
import {usersOf} from './references.ts';
import {parentJoins} from './relations.ts';
import {bandProblems, chainProblems} from './report-checks.ts';
import {isReport} from './report-names.ts';
import type {Template} from './templates.ts';
import {momentTypeOfColumn} from './stored-moment.ts';

const tableIsOptional: readonly Template[] = ['memform21', 'screen', 'pageof'];

function* ownProblems(place: PropertyPath): Generator<Problem, void> {
  const {file, procedure, path} = place;
  const {name, template, table} = procedure;
  const hasTable = (properties.table as Property).of.includes(template);
  if (hasTable && !tableIsOptional.includes(template) && table === undefined) {
    yield {path, message: `${name} is a ${template}, so it needs a "table". Add one.`};
    return;
  }
  // If the table is unknown, each of its columns would be reported as unknown too.
  if (table !== undefined && !tableOf(file, procedure))
    return yield* unknownName('table', table, file.tables, [...path, 'table']);
  const broken = template === 'report' ? [...chainProblems(place)] : [];
  if (broken.length > 0) return yield* broken;
  for (const [key, property] of Object.entries<Property>(properties)) {
    const value = procedure[key as keyof typeof properties];
    const at = [...path, key];
    if (value === undefined) continue;
    if (property.of.includes(template))
      yield* propertyProblems({...place, path: at}, property, value);
    else yield {path: at, atKey: true, message: `A ${template} has no "${key}". Remove it.`};
  }
}

/** A procedure must fit the tables, screens and procedures that it names. */
function* fitProblems({file, procedure, path}: PropertyPath): Generator<Problem, void> {
  const {name, template, parent, pages = [], range_limit, range_value} = procedure;
  if (range_value !== undefined && range_limit === undefined) {
    const message = 'A range value needs a "range_limit", the column that must equal it. Add one.';
    yield {path: [...path, 'range_value'], message};
  }
  for (const [index, page] of pages.entries()) {
    if (named(file.procedures, page)?.template === 'pageof') continue;
    const message = `${page} must be a procedure with the template pageof. Define it so.`;
    yield {path: [...path, 'pages', index], message};
  }
  if (template === 'child') {
    const parents = parentJoins(file.tables, tableOf(file, procedure)!).map((join) => join.parent);
    if (parent === undefined && parents.length !== 1)
      yield {path, message: `${name} is a child, so it needs a "parent" table. Add one.`};
    if (parent !== undefined)
      yield* unknownName(`parent of ${procedure.table}`, parent, parents, [...path, 'parent']);
  }
  if (isReport(procedure)) yield* bandProblems({file, procedure, path});
  const screen = paintedScreenOf(file, procedure);
  // A page that names no table has that of whichever form it is in.
  if (!screen || (template === 'pageof' && !procedure.table)) return;
  for (const [index, {column}] of screen.fields.entries()) {
    if (column === undefined) continue;
    const at = ['screens', file.screens.indexOf(screen), 'fields', index, 'column'];
    yield* meaningProblems({file, procedure, path: at}, column);
  }
}

/** A variable holds what a roomy column of its type would. */
function columnFor({name, type, initial, picture}: GlobalVariable): Column {
  return type === 'number'
    ? {name, initial, type: 'decimal', length: 60, decimals: 30}
    : {name, initial, type, picture: momentTypeOfColumn({type}) ? undefined : picture};
}

/** No procedure knows what to store of a grid, or what to fill one with. */
function* gridsInUse(file: ScreenFile): Generator<Problem, void> {
  for (const [index, screen] of file.procedures.length > 0 ? file.screens.entries() : []) {
    const grid = screen.fields.find(holdsRows);
    const user = grid && usersOf(file, screen)[0];
    if (!user) continue;
    const message = `${grid.name} is a grid, which the screen of the procedure ${user.name} cannot have.`;
    yield {
      path: ['screens', index, 'fields', screen.fields.indexOf(grid), 'type'],
      message: `${message} For the lines of a record, use a procedure with the template child.`,
    };
  }
}

export function applicationProblems(file: ScreenFile): Problem[] {
  const {tables, procedures, application} = file;
  const inDictionary = [...dictionaryProblems(tables)];
  if (inDictionary.length > 0) return inDictionary;
  const {first, variables} = application;
  return [
    ...gridsInUse(file),
    ...nameClashes('procedure', procedures, ['procedures']),
    ...nameClashes('variable', variables, ['application', 'variables']),
    ...variables.flatMap((variable, index) => [
      ...ruleProblems(columnFor(variable), ['application', 'variables', index]),
      ...pictureProblems(columnLike(variable), ['application', 'variables', index]),
    ]),
    ...(first ? unknownName('procedure', first, procedures, ['application', 'first']) : []),
    ...procedures.flatMap((procedure, index) => {
      const place = {file, procedure, path: ['procedures', index]};
      const own = [...ownProblems(place)];
      return own.length > 0 ? own : [...fitProblems(place)];
    }),
  ];
}
