// Plays scripts on the C engine, with the record that a generated program would have.
import iconv from 'iconv-lite';
import {codePageTable} from '../../source/model/code-page.ts';
import {compiledExpressions} from '../../source/model/expression.ts';
import {isNumeric} from '../../source/model/field.ts';
import {fieldsByOrder} from '../../source/model/screen.ts';
import {endings} from '../../source/model/types.ts';
import {drive} from '../runtime/headless.js';
import {calls, cursors, givesFrame, today} from './script.js';

const storages = ['text', 'long', 'double', 'checkbox', 'button'];
const exactDigits = {long: 18, double: 15, checkbox: 1, button: 1};

export function storageOf({type, length}) {
  if (type === 'slider') return 'long';
  return length <= exactDigits[type] ? type : 'text';
}

const bytesOf = (value, charset) => (Buffer.isBuffer(value) ? value : iconv.encode(value, charset));

const lines = (value = []) => [value].flat().join('\n');

function fieldCommand(field, {file, values = {}, bufferSize}) {
  const {valid = '', event = '', ...keys} = field;
  const value = bytesOf(values[field.name] ?? '', file.charset);
  const bytesPerCell = !isNumeric(field) && file.charset === 'utf-8' ? 4 : 1;
  const storage = storages.indexOf(storageOf(field));
  const size = storage
    ? 8
    : (bufferSize ?? Math.max(field.length * bytesPerCell, value.length) + 1);
  const code = compiledExpressions(field, file.screens[0]);
  const definition = Object.entries({...keys, ...code}).flatMap(([key, each]) => [
    key,
    lines(each),
  ]);
  return ['field', storage, size, value, valid, event, ...definition];
}

function stepCommands(step, fields, charset) {
  if (step.next) return [['next']];
  if (step.set) {
    return fields.flatMap(({name}, index) =>
      name in step.set ? [['set', index, bytesOf(step.set[name], charset)]] : [],
    );
  }
  if (step.type === 'resize') return [['resize', step.rows, step.cols], ['show']];
  if (step.type) return [[step.type, step.key ?? step.text], ['show']];
  const {call = 'screen', point = -1, message = '', showStatus, cursor = 'normal'} = step.read;
  const request = [calls.indexOf(call), point, message, showStatus ? 1 : 0];
  return [['read', ...request, cursors.indexOf(cursor)], ['show']];
}

export function commandsOf(script) {
  const {file, size, steps} = script;
  const [screen] = file.screens;
  const fields = fieldsByOrder(screen);
  const options =
    (screen.enter === 'next') + 2 * (screen.check === 'on-leave') + 4 * screen.autoskip;
  const charset = {'utf-8': 0, ascii: 1}[file.charset] ?? 2;
  const codePage = String.fromCodePoint(...(codePageTable(file.charset) ?? []));
  return [
    ['screen', size.rows, size.cols, options, charset, codePage, today],
    ['color', screen.color],
    ...screen.colors.map(({row, col, width, color}) => ['paint', row, col, width, color]),
    ...screen.text.map((line, row) => ['print', row, line]),
    ...fields.map((field) => fieldCommand(field, script)),
    ...screen.end_keys.map(({key, end = 'accept', on_select, event = ''}) => [
      'end-key',
      key,
      endings.indexOf(end),
      lines(on_select),
      event,
    ]),
    ...steps.flatMap((step) => stepCommands(step, fields, file.charset)),
  ];
}

/** The frames of each script. */
export function playInC(scripts) {
  const answers = drive(scripts.flatMap(commandsOf));
  let next = 0;
  return scripts.map(({steps}) =>
    steps.filter(givesFrame).map(() => `${answers[next++]}\n${answers[next++]}`),
  );
}
