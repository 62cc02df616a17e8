// Plays scripts on the C engine, with the record that a generated program would have.
import {
  engineEndKey,
  localeKeys,
  windowKeys as keysOfWindow,
} from '../../source/generator/targets/native/engine-keys.ts';
import iconv from 'iconv-lite';
import {codePageTable} from '../../source/model/text/code-page.ts';
import {compiledExpressions} from '../../source/model/expressions/of-fields.ts';
import {hasChoices, isNumeric} from '../../source/model/screen/field-kinds.ts';
import {recordLength} from '../../source/model/screen/field.ts';
import {fieldsByOrder} from '../../source/model/screen/screen.ts';
import {endings} from '../../source/model/screen/links.ts';
import {drive} from '../runtime/headless.js';
import {calls, cursors, givesFrame, mouseActions, today} from './script.js';

const storages = ['text', 'long', 'double', 'checkbox', 'button'];
const exactDigits = {long: 18, double: 15, checkbox: 1, button: 1};

export function storageOf({type, length, exact}) {
  if (type === 'slider' || type === 'gauge') return 'long';
  return length <= exactDigits[type] && !exact ? type : 'text';
}

const bytesOf = (value, charset) => (Buffer.isBuffer(value) ? value : iconv.encode(value, charset));

const lines = (value = []) => [value].flat().join('\n');

function definitionOf(field, screen) {
  const {valid = '', event = '', choiceLabels, choiceDepths, ...keys} = field;
  if (choiceLabels) keys.choice_labels = choiceLabels;
  if (choiceDepths) keys.choice_depths = choiceDepths.join(' ');
  // It means something only in an application, and no program is given it.
  delete keys.browse;
  // It chooses the storage, and the engine has no such key.
  delete keys.exact;
  delete keys.columns;
  const code = compiledExpressions(field, screen);
  const definition = Object.entries({...keys, ...code}).flatMap(([key, each]) => [
    key,
    lines(each),
  ]);
  return [valid, event, ...definition];
}

function textBytes(field, charset) {
  // An offer must fit the record, of which the TypeScript engine knows nothing.
  const room = hasChoices(field) ? (field.multiple ? 500 : 64) : recordLength(field);
  return room * (!isNumeric(field) && charset === 'utf-8' ? 4 : 1);
}

/** The records are packed, so that most members are not aligned. */
function layoutOf({columns}, charset) {
  let stride = 0;
  const members = columns.map((column) => {
    const storage = storages.indexOf(storageOf(column));
    const size = storage ? 8 : textBytes(column, charset) + 1;
    return {column, storage, size, offset: (stride += size) - size};
  });
  return {members, stride};
}

