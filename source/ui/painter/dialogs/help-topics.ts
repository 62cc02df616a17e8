// The text that F1 shows in each place is made here. Commands, boxes and buttons describe
// themselves.
import {selectedArea, type CanvasArea} from '../../../editor/area.ts';
import {selectedField} from '../../../editor/fields.ts';
import type {Field} from '../../../model/screen/types.ts';
import {applies, boxesOf, buttonsOf, hintOf} from '../../dialog/state.ts';
import type {Box, Dialog} from '../../dialog/types.ts';
import {fit} from '../../../model/text/fit.ts';
import {hotLetter, plainLabel} from '../../../model/screen/label.ts';
import {keyName} from '../../../model/text/key-text.ts';
import {describeField} from '../../summary.ts';
import type {PainterCommand, PainterMenu} from '../command.ts';
import type {MenuFocus, Painter} from '../state.ts';

export type HelpRow = readonly [term: string, meaning: string];
export type Topic = Readonly<{title: string; text: string; rows: readonly HelpRow[]}>;

export const bareLabel = ({label}: {label: string}): string => plainLabel(label).replace('…', '');

/** Names the command's shortcut, or else the keys that reach it through its menu. */
export function keysTo(command: PainterCommand, menu: PainterMenu): string {
  if (command.key) return keyName(command.key);
  const letter = hotLetter(command.label)?.toUpperCase() ?? '';
  return `${keyName(`alt+${hotLetter(menu.label)}`)} ${letter}`.trim();
}

function menuRows(menus: readonly PainterMenu[], name: string): HelpRow[] {
  return menus
    .filter((menu) => bareLabel(menu) === name)
    .flatMap((menu) => menu.items.map((item): HelpRow => [keysTo(item, menu), item.summary]));
}

export function keyRows(commands: readonly PainterCommand[]): HelpRow[] {
  return commands.flatMap(({key, summary}): HelpRow[] => (key ? [[keyName(key), summary]] : []));
}

const canvas: Topic = {
  title: 'The canvas',
  text: 'Type labels anywhere. Alt-F, then A, adds a field at the cursor. Where Alt does not work, press Esc, then the letter.',
  rows: [
    ['Arrows', 'Move the cursor'],
    ['Shift-arrows', 'Select a block to cut, copy, box or colour'],
    ['Tab', 'Goes to the next field'],
    ['Insert', 'Switches between OVR and INS'],
    ['Ctrl-Z', 'Takes back the last change'],
    ['Ctrl-S', 'Saves the file'],
    ['F5', 'Tries the screen'],
    ['F7, F8', "Show an application's procedures, and its tables"],
    ['Alt-C', 'Generates the program'],
    ['F10', 'Goes to the menu bar'],
    ['Ctrl-P', 'Finds any command by name'],
    ['Alt-Q', 'Quits'],
  ],
};

const move: Topic = {
  title: 'Moving',
  text: 'Nothing changes until you put it down. It cannot stay on another field.',
  rows: [
    ['Arrows', 'Move it by one cell'],
    ['Tab', 'Puts a block in front of the text, or behind it'],
    ['Enter', 'Puts it down'],
    ['Esc', 'Puts it back'],
  ],
};

function selectionTopic({rows, cols}: CanvasArea, menus: readonly PainterMenu[]): Topic {
  return {
    title: 'The selection',
    text: `It is ${cols} wide and ${rows} high. Shift-arrows change it, and Esc drops it. Block commands take the fields inside it too.`,
    rows: [...menuRows(menus, 'Edit'), ...menuRows(menus, 'Draw')],
  };
}

function fieldTopic(field: Field, menus: readonly PainterMenu[]): Topic {
  return {
    title: `The field ${field.name}`,
    text: `The field under the cursor is the selected one. This is ${describeField(field)}.`,
    rows: [['Enter', 'Changes the field'], ...menuRows(menus, 'Field')],
  };
}

function menuTopic(painter: Painter, place: MenuFocus, menus: readonly PainterMenu[]): Topic {
  const menu = menus[place.menu] as PainterMenu;
  const command = menu.command ?? menu.items[place.item ?? -1];
  const rows = menu.items.map((item): HelpRow => [bareLabel(item), item.summary]);
  if (!command) {
    const text = 'Enter opens this menu. Left and Right go to the others, and Esc goes back.';
    return {title: `The ${bareLabel(menu)} menu`, text, rows};
  }
  const dimmed = command.applies?.(painter) === false ? ' It does not apply just now.' : '';
  return {
    title: menu.command ? bareLabel(menu) : `${bareLabel(menu)} > ${bareLabel(command)}`,
    text: `${command.summary}.${dimmed}\nFrom the canvas: ${keysTo(command, menu)}`,
    rows,
  };
}

function howToFill(box: Box): string {
  if (box.kind === 'check') return 'Space switches it.';
  if (box.kind !== 'choice')
    return 'Typing replaces a highlighted value. Ctrl-U empties it. Ctrl-A, E, K and W work as in a shell.';
  const choices = box.choices.map(({label}) => label.replaceAll(/\s+/g, ' ')).join(', ');
  return `Space, Left, Right or a first letter picks one of: ${fit(choices, 140)}.`;
}

function dialogTopic(dialog: Dialog<Painter>): Topic {
  const {title, help, list} = dialog.form;
  const buttons = buttonsOf(dialog);
  const boxes = boxesOf(dialog);
  const focused = boxes[dialog.focus];
  const entered = buttons[dialog.focus - boxes.length] ?? buttons[0];
  const rows: HelpRow[] = [];
  if (focused?.hint && help) rows.push([title, help]);
  if (list) rows.push(['Up, Down', 'Move in the list']);
  if (entered) rows.push(['Enter', `Presses ${bareLabel(entered)}`]);
  rows.push(['Esc', 'Closes the dialog'], ['Tab', 'Goes to the next box or button']);
  for (const button of buttons) {
    const letter = hotLetter(button.label);
    const keys = [letter && `alt+${letter}`, button.key].flatMap((key) =>
      key ? keyName(key) : [],
    );
    if (keys.length > 0) rows.push([keys.join(', '), `Presses ${bareLabel(button)}`]);
  }
  for (const box of boxes) {
    const hint = hintOf(box, dialog.values);
    if (box !== focused && hint && applies(box, dialog.values)) rows.push([box.label, hint]);
  }
  const text = [hintOf(focused, dialog.values) ?? help, focused && howToFill(focused)]
    .filter(Boolean)
    .join('\n');
  return {title: focused ? `${title}, ${focused.label}` : title, text, rows};
}

export function topicOf(painter: Painter, menus: readonly PainterMenu[]): Topic {
  const dialog = painter.dialogs.at(-1);
  if (dialog) return dialogTopic(dialog);
  if (painter.menu) return menuTopic(painter, painter.menu, menus);
  if (painter.moving) return move;
  const selection = selectedArea(painter.editor);
  if (selection) return selectionTopic(selection, menus);
  const field = selectedField(painter.editor);
  return field ? fieldTopic(field, menus) : canvas;
}
