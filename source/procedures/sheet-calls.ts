// The entry engine knows nothing of procedures, so a `call` is packed into the name of the event
// function, as `event>call`.
import {isButton} from '../model/screen/field-kinds.ts';
import {reachAmong} from '../model/screen/reach.ts';
import type {EndKey, Field, MenuItem, Screen, ScreenFile} from '../model/screen/types.ts';

type EventAndCall = Readonly<{event?: string; call?: string}>;

function riding<T extends EventAndCall>(caller: T): T {
  return caller.call ? {...caller, event: `${caller.event ?? ''}>${caller.call}`} : caller;
}

/** Like a button, a key that calls something ends the read only if its `end` says so. */
const ridingKey = (key: EndKey): EndKey => riding(key.call ? {end: 'none', ...key} : key);

const ridingItem = (item: MenuItem): MenuItem => ({
  ...riding(item),
  items: item.items?.map(ridingItem),
});

/**
 * The name of an awaited function is split into the user's function and the call. Either may be
 * empty.
 */
export function eventAndCallOf(awaited: string): Required<EventAndCall> {
  const [event = '', call = ''] = awaited.split('>');
  return {event, call};
}

/**
 * Every button is made to await a function, if only a nameless one, so that the sheet sees its
 * press.
 */
export const withAwaitedButtons = (screen: Screen): Screen => ({
  ...screen,
  fields: screen.fields.map((field): Field => {
    const isSilent = isButton(field) && !field.event && !field.call;
    return isSilent ? {...field, event: '>'} : field;
  }),
});

/** The result holds the main screen and those that its links open, with their calls packed. */
export function screensFor(file: ScreenFile, main: Screen): Screen[] {
  const others = file.screens.filter(({name}) => name.toLowerCase() !== main.name.toLowerCase());
  const all = [main, ...others].map((each) => (each.startup ? {...each, startup: false} : each));
  return reachAmong(all)([all[0]!]).map((screen) => ({
    ...screen,
    fields: screen.fields.map(riding),
    end_keys: screen.end_keys.map(ridingKey),
    menus: screen.menus.map(ridingItem),
  }));
}
