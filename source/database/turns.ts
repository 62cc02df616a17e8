// A queue that lets asynchronous work take turns.
export type Turns = <T>(work: () => Promise<T>) => Promise<T>;

/** Runs each work when those before it have ended. */
export function takingTurns(): Turns {
  let last: Promise<unknown> = Promise.resolve();
  return (work) => {
    const result = last.then(work);
    last = result.catch(() => {});
    return result;
  };
}
