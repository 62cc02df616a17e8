// A program's own output is held back while a screen is shown.
type Write = NodeJS.WriteStream['write'];

/**
 * Whatever the program prints to the terminal would spoil the form and vanish with it, so it is
 * kept. The function that is returned prints it all.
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
