// `scrpaint keys` shows what the terminal sends for each key.
import type {InputEvent} from '../model/event.ts';
import {plain, style} from '../model/text/style.ts';
import {isPrintable} from '../model/text/width.ts';
import {blankRow, overlay, rowOf} from '../terminal/row.ts';
import type {Frame, TerminalRow} from '../terminal/row.ts';
import {openTerminal} from '../terminal/terminal.ts';
import type {RunCommand} from './command-types.ts';

const bar = style('black', 'lightgray', 'reverse');
const longestShown = 12;

const columns = (name: string, sent: string, bytes: string): string =>
  ` ${name.padEnd(24)} ${sent.padEnd(16)} ${bytes}`;
const heading = columns('Key', 'Sends', 'Bytes');

function nameOf(event: InputEvent | undefined): string {
  if (!event) return '(ignored)';
  if (event.type === 'paste') return `paste of ${[...event.text].length} characters`;
  if (event.type === 'mouse') {
    return `${event.shift ? 'shift+' : ''}${event.action} at ${event.row},${event.col}`;
  }
  if (event.type === 'text') return event.text === ' ' ? 'space' : event.text;
  return event.key;
}

/** A control character appears as `cat -v` shows it, so ESC is `^[`. */
function visible(char: string): string {
  if (char < ' ' || char === '\x7f') return `^${String.fromCharCode(char.charCodeAt(0) ^ 64)}`;
  return isPrintable(char) ? char : '?';
}

function describe(sent: string, event: InputEvent | undefined): string {
  const start = sent.slice(0, longestShown);
  const more = start === sent ? '' : '...';
  const bytes = Array.from(Buffer.from(start), (byte) => byte.toString(16).padStart(2, '0'));
  return columns(nameOf(event), Array.from(start, visible).join('') + more, bytes.join(' ') + more);
}

function frameOf(lines: readonly string[], rows: number, cols: number): Frame {
  const barRow = (text: string): TerminalRow =>
    overlay(blankRow(cols, bar), rowOf([{text, style: bar}]), 0);
  const latest = [heading, ...lines.slice(-Math.max(rows - 2, 1))];
  return {
    rows: [
      barRow(' Press keys to see what this terminal sends. Press q or Ctrl-C to quit.'),
      ...latest.map((text) => rowOf([{text, style: plain}])),
    ],
  };
}

/** Keys are listed as they are pressed. The list is printed again at the end, to be copied. */
export const run: RunCommand = () =>
  new Promise((resolve) => {
    const lines: string[] = [];
    const draw = (): void => terminal.draw(frameOf(lines, terminal.rows, terminal.cols));
    const terminal = openTerminal({
      onToken(sent, event) {
        lines.push(describe(sent, event));
        if (!event) draw();
      },
      onEvents(events) {
        const quits = events.some(
          (event) => event.type !== 'resize' && ['q', 'ctrl+c'].includes(nameOf(event)),
        );
        if (!quits) return draw();
        terminal.close();
        console.log([heading, ...lines].join('\n'));
        resolve(0);
      },
      onEnd() {},
      mouse: true,
    });
    draw();
  });
