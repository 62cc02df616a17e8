// This cache holds lists that are made when a template asks for them. All the lists of a file at
// the size limit would fill a small heap, so only the latest are kept.

/** Any heap has room for this many items, so a small run need not load node:v8 to ask. */
const fewItems = 100;
let mostItems: number | undefined;

function isTooMany(count: number): boolean {
  if (count <= fewItems) return false;
  mostItems ??= process.getBuiltinModule('node:v8').getHeapStatistics().heap_size_limit / 64_000;
  return count > mostItems;
}

export function kept<Key, Value>(
  make: (key: Key) => Value,
  itemsIn: (value: Value) => number,
): (key: Key) => Value {
  const values = new Map<Key, Value>();
  let count = 0;
  return (key) => {
    if (values.has(key)) return values.get(key)!;
    const value = make(key);
    count += itemsIn(value);
    if (isTooMany(count)) {
      values.clear();
      count = itemsIn(value);
    }
    values.set(key, value);
    return value;
  };
}

export const keptLists = <Key, Item>(make: (key: Key) => Item[]): ((key: Key) => Item[]) =>
  kept(make, (list) => list.length);
