import {readSync} from 'node:fs';
import pty from '@lydell/node-pty';
import unicode from '@xterm/addon-unicode11';
import xterm from '@xterm/headless';
import {bytesOf} from './keys.js';

const patience = 30_000;

/**
 * Node takes a short read from a terminal that has hung up for the end of its output, and node-pty
 * closes it 200 ms after the exit. On a busy machine either would drop a program's last words.
 */
function readRestOnClose({_socket: socket, fd}, receive) {
  const close = socket._destroy;
  socket._destroy = (...args) => {
    const chunks = [];
    const buffer = Buffer.alloc(4096);
    try {
      for (let size; (size = readSync(fd, buffer)) > 0;)
        chunks.push(Buffer.from(buffer.subarray(0, size)));
    } catch (error) {
      if (error.code !== 'EIO' && error.code !== 'EAGAIN') throw error;
    }
    receive(Buffer.concat(chunks).toString());
    close.apply(socket, args);
  };
}

/** A program in a real pseudo-terminal, with an emulator that shows what a person would see. */
export class TestTerminal {
  /** Everything that the program has sent. */
  output = '';
  /** `{exitCode, signal}`, once the program has ended. */
  ending;
  #watchers = new Set();

  constructor(command, args = [], {cwd, env, rows = 24, cols = 80} = {}) {
    this.emulator = new xterm.Terminal({rows, cols, allowProposedApi: true});
    this.emulator.loadAddon(new unicode.Unicode11Addon());
    this.emulator.unicode.activeVersion = '11';
    const {PATH, HOME} = process.env;
    const variables = {PATH, HOME, TERM: 'xterm-256color', LANG: 'C.UTF-8', ...env};
    this.process = pty.spawn(command, args, {
      name: variables.TERM,
      rows,
      cols,
      cwd,
      env: variables,
    });
    const receive = (data) => {
      this.output += data;
      this.emulator.write(data, () => this.#notify());
    };
    this.process.onData(receive);
    readRestOnClose(this.process, receive);
    this.process.onExit((ending) => {
      this.emulator.write('', () => {
        this.ending = ending;
        this.#notify();
      });
    });
  }

  get lines() {
    const buffer = this.emulator.buffer.active;
    return Array.from({length: this.emulator.rows}, (_, row) =>
      buffer
        .getLine(buffer.baseY + row)
        .translateToString(true)
        .trimEnd(),
    );
  }

  get text() {
    return this.lines.join('\n');
  }

  get cursor() {
    const {cursorY, cursorX} = this.emulator.buffer.active;
    return {row: cursorY, col: cursorX};
  }

  cell(row, col) {
    const buffer = this.emulator.buffer.active;
    return buffer.getLine(buffer.baseY + row).getCell(col);
  }

  /** Types a script such as `Ann<tab><enter>`. */
  type(script) {
    this.process.write(bytesOf(script));
  }

  paste(text) {
    this.process.write(`\x1b[200~${text}\x1b[201~`);
  }

  resize(rows, cols) {
    this.emulator.resize(cols, rows);
    this.process.resize(cols, rows);
  }

  /** Waits for a sign: a string or pattern on the screen, or a function that turns true. */
  waitFor(sign) {
    const seen = () => {
      if (typeof sign === 'function') return sign(this);
      return typeof sign === 'string' ? this.text.includes(sign) : sign.test(this.text);
    };
    return new Promise((resolve, reject) => {
      const finish = (failure) => {
        clearTimeout(timer);
        this.#watchers.delete(watch);
        if (failure) reject(new Error(`${failure} ${sign}. The screen shows:\n${this.text}`));
        else resolve();
      };
      const watch = () => {
        if (seen()) finish();
        else if (this.ending) finish('The program ended before showing');
      };
      const timer = setTimeout(finish, patience, 'Gave up waiting for');
      this.#watchers.add(watch);
      watch();
    });
  }

  waitUntilGone(text) {
    return this.waitFor(() => !this.text.includes(text));
  }

  async ended() {
    await this.waitFor(() => this.ending);
    return this.ending;
  }

  close() {
    if (!this.ending) this.process.kill('SIGKILL');
  }

  #notify() {
    for (const watch of [...this.#watchers]) watch();
  }
}

/** Starts a program in a terminal that is closed after the test. */
export function startInTerminal(t, command, args, options) {
  const terminal = new TestTerminal(command, args, options);
  t.teardown(() => terminal.close());
  return terminal;
}
