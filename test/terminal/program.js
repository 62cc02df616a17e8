// A small program on the terminal layer, for the tests that need a real pseudo-terminal.
import {existsSync, openSync, writeSync} from 'node:fs';
import {style} from '../../source/model/text/style.ts';
import {rowOf} from '../../source/terminal/row.ts';
import {openTerminal} from '../../source/terminal/terminal.ts';

const notes = openSync(process.env.NOTES, 'a');
const note = (line) => writeSync(notes, `${line}\n`);
const line = (text) => rowOf([{text, style: style('white', 'blue')}]);
const seen = [];
let terminal;

function draw() {
  const rows = [line(`Size ${terminal.rows}x${terminal.cols}`), line(`Seen ${seen.join(' ')}.`)];
  terminal.draw({rows});
}

function open() {
  terminal = openTerminal({
    device: process.env.DEVICE,
    mouse: true,
    onEvents,
    onEnd: () => note('ended'),
  });
  draw();
}

const actions = {
  q() {
    terminal.close();
    console.log('Goodbye');
  },
  e() {
    throw new Error('out of luck');
  },
  r: () => Promise.reject(new Error('out of luck')),
  x: () => process.exit(7),
  l: () => process.on('SIGUSR2', () => onEvents([{type: 'signal'}])),
  z: () => terminal.suspend(),
  o() {
    terminal.close();
    open();
  },
  // Busy for longer than the wait after ESC, until the test has sent the rest.
  b() {
    note('busy');
    const until = Date.now() + 100;
    while (Date.now() < until || !existsSync(`${process.env.NOTES}.sent`));
  },
  // Far more than any line can hold.
  f() {
    for (let count = 0; count < 2000; count++) {
      const row = line(String(count % 10).repeat(terminal.cols));
      terminal.draw({rows: Array(terminal.rows).fill(row)});
    }
    note('flooded');
  },
};

function onEvents(events) {
  for (const event of events) {
    seen.push(event.key ?? event.text ?? event.type);
    actions[event.text]?.();
    draw();
  }
}

note(`pid ${process.pid}`);
open();
