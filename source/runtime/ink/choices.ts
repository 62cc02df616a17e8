// This file keeps a form's choices in step with its component's `choices` prop.
import {isDeepStrictEqual} from 'node:util';
import {nestedChoices} from '../../model/screen/choices.ts';
import {sameName} from '../../model/screen/names.ts';
import type {FormProps} from '../ink-api.ts';
import type {LiveDesktop} from '../live-desktop.ts';

type Offered = FormProps['choices'];

/** A field that the prop no longer names gets its own choices back. The result tells of a change. */
export function offerChoices(live: LiveDesktop, now: Offered = {}, before: Offered = {}): boolean {
  const fields = live.desktop.entries.flatMap(({form}) => form.screen.fields);
  const ownOf = (name: string): ReturnType<typeof nestedChoices> =>
    nestedChoices(fields.find((field) => sameName(field.name, name)) ?? {});
  const [offered, known] = [new Map(Object.entries(now)), new Map(Object.entries(before))];
  const changed = [...new Set([...offered.keys(), ...known.keys()])].filter(
    (name) => !isDeepStrictEqual(offered.get(name), known.get(name)),
  );
  for (const name of changed) live.calls().S_SetChoices(name, offered.get(name) ?? ownOf(name));
  if (changed.length > 0) live.takeOrders();
  return changed.length > 0;
}
