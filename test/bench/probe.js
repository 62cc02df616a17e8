import {execFileSync} from 'node:child_process';
import {setTimeout as delay} from 'node:timers/promises';
import pty from '@lydell/node-pty';

const patience = 30_000;
const sequences = /\x1b(?:\[[0-?]*[ -/]*[@-~]|[\]P][^\x07\x1b]*(?:\x07|\x1b\\)|\(?[0-~])/g;

export function median(values) {
  const sorted = values.toSorted((a, b) => a - b);
  return (sorted[(sorted.length - 1) >> 1] + sorted[sorted.length >> 1]) / 2;
}

/** A program on a real pseudo-terminal with a stopwatch, and no emulator to slow the reading. */
export class Probe {
  /** What has come since the start or the last `send`. */
  output = '';
  #began;
  #arrived;
  #check;
  #process;
  #ended;

  constructor({command, args, cwd, env}, {rows = 24, cols = 80} = {}) {
    const name = 'xterm-256color';
    const variables = {PATH: process.env.PATH, TERM: name, LANG: 'C.UTF-8', ...env};
    this.#began = performance.now();
    this.#process = pty.spawn(command, args, {name, rows, cols, cwd, env: variables});
    this.#process.onData((data) => {
      this.#arrived = performance.now();
      this.output += data;
      this.#check?.();
    });
    this.#ended = new Promise((resolve) => this.#process.onExit(resolve));
  }

  send(bytes) {
    this.output = '';
    this.#began = performance.now();
    this.#process.write(bytes);
  }

  /** The milliseconds from the start or the last `send` until all the words have arrived. */
  timeUntil(words) {
    return new Promise((resolve, reject) => {
      const text = () => this.output.replace(sequences, '');
      const giveUp = () => reject(new Error(`Gave up waiting for ${words}, after: ${text()}`));
      const timer = setTimeout(giveUp, patience);
      this.#check = () => {
        if (!words.every((word) => text().includes(word))) return;
        this.#check = undefined;
        clearTimeout(timer);
        resolve(this.#arrived - this.#began);
      };
      this.#check();
    });
  }

  async quietFor(milliseconds) {
    do await delay(milliseconds);
    while (performance.now() - this.#arrived < milliseconds);
  }

  get residentMegabytes() {
    const kibibytes = execFileSync('ps', ['-o', 'rss=', '-p', String(this.#process.pid)]);
    return (Number(kibibytes) * 1024) / 1e6;
  }

  async close() {
    this.#process.kill('SIGKILL');
    await this.#ended;
  }
}
