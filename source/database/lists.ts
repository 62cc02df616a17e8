// These helpers split, transpose and group lists.

export function inParts<T>(items: readonly T[], size: number): T[][] {
  const length = Math.ceil(items.length / size);
  return Array.from({length}, (_, index) => items.slice(index * size, (index + 1) * size));
}

export const transposed = <T>(lists: readonly (readonly T[])[]): T[][] =>
  (lists[0] ?? []).map((_, index) => lists.map((list) => list[index]!));

export function groupedBy<T, Key>(items: readonly T[], keyOf: (item: T) => Key): Map<Key, T[]> {
  const groups = new Map<Key, T[]>();
  for (const item of items) {
    const key = keyOf(item);
    if (groups.has(key)) groups.get(key)!.push(item);
    else groups.set(key, [item]);
  }
  return groups;
}
