// This queue lets asynchronous work take turns.
export type Turns = <T>(work: () => Promise<T>) => Promise<T>;

/** Each piece of work starts when those before it have ended, even if they failed. */
export function takingTurns(): Turns {
  let last: Promise<unknown> = Promise.resolve();
  return (work) => {
    const result = last.then(work);
    last = result.catch(() => {});
    return result;
  };
}
