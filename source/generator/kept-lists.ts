// Lists that are made when a template asks for them. Those of a file at the size limit would fill
// a small heap, so only the latest are kept.
import {getHeapStatistics} from 'node:v8';

const mostItems = getHeapStatistics().heap_size_limit / 64_000;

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
    if (count > mostItems) {
      values.clear();
      count = itemsIn(value);
    }
    values.set(key, value);
    return value;
  };
}

export const keptLists = <Key, Item>(make: (key: Key) => Item[]): ((key: Key) => Item[]) =>
  kept(make, (list) => list.length);
