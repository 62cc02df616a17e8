// A run asks the disk about the same paths many times, so the answers are kept.
/** The answers go stale, so use this only for what a run reads before it writes anything. */
export function remembered<Answer>(ask: (path: string) => Answer): (path: string) => Answer {
  const answers = new Map<string, Answer>();
  return (path) => {
    if (!answers.has(path)) answers.set(path, ask(path));
    return answers.get(path)!;
  };
}
