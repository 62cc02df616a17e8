// These functions pick up a field or a block, move it, and put it down.
import {coveredRows} from '../model/screen/field.ts';
import {placeProblem} from '../model/screen/field-checks.ts';
import type {Field, Screen} from '../model/screen/types.ts';
import {
  fieldsInside,
  encloses,
  nothingSelected,
  selectArea,
  selectedArea,
  targetOf,
  usedArea,
  wholeOf,
  type CanvasArea,
} from './area.ts';
import {copyBlock, eraseCells, shifted, stampCells, type BlockLayer} from './block.ts';
import {isBlank, cellsOf} from './cells.ts';
import {tryScreen} from './checked.ts';
import {moveTo} from './cursor.ts';
import {
  isRefusedEdit,
  screenOf,
  type Editor,
  type EditorResult,
  type CanvasPoint,
  type RefusedEdit,
} from './state.ts';

/**
 * A carry is a field or a block that is being moved. The painter holds it as `moving`, and the file
 * changes only when `putDown` ends the move.
 */
export type Carry = Readonly<{
  from: CanvasArea;
  to: CanvasArea;
  fields: ReadonlySet<Field>;
  /**
   * `base` is the screen without the moved cells, which `block` holds. A lone field has no block.
   */
  base: Screen;
  block?: Screen;
  layer: BlockLayer;
}>;

export function pickUp(
  editor: Editor,
  area = targetOf(editor),
  hasCells = !!selectedArea(editor),
): Carry | RefusedEdit {
  if (!area) return nothingSelected;
  const screen = screenOf(editor);
  const fields = new Set(fieldsInside(screen, area));
  const cells = hasCells && {base: eraseCells(screen, area), block: copyBlock(screen, area)};
  return {from: area, to: area, fields, base: screen, layer: 'over', ...cells};
}

/** A move may pass over other fields, but not past the canvas's edge. */
export function carryTo(carry: Carry, {row, col}: CanvasPoint): Carry | RefusedEdit {
  const to = {...carry.to, row, col};
  if (encloses(wholeOf(carry.base), to)) return {...carry, to};
  const what = carry.block ? 'The block' : [...carry.fields][0]?.name;
  return {
    refused: `${what} would leave the canvas, which is ${carry.base.rows} by ${carry.base.cols}.`,
  };
}

function carriedField(field: Field, {from, to}: Carry): Field {
  return shifted(field, to.row - from.row, to.col - from.col);
}

/** Shows the screen as it would be if the move ended here. Fields may overlap in the result. */
export function carriedScreen(carry: Carry): Screen {
  const {base, block, to, layer} = carry;
  const fields = base.fields.map((field) =>
    carry.fields.has(field) ? carriedField(field, carry) : field,
  );
  return {...(block ? stampCells(base, block, to, layer) : base), fields};
}

/** Says why the move cannot end here, or gives undefined if it can. */
export function carryProblem(carry: Carry): string | undefined {
  const others = carry.base.fields.filter((field) => !carry.fields.has(field));
  for (const field of carry.fields) {
    const problem = placeProblem(carriedField(field, carry), others, carry.base);
    if (problem) return problem.message;
  }
  return undefined;
}

export function putDown(editor: Editor, carry: Carry): EditorResult {
  const problem = carryProblem(carry);
  const outcome = problem ? {refused: problem} : tryScreen(editor, carriedScreen(carry));
  if (isRefusedEdit(outcome)) return outcome;
  const {from, to} = carry;
  if (editor.anchor) return selectArea(outcome, to);
  return moveTo(
    outcome,
    editor.cursor.row + to.row - from.row,
    editor.cursor.col + to.col - from.col,
  );
}

/** The content of the cursor's row runs from its first text or field to its last. */
function contentOfRow(editor: Editor): CanvasArea | undefined {
  const screen = screenOf(editor);
  const {row} = editor.cursor;
  const cells = cellsOf(screen, row, 0);
  const fields = screen.fields.filter((field) => field.row === row && coveredRows(field) === 1);
  const starts = [cells.findIndex((cell) => !isBlank(cell)), ...fields.map(({col}) => col)].filter(
    (col) => col >= 0,
  );
  if (starts.length === 0) return undefined;
  const {cols: fieldsEnd} = usedArea({...screen, text: [], colors: [], fields});
  const col = Math.min(...starts);
  return {
    row,
    col,
    rows: 1,
    cols: Math.max(cells.findLastIndex((cell) => !isBlank(cell)) + 1, fieldsEnd) - col,
  };
}

/** Centres the selection, or else the cursor's row, within `cols` columns. */
export function centre(editor: Editor, cols: number): EditorResult {
  const carry = pickUp(editor, selectedArea(editor) ?? contentOfRow(editor), true);
  if (isRefusedEdit(carry)) return carry;
  const moved = carryTo(carry, {
    row: carry.from.row,
    col: Math.max(0, (cols - carry.from.cols) >> 1),
  });
  return isRefusedEdit(moved) ? moved : putDown(editor, {...moved, layer: 'through'});
}
