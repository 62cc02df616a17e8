// This table lists every command of the painter. The menus, the shortcuts, the help and the
// manual's page of keys all read it.
import {deselect, extendTo} from '../../editor/area.ts';
import {nextField, nextRow, goalColumn, moveTo} from '../../editor/cursor.ts';
import {deleteField, selectedField} from '../../editor/fields.ts';
import {clearCanvas, toggleCodeBase} from '../../editor/file.ts';
import {redo, undo} from '../../editor/history.ts';
import {backspace, deleteCharacter, toggleInsert} from '../../editor/typing.ts';
import type {ReadCall} from '../../entry/index.ts';
import {
  applicationCommands,
  columnCommands,
  isOnProcedure,
  testCommands,
  testScreen,
} from './app/commands.ts';
import {edit, type PainterCommand, type PainterMenu} from './command.ts';
import {arrangeCommands, blockCommands, drawCommands, screenCommands} from './design-commands.ts';
import {addField, changeField} from './dialogs/field-commands.ts';
import {quit, save, saveAs} from './files/saving.ts';
import {openFind, goToNextMatch} from './dialogs/find.ts';
import {generate} from './dialogs/generate.ts';
import {showAbout, showHelp, showKeys} from './dialogs/help.ts';
import {importScreen} from './files/import.ts';
import {titles} from './menu-titles.ts';
import {startFieldMove} from './move.ts';
import {showLastNotes} from './dialogs/notes.ts';
import {openPalette} from './dialogs/palette.ts';
import {editLocale} from './dialogs/locale.ts';
import {editPreferences} from './dialogs/preferences.ts';
import {retrieve, retrieveRecent} from './files/retrieve.ts';
import type {PainterAction, Painter} from './state.ts';
import {showSummary} from './dialogs/summary.ts';
import type {CanvasPoint} from '../../editor/state.ts';

// prettier-ignore
const moves: [key: string, where: string, (from: CanvasPoint) => Partial<CanvasPoint>][] = [
  ['up', 'up one row', ({row}) => ({row: row - 1})],
  ['down', 'down one row', ({row}) => ({row: row + 1})],
  ['left', 'left one column', ({col}) => ({col: col - 1})],
  ['right', 'right one column', ({col}) => ({col: col + 1})],
  ['home', 'to the first column', () => ({col: 0})],
  ['end', 'to the last column', () => ({col: Infinity})],
  ['pageup', 'to the first row', () => ({row: 0})],
  ['pagedown', 'to the last row', () => ({row: Infinity})],
];

/** Each move has a plain command, and one with Shift that selects. */
const cursorCommands: PainterCommand[] = [false, true].flatMap((selects) =>
  moves.map(([key, where, place]) => ({
    label: `${selects ? 'Select' : 'Move'} ${where}`,
    summary: `${selects ? 'Selects' : 'Moves'} ${where}`,
    key: selects ? `shift+${key}` : key,
    run: edit((editor) => {
      const {row, col} = {row: editor.cursor.row, col: goalColumn(editor), ...place(editor.cursor)};
      return (selects || editor.isMarking ? extendTo : moveTo)(editor, row, col);
    }),
  })),
);

const onField = (painter: Painter): boolean => selectedField(painter.editor) !== undefined;
const enter: PainterAction = (painter) => (onField(painter) ? changeField : edit(nextRow))(painter);
const openBar: PainterAction = (painter) => ({...painter, menu: {menu: 0}});
const cancel: PainterAction = (painter) =>
  (painter.editor.anchor ? edit(deselect) : openBar)(painter);

function preview(call: ReadCall): PainterAction {
  return async (painter) => (await import('./preview.ts')).startPreview(painter, call);
}

function atOnce(command: PainterCommand): PainterMenu {
  return {label: command.label, items: [], command};
}

