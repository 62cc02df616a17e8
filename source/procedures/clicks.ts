const doubleClickMilliseconds = 500;

const lastClicks = new WeakMap<object, Readonly<{item: string; time: number}>>();

/** Notes a click on an item of a list, and tells whether it completes a double click. */
export function isDoubleClick(list: object, item: string): boolean {
  const [last, time] = [lastClicks.get(list), performance.now()];
  const isDouble = last?.item === item && time - last.time <= doubleClickMilliseconds;
  if (isDouble) lastClicks.delete(list);
  else lastClicks.set(list, {item, time});
  return isDouble;
}
