// A patch is the difference between two immutable values. The history keeps patches in place of
// whole files, whose lists would be copied at every step.
import {isKeyed} from '../model/screen/schema-check.ts';

export type Patch =
  | {readonly value: unknown}
  | {readonly keys: Readonly<Record<string, Patch>>}
  | {readonly index: number; readonly item: Patch}
  | {readonly start: number; readonly removed: number; readonly added: readonly unknown[]};

function listPatch(from: readonly unknown[], to: readonly unknown[]): Patch {
  const shorter = Math.min(from.length, to.length);
  let start = 0;
  while (start < shorter && from[start] === to[start]) start++;
  let tail = 0;
  while (tail < shorter - start && from.at(-1 - tail) === to.at(-1 - tail)) tail++;
  const removed = from.length - start - tail;
  const added = to.slice(start, to.length - tail);
  return removed === 1 && added.length === 1
    ? {index: start, item: patchBetween(from[start], to[start])}
    : {start, removed, added};
}

export function patchBetween(from: unknown, to: unknown): Patch {
  if (Array.isArray(from) && Array.isArray(to)) return listPatch(from, to);
  if (!isKeyed(from) || !isKeyed(to)) return {value: to};
  const keys: Record<string, Patch> = {};
  for (const key of Object.keys({...from, ...to})) {
    if (from[key] !== to[key]) keys[key] = patchBetween(from[key], to[key]);
  }
  return {keys};
}

export function applyPatch<T>(from: T, patch: Patch): T {
  if ('value' in patch) return patch.value as T;
  if ('keys' in patch) {
    const result = {...from} as Record<string, unknown>;
    for (const [key, inner] of Object.entries(patch.keys)) {
      result[key] = applyPatch(result[key], inner);
      if (result[key] === undefined) delete result[key];
    }
    return result as T;
  }
  const list = from as unknown[];
  return (
    'index' in patch
      ? list.with(patch.index, applyPatch(list[patch.index], patch.item))
      : list.toSpliced(patch.start, patch.removed, ...patch.added)
  ) as T;
}
