// This engine runs Menu and Menu21, which are buttons on a screen, and Pulldown, which is a menu
// bar.
import {entryOf, isOnFirst} from '../entry/index.ts';
import {paintedScreenOf} from '../model/app/application.ts';
import {menuScreenOf, withLocalExit} from '../model/layout/menu.ts';
import {isButton} from '../model/screen/field-kinds.ts';
import {hotLetter, plainLabel} from '../model/screen/label.ts';
import type {TerminalEvent} from '../model/event.ts';
import type {Result} from './call.ts';
import {ctrlEscape, isKey, keyEvent} from './keys.ts';
import type {Running} from './running.ts';
import {Sheet} from './sheet.ts';

/**
 * A hot letter presses its button. Any other letter goes to the next button that begins with it.
 */
function onLetter(sheet: Sheet, typed: string): TerminalEvent | undefined {
  const {form, current} = entryOf(sheet.desktop);
  const letter = typed.toLowerCase();
  const inTurn = [...form.fields.slice(current + 1), ...form.fields.slice(0, current + 1)];
  const buttons = inTurn.filter(isButton);
  if (buttons.some(({label}) => hotLetter(label) === letter)) return keyEvent(`alt+${letter}`);
  const next = buttons.find(({label, name}) =>
    plainLabel(label ?? name)
      .toLowerCase()
      .startsWith(letter),
  );
  if (next) sheet.focus(next.name);
  return undefined;
}

/**
 * The result is the event that the sheet should handle, or undefined if this function has dealt
 * with it.
 */
function amongButtons(sheet: Sheet, event: TerminalEvent): TerminalEvent | undefined {
  const is21 = sheet.running.procedure.template === 'menu21';
  if (!sheet.hasKeys) return event;
  if (is21 && isKey(event, ...ctrlEscape)) return keyEvent('escape');
  if (is21 && isKey(event, 'escape') && sheet.field && !isOnFirst(entryOf(sheet.desktop)))
    return keyEvent('shift+tab');
  if (!isButton(sheet.field)) return event;
  if (event.type === 'text' && event.text !== ' ') return onLetter(sheet, event.text);
  if (!isKey(event, 'home', 'end')) return event;
  sheet.focus(entryOf(sheet.desktop).form.fields.at(isKey(event, 'home') ? 0 : -1)!.name);
  return undefined;
}

/**
 * The menu is open whenever the pulldown has the keys. Esc on its top level ends the procedure, and
 * the result is then true.
 */
async function onBar(sheet: Sheet, event: TerminalEvent): Promise<boolean> {
  const {selected} = sheet.desktop;
  const {action, ending} = await sheet.handle(event);
  if (action === 'return' || ending?.event) return true;
  if (!sheet.hasKeys) return false;
  if (isKey(event, 'escape') && selected !== undefined) return true;
  if (sheet.running.procedure.sticky && selected !== undefined)
    sheet.desktop = {...sheet.desktop, selected};
  else await sheet.handle(keyEvent('f10'));
  return false;
}

async function onScreen(sheet: Sheet, event: TerminalEvent): Promise<boolean> {
  const meant = amongButtons(sheet, event);
  const {action, ending} = meant ? await sheet.handle(meant) : {};
  return action === 'return' || (ending !== undefined && ending.how !== 'special');
}

export async function runMenu(running: Running): Promise<Result> {
  const {file, procedure, session, stage} = running;
  const painted = paintedScreenOf(file, procedure);
  const laidOut = menuScreenOf(file, procedure);
  const screen = painted?.menus.length === 0 ? {...painted, menus: laidOut.menus} : painted;
  const sheet = new Sheet(running, withLocalExit(file, screen ?? laidOut));
  const isBar = procedure.template === 'pulldown';
  const compute = (kind: string): void => {
    running.runFormulas(kind, sheet.values);
    sheet.showMemory();
  };
  const {activeMenus} = session;
  sheet.showMemory();
  compute('setup');
  if (procedure.keep_active) session.activeMenus = sheet.screen.menus;
  try {
    await stage.show(sheet.layer, async () => {
      await sheet.open();
      if (isBar) await sheet.handle(keyEvent('f10'));
      else await sheet.arrive();
      for (let isOver = false; !isOver;) {
        compute('');
        await sheet.runHook(
          procedure.template === 'menu21' ? 'computed_fields' : 'top_of_accept_loop',
        );
        if (file.application.close_unused && session.isOnMenusAlone)
          await running.database.release();
        isOver = await (isBar ? onBar : onScreen)(sheet, await stage.next());
      }
    });
  } finally {
    session.activeMenus = activeMenus;
  }
  compute('return');
  return {done: true};
}
