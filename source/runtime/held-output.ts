// Holding back a program's own output while a screen is shown.
type Write = NodeJS.WriteStream['write'];

/**
 * Keeps what the program prints to the terminal, which would spoil the form and vanish with it.
 * Returns the function that prints it all.
 */
export function holdOutput(): () => void {
  const held: (() => void)[] = [];
  const streams = [process.stdout, process.stderr].filter((stream) => stream.isTTY);
  const restorers = streams.map((stream) => {
    const write = stream.write.bind(stream);
    stream.write = (...args: unknown[]): boolean => {
      const done = typeof args.at(-1) === 'function' ? (args.pop() as () => void) : undefined;
      held.push(() => write(...(args as Parameters<Write>)));
      if (done) process.nextTick(done);
      return true;
    };
    return () => void (stream.write = write);
  });
  return () => [...restorers, ...held].forEach((step) => step());
}
