// This file keeps what a program holds of an open screen file, and checks that it has given every
// hook.
import {FieldOrders} from '../entry/index.ts';
import {plainLabel} from '../model/screen/label.ts';
import {UserError} from '../model/errors.ts';
import {localeOf, type Locale} from '../model/locale/locale.ts';
import {allItems} from '../model/screen/links.ts';
import {sameName} from '../model/screen/names.ts';
import {quoted} from '../model/problem.ts';
import {functionUses} from '../model/screen/reach.ts';
import {suggestion} from '../model/text/suggest.ts';
import type {Screen, ScreenFile} from '../model/screen/types.ts';
import type {AnyRecord, CheckMarks, FieldCalls, Hooks} from './api.ts';

/** A misspelt name must not switch a check off. */
export function requireHooks(screens: readonly Screen[], hooks: Hooks<never> | undefined): void {
  for (const {name, role, owner} of hooks ? screens.flatMap(functionUses) : []) {
    if (Object.hasOwn(hooks!, name) && typeof hooks![name] === 'function') continue;
    const subject = role === 'valid' ? `The field ${owner}` : owner;
    throw new UserError(`${subject} has the ${role} function ${name}. Add it to the hooks.`);
  }
}

export type MenuMark = {readonly screen: Screen; readonly name: string; isChecked: boolean};

function marksOf(screen: Screen): MenuMark[] {
  const items = allItems(screen.menus).filter(({checked}) => checked !== undefined);
  return items.map(({name, label, checked}) => ({
    screen,
    name: name ?? plainLabel(label),
    isChecked: checked!,
  }));
}

/**
 * A live file has a program's records, check marks and orders for fields, which every `LiveDesktop` of the file
 * shares.
 */
export class LiveFile {
  readonly records = new Map<Screen, AnyRecord>();
  readonly marks: readonly MenuMark[];
  readonly orders = new FieldOrders();
  /** A hook of this screen is running. */
  hooked?: Screen;
  /** This is the file's locale, until the program sets another. */
  locale: Locale;

  constructor(readonly file: ScreenFile) {
    this.locale = localeOf(file);
    this.marks = file.screens
      .flatMap(marksOf)
      .filter((mark, index, all) => index === all.findIndex((other) => isSame(mark, other)));
  }

  /** An item of the preferred screen comes before those of the others. */
  checkMarks(preferred: () => Screen | undefined): Omit<CheckMarks, keyof FieldCalls> {
    const find = (name: string): MenuMark => {
      const found = this.marks.filter((mark) => sameName(mark.name, name));
      if (found[0]) return found.find(({screen}) => screen === preferred()) ?? found[0];
      const advice = suggestion(
        name,
        this.marks.map((mark) => mark.name),
      );
      throw new UserError(`No menu item named ${quoted(name)} takes a check mark. ${advice}`);
    };
    return {
      S_IsChecked: (name) => find(name).isChecked,
      S_SetChecked: (name, isChecked) => void (find(name).isChecked = isChecked),
    };
  }
}

const isSame = (a: MenuMark, b: MenuMark): boolean =>
  a.screen === b.screen && sameName(a.name, b.name);
