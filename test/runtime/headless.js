import {execFileSync} from 'node:child_process';
import iconv from 'iconv-lite';
import {eventsOf} from '../support/keys.js';
import {driver} from './build.js';

const hex = (value) =>
  Buffer.from(Buffer.isBuffer(value) ? value : String(value), 'utf8').toString('hex');

/** Runs commands, each a name and its arguments, and returns the lines of the answer. */
export function drive(commands) {
  const input = commands.map(([name, ...args]) => `${[name, ...args.map(hex)].join('\t')}\n`);
  return execFileSync(driver(), {input: input.join(''), encoding: 'utf8', maxBuffer: 2 ** 28})
    .trimEnd()
    .split('\n');
}

const storages = {text: 0, long: 1, double: 2};
const endings = ['entered', 'escaped', 'special'];
const storageOf = (field) => field.storage ?? field.type ?? 'text';

function fieldCommand(field, row, charset) {
  const {value = '', size, choices, ...keys} = field;
  delete keys.storage;
  const storage = storages[storageOf(field)];
  const bytes = Buffer.isBuffer(value) ? value : iconv.encode(String(value), charset);
  const room = (field.length ?? 20) * (charset === 'utf-8' ? 4 : 1) + 1;
  const definition = {name: 'ABCDEFGH'[row], row, ...keys, choices: choices?.join('\n') ?? ''};
  return ['field', storage, storage ? 8 : (size ?? room), bytes].concat(
    Object.entries(definition).flat(),
  );
}

function commandsOf({fields, keys = '', text = '', charset = 'utf-8', ...screen}) {
  const {rows = 5, cols = 60, enter, check, autoskip} = screen;
  const options = (enter === 'next' ? 1 : 0) + (check === 'on-leave' ? 2 : 0) + (autoskip ? 4 : 0);
  const kind = {'utf-8': 0, ascii: 1}[charset] ?? 2;
  const highBytes = Buffer.from(Array.from({length: 128}, (_, index) => 128 + index));
  const events = [keys].flat().flatMap((part) => (part.type ? part : eventsOf(part)));
  return [
    ['screen', rows, cols, options, kind, kind === 2 ? iconv.decode(highBytes, charset) : ''],
    ['print', text],
    ...fields.map((field, row) => fieldCommand(field, row, charset)),
    ['start'],
    ...events.map((event) => [event.type, event.key ?? event.text]),
    ['show'],
  ];
}

function outcomeOf({fields, cols = 60, charset = 'utf-8'}, state, json) {
  const lines = state.text.split('\n').map((line) => line.trimEnd());
  const selected = state.colors.flatMap((colors, index) => (colors === 0x5f ? [index] : []));
  return {
    lines: lines.slice(0, -1).join('\n').trimEnd().split('\n'),
    message: lines.at(-1).trim(),
    cursor: state.cursor,
    selected: selected.length,
    colorsAt: (row, col) => state.colors[row * cols + col],
    ending: endings[state.ending] ?? 'reading',
    json,
    record: Object.values(JSON.parse(json)),
    bytes: state.stored,
    stored: state.stored.map((value, index) => {
      const storage = storageOf(fields[index]);
      if (storage === 'text') return iconv.decode(Buffer.from(value, 'hex'), charset);
      return storage === 'double' ? Number(value) : value;
    }),
  };
}

/** What each case's keys leave. Unless they say otherwise, fields are A, B… on rows 0, 1… */
export function play(cases) {
  const answers = drive(cases.flatMap(commandsOf));
  return cases.map((one, index) =>
    outcomeOf(one, JSON.parse(answers[2 * index]), answers[2 * index + 1]),
  );
}
