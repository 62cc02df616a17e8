// This file declares what the entry engine asks of each kind of field.
import type {Key} from '../../model/event.ts';
import type {CheckResult} from '../rules.ts';
import type {Field} from '../../model/screen/types.ts';
import type {Caret} from '../caret.ts';
import type {ChoiceList} from '../choices/list.ts';
import type {Pen} from '../face.ts';
import type {Item} from '../item.ts';
import type {Entry, Sequel} from '../state.ts';
import type {Chars} from '../text.ts';
import type {StopFinder} from '../unchecked.ts';

/**
 * A behaviour says how one kind of field looks and acts on a running screen. Each `Item` carries
 * its own, so the rest of the engine never asks what type a field has. A kind starts from
 * `typedLine`, or from one of those in control.ts, and replaces what differs. A member that takes
 * an `Entry` acts on its current field. Rows and cells count from the field's body, which leaves
 * out the label.
 */
export type Behaviour = Readonly<{
  /** This turns a value that the field is given into the value that it holds. */
  hold: (field: Field, value: string, choices: ChoiceList) => string;
  /** A cleared record has this value in the field, so it counts as empty when a record begins. */
  zero?: string;
  /** This finds a value that was just given among the choices. `top` was in sight before. */
  place?: (item: Item, top: number) => Item;
  /** This brings a checklist's bar into sight. */
  showBar?: (item: Item) => Item;
  /** This runs the rules that the field's own value must meet. */
  check: (item: Item) => CheckResult;

  draw: (pen: Pen, row: number) => void;
  cursor: (item: Item, caret: Caret) => {row: number; cell: number};
  /** This scrolls inside the field until the cursor shows. */
  showCursor: (entry: Entry) => Entry;
  /** A kind supplies this if its message line says more than the field's `help`. */
  help?: (item: Item) => string;

  /** The result is undefined for a key that does the same here as in any other field. */
  press?: (entry: Entry, key: Key) => Entry | undefined;
  /** This takes typed characters, in a field whose value is not edited as text. */
  type?: (entry: Entry, typed: Chars) => Entry;
  /** The field's hot key calls this, once the cursor has arrived. */
  activate?: (entry: Entry) => Entry;

  /** `cell` is negative on a label before the body. `wasAtRest` says that the click brought the cursor. */
  click: (entry: Entry, row: number, cell: number, wasAtRest: boolean) => Entry;
  /** This follows the mouse, after a click that set `isDragging`. */
  drag?: (entry: Entry, cell: number) => Entry;
  /** The wheel was turned over the field at `index`, which may not be the current one. */
  wheel?: (entry: Entry, index: number, step: 1 | -1) => Entry;

  rows?: RowsBehaviour;
}>;

/**
 * A grid does these in place of the engine. A result of undefined leaves the work to the engine, which
 * then acts on the current cell, or leaves the grid.
 */
export type RowsBehaviour = Readonly<{
  start: (item: Item, itemFor: (field: Field) => Item) => Item;
  give: (item: Item, json: string) => Item;
  text: (item: Item) => string;
  press: (entry: Entry, key: Key) => Entry | undefined;
  paste: (entry: Entry, pasted: string) => Entry | undefined;
  step: (entry: Entry, step: 1 | -1, sequel: Sequel) => Entry | undefined;
  leave: (entry: Entry, isChecked: boolean, sequel: Sequel) => Entry;
  check: (entry: Entry, index: number, sequel: Sequel) => Entry;
  /** The result is undefined if no cell has a stop. */
  stopAtCell: (entry: Entry, index: number, findStop: StopFinder) => Entry | undefined;
  /** This lists all that one row is drawn from. */
  drawnFrom: (item: Item, row: number, caret?: Caret) => unknown[];
}>;
