// The user's code on a procedure's screen: its embed points, and its valid and event functions.
import * as entry from '../entry/index.ts';
import type {Point} from '../model/app/embed-points.ts';
import type {Values} from '../model/app/values.ts';
import {UserError} from '../model/errors.ts';
import {tell} from './ask.ts';
import type {Answer, HookDetails} from './hooks.ts';
import {storeVariables} from './memory.ts';
import type {Running} from './running.ts';
import {partsOf} from './sheet-calls.ts';
import type {Sheet} from './sheet.ts';

export const changesIn = (record: Values, before: Values): Values =>
  Object.fromEntries(Object.entries(record).filter(([name, value]) => value !== before[name]));

/** For a point at which the procedure can go on: a failure shows, and counts as false. */
export async function tryHook(
  running: Running,
  point: Point,
  details?: HookDetails,
): Promise<boolean> {
  try {
    return await running.hook(point, details);
  } catch (error) {
    // Whatever ended the hook, the screen and all that is typed on it stay.
    if (!(error instanceof UserError)) throw error;
    await tell(running.stage, error.message);
    return false;
  }
}

export class SheetHooks {
  /** What a hook gets, and what becomes of its changes. An engine with a record replaces them. */
  record = (): Values => this.sheet.values;
  take = (changes: Values): void => this.setFields(changes);

  constructor(readonly sheet: Sheet) {}

  async run(point: Point, details?: HookDetails): Promise<boolean> {
    const {running} = this.sheet;
    if (!running.hasHook(point)) return true;
    const before = this.record();
    const record = {...before};
    const goesOn = await tryHook(running, point, {...details, record});
    this.take(changesIn(record, before));
    return goesOn;
  }

  /** Call it once the sheet is shown. */
  async open(): Promise<void> {
    await this.run('setup_screen');
    if (this.sheet.screen.menus.length > 0) await this.run('setup_pulldown');
  }

  setFields(changes: Values): void {
    const {sheet} = this;
    const before = sheet.values;
    const own = Object.entries(changes).filter(([name]) => Object.hasOwn(before, name));
    sheet.set(Object.fromEntries(own.map(([name, value]) => [name, value ?? ''])));
    storeVariables(sheet.running, sheet.screen, before, sheet.values);
    sheet.showMemory(this.record());
  }

  /** Runs the valid or event function that the entry awaits. `scrpaint run` has none. */
  async answer(waiting: entry.Entry): Promise<Answer> {
    const {sheet} = this;
    const {event: name} = partsOf(waiting.awaiting!.valid);
    const {code} = sheet.running.session;
    if (!name || !code) return {};
    const screensWith = (item: string): string[] =>
      [waiting, ...sheet.desk.entries]
        .map(({form}) => form.screen.name)
        .filter((screen) => entry.isChecked(sheet.desk, item, screen) !== undefined);
    const screenWith = (item: string): string => {
      const [screen] = screensWith(item);
      if (screen === undefined) throw new Error(`No menu item named "${item}" takes a check mark.`);
      return screen;
    };
    return code.check(sheet.running, name, waiting, {
      S_IsChecked: (item) => entry.isChecked(sheet.desk, item, screenWith(item))!,
      S_SetChecked(item, isChecked) {
        sheet.desk = entry.setChecked(sheet.desk, item, isChecked, screenWith(item));
      },
    });
  }
}