/** Numbers stay as they are written, since one may have more digits than a double. */
const rowsIn = (json = '[]') => JSON.parse(json.replaceAll(/(?<=":)-?[\d.]+(?=[,}])/g, '"$&"'));

function cellCommands(grid, rows, charset) {
  const {members, stride} = layoutOf(grid, charset);
  return rows.flatMap((row, at) =>
    members.map(({column, storage, size, offset}) => {
      const value = bytesOf(String(row[column.name] ?? column.initial ?? ''), charset);
      return ['cell', storage, size, at * stride + offset, value];
    }),
  );
}

function gridCommands(grid, screen, {file, values = {}}) {
  const {members, stride} = layoutOf(grid, file.charset);
  const rows = rowsIn(values[grid.name]);
  return [
    ['grid', stride, stride * grid.max_rows, rows.length, ...definitionOf(grid, screen)],
    ...members.map(({column, storage, size, offset}) => [
      ...['column', storage, size, offset],
      ...definitionOf(column, screen),
    ]),
    ...cellCommands(grid, rows, file.charset),
  ];
}

function fieldCommands(field, screen, script) {
  if (field.columns) return gridCommands(field, screen, script);
  const {file, values = {}, bufferSize} = script;
  const value = bytesOf(values[field.name] ?? '', file.charset);
  const storage = storages.indexOf(storageOf(field));
  const size = storage
    ? 8
    : (bufferSize ?? Math.max(textBytes(field, file.charset), value.length) + 1);
  return [['field', storage, size, value, ...definitionOf(field, screen)]];
}

function setCommands(field, index, value, charset) {
  if (!field.columns) return [['set', index, bytesOf(value, charset)]];
  const rows = rowsIn(value);
  const cells = cellCommands(field, rows, charset).map((command) => [...command, index]);
  return [['count', index, rows.length], ...cells];
}

function stepCommands(step, fields, charset) {
  if (step.steer) return [['steer', step.steer]];
  if (step.next) return [['next']];
  if (step.set) {
    return fields.flatMap((field, index) =>
      field.name in step.set ? setCommands(field, index, step.set[field.name], charset) : [],
    );
  }
  if (step.type === 'resize') return [['resize', step.rows, step.cols], ['show']];
  if (step.type === 'mouse') {
    return [['mouse', mouseActions.indexOf(step.action), step.row, step.col], ['show']];
  }
  if (step.type) return [[step.type, step.key ?? step.text], ['show']];
  const {call = 'screen', point = -1, message = '', showStatus, cursor = 'normal'} = step.read;
  const request = [calls.indexOf(call), point, message, showStatus ? 1 : 0];
  return [['read', ...request, cursors.indexOf(cursor), step.read.editKeys ? 1 : 0], ['show']];
}

// prettier-ignore
const windowKeys = ['name', 'rows', 'cols', 'frame', 'title', 'top', 'left', 'center', 'shadow',
  'icon', 'modal', 'startup', 'on_open', 'on_close'];

const pairs = (entries) =>
  entries.flatMap(([key, value]) => (value === undefined ? [] : [key, lines(value)]));

function itemCommands(menus, depth) {
  return menus.flatMap(({label, event = '', items = [], page, ...keys}) => [
    ['item', depth, label, event, ...pairs(Object.entries({...keys, page: page + 1 || undefined}))],
    ...itemCommands(items, depth + 1),
  ]);
}

function screenCommands(screen, script) {
  const {file, size} = script;
  const isMain = screen === file.screens[0];
  const options =
    (screen.enter === 'next') + 2 * (screen.check === 'on-leave') + 4 * screen.autoskip;
  const charset = {'utf-8': 0, ascii: 1}[file.charset] ?? 2;
  const codePage = String.fromCodePoint(...(codePageTable(file.charset) ?? []));
  return [
    [isMain ? 'screen' : 'other', size.rows, size.cols, options, charset, codePage, today],
    ...(screen.pages
      ? keysOfWindow(screen, true).map(({key, value}) => ['keys', key, value])
      : [['keys', ...pairs(windowKeys.map((key) => [key, screen[key]]))]]),
    ...localeKeys(file).map(({key, value}) => ['keys', key, value]),
    ...itemCommands(screen.menus, 0),
    ['color', screen.color],
    ...screen.colors.map(({row, col, width, color}) => ['paint', row, col, width, color]),
    ...screen.text.map((line, row) => ['print', row, line]),
    ...fieldsByOrder(screen).flatMap((field) =>
      fieldCommands(field, screen, isMain ? script : {file}),
    ),
    ...screen.end_keys.map(({end = 'accept', on_select, event = '', ...endKey}) => [
      'end-key',
      engineEndKey(endKey),
      endings.indexOf(end),
      lines(on_select),
      event,
    ]),
  ];
}

export function commandsOf(script) {
  const {file, steps} = script;
  const fields = fieldsByOrder(file.screens[0]);
  return [
    ...file.screens.flatMap((screen) => screenCommands(screen, script)),
    ...steps.flatMap((step) => stepCommands(step, fields, file.charset)),
  ];
}

/** The frames of each script. */
export function playInC(scripts) {
  const answers = drive(scripts.flatMap(commandsOf));
  let next = 0;
  return scripts.map(({file, steps}) =>
    steps
      .filter(givesFrame)
      .map(() => answers.slice(next, (next += 1 + file.screens.length)).join('\n')),
  );
}
