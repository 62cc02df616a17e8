// This file prepares a grid's columns for entry, once, and makes the grid with no rows.
import {compiledExpressions} from '../../model/expressions/of-fields.ts';
import {fieldsIn} from '../../model/expressions/run.ts';
import {bodyCol} from '../../model/screen/field.ts';
import {cellCol, columnsOf} from '../../model/screen/grid.ts';
import {promptOf} from '../../model/screen/prompt.ts';
import type {Field, Screen} from '../../model/screen/types.ts';
import {pageAtRow} from '../../model/screen/wizard.ts';
import {wholeFraction} from '../../model/values/fraction.ts';
import {inOrderOfUse, type Expression} from '../form.ts';
import {give, type Item} from '../item.ts';
import {looksOf} from '../looks.ts';
import {withRows} from './rows.ts';
import type {Columns, Row} from './state.ts';

/** A cell has no label beside it, and messages call it by its heading. */
function cellField(screen: Screen, grid: Field, column: Field): Field {
  return Object.assign({}, column, {
    label: undefined,
    shown: (column.label && promptOf(screen, column)) || column.name,
    row: grid.row + 1,
    col: bodyCol(grid) + cellCol(column),
    display: column.display || grid.display,
    color: column.color ?? grid.color,
    help: column.help ?? grid.help,
  });
}

function prepareColumns({field, screen}: Item, itemFor: (field: Field) => Item): Columns {
  const columns = columnsOf(field);
  const fields = columns.map((column) => cellField(screen, field, column));
  const indexByName = new Map(columns.map(({name}, index) => [name, index]));
  const compiled = columns.map((column) => compiledExpressions(column, screen, field));
  const expressions = (key: 'when' | 'formula'): Expression[] =>
    compiled.flatMap(({[key]: code}, index) => {
      if (code === undefined) return [];
      return {index, code, reads: fieldsIn(code).flatMap((name) => indexByName.get(name) ?? [])};
    });
  const [formulas, conditions] = [inOrderOfUse(expressions('formula')), expressions('when')];
  const names = [...formulas, ...conditions].flatMap(({code}) => fieldsIn(code));
  const {color} = screen.pages?.[pageAtRow(screen, field.row)]?.painted ?? screen;
  const ground = {...screen, color};
  return {
    blanks: fields.map((each) => give(itemFor(each), '')),
    // A table's rows have the colours of a list, since the cursor can enter them.
    looks: fields.map((each) =>
      looksOf(ground, field.display ? {...each, display: false, formula: undefined} : each),
    ),
    indexByName,
    formulas,
    conditions,
    rules: compiled.map(({rule}) => rule),
    outerReads: names.filter((name) => !indexByName.has(name)),
  };
}

export function withNoRows(item: Item, columns: Columns, blank: Row): Item {
  const tallies = columns.blanks.map(() => ({sum: wholeFraction(0), filled: 0}));
  const place = {at: 0, column: 0, aim: 0};
  const grid = {columns, rows: [], blank, count: 0, tallies, ...place, deleted: []};
  return withRows({...item, isChosen: false, grid: {...grid, isUnannounced: false}}, 0, 0, []);
}

/** `itemFor` makes an empty item for a cell. */
export function startGrid(item: Item, itemFor: (field: Field) => Item): Item {
  const columns = prepareColumns(item, itemFor);
  const isOff = columns.blanks.map(() => false);
  return withNoRows(item, columns, {
    cells: columns.blanks,
    isOff,
    isEntered: false,
    isGiven: false,
  });
}