// prettier-ignore
export const menus: readonly PainterMenu[] = [
  {label: titles.screen, items: [
    {label: '&Save', key: 'ctrl+s', run: save, summary: 'Saves the file'},
    {label: 'Save &as…', run: saveAs, summary: 'Saves the file under another name'},
    {label: '&Retrieve…', key: 'ctrl+o', run: retrieve, summary: 'Opens a file from a list'},
    {label: 'R&ecent…', run: retrieveRecent, summary: 'Opens a file that you used lately'},
    {label: '&Import…', run: importScreen, summary: 'Brings in text, art, a table or a database',
      topics: 'ansi dbase sqlite postgres'},
    {label: '&Clear', run: edit(clearCanvas, 'Cleared. Ctrl-Z brings it back.'),
      summary: 'Removes all text and fields'},
    ...screenCommands,
    {label: 'Code&Base', key: 'ctrl+f4', run: edit(toggleCodeBase),
      summary: 'Switches CodeBase output on or off'},
    {label: 'Summar&y…', run: showSummary, summary: 'Lists fields, S_Point numbers and links'},
    ...applicationCommands,
    {label: '&Preferences…', run: editPreferences, summary: 'Sets colours, target, author, backups'},
    {label: 'S&uspend', run: (painter) => ({...painter, request: 'suspend'}),
      summary: 'Goes to the shell; fg comes back'},
  ]},
  {label: titles.edit, items: [
    {label: '&Undo', key: 'ctrl+z', run: edit(undo), applies: ({editor}) => !!editor.past,
      summary: 'Takes back the last change'},
    {label: '&Redo', key: 'ctrl+y', run: edit(redo), applies: ({editor}) => !!editor.future,
      summary: 'Makes that change again'},
    {label: '&Find…', key: 'ctrl+f', run: openFind, summary: 'Searches text and fields'},
    {label: 'Find &next', key: 'f3', run: goToNextMatch, summary: 'Goes to the next match'},
    ...blockCommands,
    {label: '&Insert mode', key: 'insert', run: edit(toggleInsert),
      summary: 'Switches between OVR and INS'},
    {label: 'L&ocale of the file…', run: editLocale, summary: 'Sets the language, marks and order of dates',
      topics: 'region translate messages file settings'},
  ]},
  {label: titles.field, items: [
    {label: '&Add…', run: addField, summary: 'Adds a field at the cursor'},
    {label: '&Change…', run: changeField, applies: onField,
      summary: 'Changes the field under the cursor',
      topics: 'rules formula picture required valid actions links hot key label event'},
    {label: '&Delete', run: edit(deleteField, 'Deleted. Ctrl-Z brings it back.'), applies: onField,
      summary: 'Deletes the field under the cursor'},
    {label: '&Move', run: startFieldMove, applies: onField,
      summary: 'Moves the field with the arrows'},
    {label: '&Next', key: 'tab', run: edit((editor) => nextField(editor, 1)),
      summary: 'Goes to the next field'},
    {label: '&Previous', key: 'shift+tab', run: edit((editor) => nextField(editor, -1)),
      summary: 'Goes to the previous field'},
    ...arrangeCommands,
    ...columnCommands,
  ]},
  {label: titles.draw, items: drawCommands},
  {label: titles.test, items: [
    {label: 'S_Read&Screen', key: 'f5', run: preview('screen'),
      onKey: (painter) => (isOnProcedure(painter) ? testScreen : preview('screen'))(painter),
      summary: 'Previews the screen; Esc comes back'},
    {label: 'S_Read&Field', run: preview('field'), summary: 'Previews the field under the cursor'},
    {label: 'S_Read&Key', run: preview('key'), summary: 'Previews a read of one key'},
    ...testCommands,
  ]},
  atOnce({label: titles.code, key: 'alt+c', run: generate, summary: 'Generates the program'}),
  {label: titles.help, items: [
    {label: '&Help', key: 'f1', run: (painter) => showHelp(painter, menus, painterCommands),
      summary: 'Explains the place where you are'},
    {label: '&Keys', run: (painter) => showKeys(painter, painterCommands), summary: 'Lists every key'},
    {label: '&Command palette…', key: 'ctrl+p', run: (painter) => openPalette(painter, menus),
      summary: 'Finds a command by name, and runs it'},
    {label: '&Notes', run: showLastNotes, applies: ({notes}) => !!notes,
      summary: 'Shows what Alt-C, an import or a save last said'},
    {label: '&About', run: showAbout, summary: 'Says what scrpaint is'},
  ]},
  atOnce({label: titles.quit, key: 'alt+q', run: quit, summary: 'Quits; asks if work is unsaved'}),
];

// prettier-ignore
export const canvasCommands: readonly PainterCommand[] = [
  {label: 'Menu', key: 'f10', run: openBar, summary: 'Goes to the menu bar'},
  {label: 'Menu', key: 'alt+m', run: openBar, summary: 'Goes to the menu bar'},
  {label: 'Menu', key: 'escape', run: cancel, summary: 'Cancels, or goes to the menu bar'},
  {label: 'Enter', key: 'enter', run: enter, summary: 'Changes a field, or starts the next row'},
  ...cursorCommands,
  {label: 'Delete', key: 'delete', run: edit(deleteCharacter),
    summary: 'Deletes the character at the cursor'},
  {label: 'Backspace', key: 'backspace', run: edit(backspace),
    summary: 'Deletes the character on the left'},
];

export const painterCommands: readonly PainterCommand[] = [
  ...menus.flatMap(({items, command}) => command ?? items),
  ...canvasCommands,
];
