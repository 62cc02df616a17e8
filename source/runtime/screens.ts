// This file makes the S_ calls and switches that a program gets when it opens a screen file.
import {entryOf, keyFlags, noPoint, type ReadCall, type Ending} from '../entry/index.ts';
import {UserError} from '../model/errors.ts';
import {withLocale} from '../model/locale/checks.ts';
import {localeOf, type LocaleSettings} from '../model/locale/locale.ts';
import {findScreen, mainScreenOf} from '../model/screen/screen.ts';
import type {Screen, ScreenFile} from '../model/screen/types.ts';
import {joinWizard} from '../model/screen/wizard.ts';
import type {Hooks, Keys, Screens} from './api.ts';
import {LiveDesktop} from './live-desktop.ts';
import {LiveFile, requireHooks} from './live-file.ts';
import {readOnTerminal} from './read.ts';
import {Tty} from './tty.ts';

export function keyFlagsOf(ending?: Ending): Keys {
  const flags = ending?.flags ?? Object.fromEntries(keyFlags.map((flag) => [flag, false]));
  return {
    ...flags,
    S_Ch: ending?.character ?? '',
    S_Event: ending?.event ?? '',
    S_Accepted: ending?.how === 'entered',
    S_Cancelled: ending?.how === 'escaped',
    S_Kept: ending?.how === 'kept',
  } as Keys;
}

export function openScreens(painted: ScreenFile, hooks?: Hooks): Screens {
  const file = joinWizard(painted);
  requireHooks(file.screens, hooks);
  const held = new LiveFile(file);
  const loaded = new Map<number, LiveDesktop>();
  let own: LocaleSettings = {};

  function setOwn(call: string, settings: LocaleSettings): void {
    held.locale = localeOf(withLocale(file, settings, call));
    own = settings;
  }

  function screenAt(number: number): LiveDesktop {
    const screen = file.screens[number];
    if (!screen) {
      throw new UserError(`S_Num is ${number}. Set it from 0 to ${file.screens.length - 1}.`);
    }
    if (!loaded.has(number)) loaded.set(number, new LiveDesktop(held, screen));
    return loaded.get(number)!;
  }

  async function read(call: ReadCall): Promise<void> {
    const {S_Num, S_Point: point, S_Msg: message, S_Cursor: cursor} = s;
    s.S_Msg = '';
    const ending = await readOnTerminal(screenAt(S_Num), {
      ...{call, point, message, cursor, showStatus: s.S_ShowStatus, editKeys: s.S_EditKeys, hooks},
      sound: () => ({isOn: s.S_Sound, hertz: s.S_Freq, milliseconds: s.S_Dur}),
    });
    // A hook may have loaded another screen meanwhile.
    const S_LastField = ending.field?.number ?? noPoint;
    Object.assign(s, keyFlagsOf(ending), {S_Point: ending.point, S_Num, S_LastField});
  }

  function desktopWith(screen: Screen): LiveDesktop {
    const open = [loaded.get(s.S_Num), ...loaded.values()].find((live) => live?.has(screen));
    return open ?? screenAt(file.screens.indexOf(screen));
  }

  // A hook's own screen comes first, unless the hook has loaded another.
  const fieldCalls = held.orders.calls({
    screens() {
      const isOwn = held.hooked && loaded.get(s.S_Num)?.has(held.hooked);
      return [...(isOwn ? [held.hooked!] : []), screenAt(s.S_Num).main, ...file.screens];
    },
    entryOf: (screen) => entryOf(desktopWith(screen).desktop, screen.name),
    serialOf: (screen) => desktopWith(screen).serial,
    valuesOf: (screen) => desktopWith(screen).changesTo(screen),
  });

  const s: Screens = {
    ...fieldCalls,
    ...keyFlagsOf(),
    ...held.checkMarks(() => file.screens[s.S_Num]),
    S_Point: noPoint,
    S_LastField: noPoint,
    S_Msg: '',
    S_Num: file.screens.indexOf(mainScreenOf(file.screens)),
    S_Cursor: 'normal',
    S_ShowStatus: false,
    S_EditKeys: false,
    S_Sound: false,
    S_Freq: 440,
    S_Dur: 100,
    S_LoadScreen(name) {
      s.S_Num = file.screens.indexOf(findScreen(file, name));
      return screenAt(s.S_Num).record;
    },
    S_ReadScreen: () => read('screen'),
    S_ReadField: () => read('field'),
    S_ReadKey: () => read('key'),
    S_NextRecord: () => screenAt(s.S_Num).startNextRecord(),
    S_SetLocale: (locale) => setOwn('S_SetLocale', {...own, locale}),
    S_SetMessage: (key, text) =>
      setOwn('S_SetMessage', {...own, messages: {...own.messages, [key]: text}}),
    S_CloseScreenFile: () => Tty.close(),
  };
  return s;
}
