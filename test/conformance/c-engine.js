// Plays scripts on the C engine, with the record that a generated program would have.
import iconv from 'iconv-lite';
import {codePageTable} from '../../source/model/code-page.ts';
import {compiledExpressions} from '../../source/model/expression.ts';
import {fieldsByOrder} from '../../source/model/screen.ts';
import {drive} from '../runtime/headless.js';
import {calls, cursors, givesFrame, today} from './script.js';

const storages = ['text', 'long', 'double'];
const exactDigits = {long: 18, double: 15};

export const storageOf = ({type, length}) => (length <= exactDigits[type] ? type : 'text');

const bytesOf = (value, charset) => (Buffer.isBuffer(value) ? value : iconv.encode(value, charset));

function fieldCommand(field, {file, values = {}, bufferSize}) {
  const {valid = '', choices = [], ...keys} = field;
  const value = bytesOf(values[field.name] ?? '', file.charset);
  const bytesPerCell = field.type === 'character' && file.charset === 'utf-8' ? 4 : 1;
  const storage = storages.indexOf(storageOf(field));
  const size = storage
    ? 8
    : (bufferSize ?? Math.max(field.length * bytesPerCell, value.length) + 1);
  const code = compiledExpressions(field, file.screens[0]);
  const definition = {...keys, ...code, choices: choices.join('\n')};
  return ['field', storage, size, value, valid, ...Object.entries(definition).flat()];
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
    ...steps.flatMap((step) => stepCommands(step, fields, file.charset)),
  ];
}

/** The frames of each script. */
export function playInC(scripts) {
  const lines = drive(scripts.flatMap(commandsOf));
  let next = 0;
  return scripts.map(({steps}) =>
    steps.filter(givesFrame).map(() => `${lines[next++]}\n${lines[next++]}`),
  );
}
