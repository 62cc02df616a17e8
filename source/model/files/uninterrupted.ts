// prettier-ignore
const fatalSignals: NodeJS.Signals[] = [
  'SIGHUP', 'SIGINT', 'SIGQUIT', 'SIGTERM', 'SIGABRT', 'SIGALRM', 'SIGVTALRM', 'SIGUSR2', 'SIGXCPU',
];

let holds = 0;

function release(): void {
  for (const signal of fatalSignals) process.off(signal, passOn);
}

function passOn(signal: NodeJS.Signals): void {
  release();
  if (process.listenerCount(signal) === 0) process.kill(process.pid, signal);
}

/** A signal that comes during `work` has its usual effect only afterwards. */
export function uninterrupted(work: () => void): void {
  holds++;
  for (const signal of fatalSignals)
    if (!process.listeners(signal).includes(passOn)) process.prependListener(signal, passOn);
  try {
    work();
  } finally {
    // Node tells of a signal in its event loop, which is sure to go round between these two.
    setImmediate(() => setImmediate(() => --holds === 0 && release()));
  }
}
