// The budget limits the work of one run. It counts steps, not time, so it is the same on any
// machine.
import {limits} from '../../model/limits.ts';
import type {Screen, ScreenFile} from '../../model/screen/types.ts';

const baseSteps = 3_000_000;
const baseLength = 4_000_000;
/** The limits on steps and on a text's length both grow by this much for each thing on a screen. */
const perItem = 1000;
const itemsPerProcedure = 20;
/** Output earns steps, so that a loop which does print meets the limit on output instead. */
const bytesPerStep = 24;

const itemsOf = ({fields, text, colors, menus, end_keys}: Screen): number =>
  1 +
  fields.reduce((sum, {columns = []}) => sum + 1 + columns.length, 0) +
  text.length +
  colors.length +
  20 * menus.length +
  end_keys.length;

/**
 * A budget holds the steps and the output that are left to one run of the generator. `render` makes
 * one, and tags and filters spend from it, so that a template that runs away ends with an error.
 */
export class Budget {
  #steps: number;
  #bytes: number = limits.outputBytes;
  readonly #longestText: number;

  constructor(screens: readonly Screen[], {tables, procedures}: ScreenFile) {
    const painted = screens.reduce((sum, screen) => sum + itemsOf(screen), 0);
    const columns = tables.reduce((sum, table) => sum + table.columns.length, 0);
    const extra = perItem * (painted + columns + itemsPerProcedure * procedures.length);
    this.#steps = baseSteps + extra;
    this.#longestText = baseLength + extra;
  }

  spend(steps: number): void {
    this.#steps -= steps;
    if (this.#steps >= 0) return;
    throw new Error(
      'this runs past the limit on the work of one run. Look for a loop that repeats too often',
    );
  }

  output(bytes: number): void {
    this.#steps += bytes / bytesPerStep;
    this.#bytes -= bytes;
    if (this.#bytes >= 0) return;
    const limit = `${limits.outputBytes / 2 ** 20} MB`;
    throw new Error(`the output is past the limit of ${limit}. Look for a loop that runs away`);
  }

  checkText(length: number): void {
    if (length <= this.#longestText) return;
    const limit = `${this.#longestText} characters`;
    throw new Error(`this text is past the limit of ${limit}. Look for a loop that runs away`);
  }

  /** This check runs before a list or a range is made, while its memory is not yet taken. */
  list(length: number): void {
    if (length > baseLength) {
      throw new Error(`this range or list is past the limit of ${baseLength} items. Shorten it`);
    }
    if (length > 0) this.spend(length / 3);
  }
}
