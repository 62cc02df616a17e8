// These commands work on screens and blocks, and arrange and draw. commands.ts puts them in their
// menus.
import {extendTo, selectArea, targetOf, usedArea} from '../../editor/area.ts';
import {centre} from '../../editor/carry.ts';
import {copy, cut, eraseBlock, pasteClipboard} from '../../editor/clipboard.ts';
import {boxSelection, drawLine, drawShadow} from '../../editor/drawing.ts';
import type {LineStyle} from '../../editor/line-art.ts';
import {deleteRows, insertRow} from '../../editor/rows.ts';
import {deleteScreen, goToScreen, restack} from '../../editor/screens.ts';
import {screenOf, type Editor} from '../../editor/state.ts';
import {controlTypes} from '../../model/screen/field-kinds.ts';
import {isBoxed} from '../../model/screen/screen.ts';
import {plainLabel} from '../../model/screen/label.ts';
import {chooseAlignment, chooseSpacing, listFields} from './dialogs/arrange.ts';
import {edit, type PainterCommand} from './command.ts';
import {chooseColor, chooseFill, insertCharacter, insertPicture} from './dialogs/draw.ts';
import {editEndKeys} from './dialogs/end-key-editor.ts';
import {addControl} from './dialogs/field-commands.ts';
import {editMenus} from './dialogs/menu-editor.ts';
import {editWizard} from './dialogs/wizard-editor.ts';
import {startBlockMove} from './move.ts';
import * as dialogs from './dialogs/screens.ts';
import type {Painter} from './state.ts';
import {editWindow} from './dialogs/window-form.ts';

const terminalCols = 80;

const hasSelection = ({editor}: Painter): boolean => editor.anchor !== undefined;
const hasTarget = ({editor}: Painter): boolean => targetOf(editor) !== undefined;
const hasScreens = ({editor}: Painter): boolean => editor.file.screens.length > 1;
const startMarking = (editor: Editor): Editor => ({
  ...extendTo(editor, editor.cursor.row, editor.cursor.col),
  isMarking: true,
});

/** A screen that fills the terminal is centred for the usual 80 columns. */
function visibleCols(editor: Editor): number {
  const screen = screenOf(editor);
  return isBoxed(screen) ? screen.cols : Math.min(screen.cols, terminalCols);
}

function lineStyleCommand(label: string, lineStyle: LineStyle): PainterCommand {
  return {
    label,
    summary: `Draws ${lineStyle} lines from now on`,
    run: edit((editor) => ({...editor, lineStyle}), `${plainLabel(label)} from now on.`),
    isChecked: ({editor}) => editor.lineStyle === lineStyle,
  };
}

// prettier-ignore
export const screenCommands: PainterCommand[] = [
  {label: '&Merge…', run: dialogs.mergeFile, summary: "Adds all that another file holds"},
  {label: 'Ne&w screen…', run: dialogs.newScreen, summary: 'Adds a screen to the file'},
  {label: '&Go to screen…', key: 'ctrl+g', run: dialogs.chooseScreen, summary: "Lists the file's screens"},
  {label: 'Ne&xt screen', key: 'f6', run: edit((editor) => goToScreen(editor, editor.screenIndex + 1)),
    applies: hasScreens, summary: 'Goes to the next screen'},
  {label: 'Re&name screen…', run: dialogs.askScreenName, summary: 'Renames this screen, in links too'},
  {label: 'C&opy screen…', run: dialogs.copyScreen, summary: 'Adds a copy of this screen'},
  {label: '&Delete screen', run: edit(deleteScreen, 'Deleted. Ctrl-Z brings it back.'), applies: hasScreens,
    summary: 'Takes this screen out of the file'},
  {label: 'Wi&zard…', run: (painter) => editWizard(painter), summary: 'Makes screens the pages of one read',
    topics: 'page pages back next'},
];

// prettier-ignore
export const blockCommands: PainterCommand[] = [
  {label: 'Cu&t', key: 'ctrl+x', run: edit(cut), applies: hasTarget, summary: 'Cuts the selection or the field'},
  {label: '&Copy', key: 'ctrl+c', run: edit(copy, 'Copied. Ctrl-V pastes.'), applies: hasTarget,
    summary: 'Copies the selection or the field'},
  {label: '&Paste', key: 'ctrl+v', run: edit(pasteClipboard), applies: ({editor}) => !!editor.clipboard,
    summary: 'Pastes at the cursor'},
  {label: '&Erase', run: edit(eraseBlock), applies: hasTarget, summary: 'Erases the selection and its fields'},
  {label: '&Move block', run: startBlockMove, applies: hasTarget, summary: 'Moves the selection with the arrows'},
  {label: 'Centre &horizontally', run: edit((editor) => centre(editor, visibleCols(editor))),
    summary: 'Centres the selection or the row'},
  {label: '&Select', run: edit(startMarking), summary: 'Selects with the arrows alone'},
  {label: 'Select &all', key: 'ctrl+a', run: edit((editor) => selectArea(editor, usedArea(screenOf(editor)))),
    summary: 'Selects all that is painted'},
  {label: 'Insert ro&w', key: 'ctrl+n', run: edit(insertRow), summary: 'Inserts an empty row'},
  {label: '&Delete row', key: 'ctrl+k', run: edit(deleteRows), summary: 'Deletes the row, or the selected ones'},
  {label: '&Keep as a clip…', run: dialogs.askClipName, applies: hasTarget, summary: 'Keeps the selection in the file'},
  {label: 'C&lips…', run: (painter) => dialogs.showClips(painter), summary: 'Pastes or deletes a kept block'},
];

// prettier-ignore
export const arrangeCommands: PainterCommand[] = [
  {label: 'Add c&ontrol…', run: addControl, summary: 'Adds a checkbox, list, button and so on',
    topics: controlTypes.join(' ')},
  {label: '&List…', run: (painter) => listFields(painter), summary: 'Changes the order of prompting'},
  {label: 'Ali&gn…', run: chooseAlignment, applies: hasSelection, summary: 'Lines up the selected fields'},
  {label: '&Space…', run: chooseSpacing, applies: hasSelection, summary: 'Makes a row, column or grid of them'},
  {label: 'Men&us…', run: (painter) => editMenus(painter), summary: "Designs the screen's pull-down menus"},
  {label: 'End &keys…', run: (painter) => editEndKeys(painter), summary: 'Adds keys that end the read'},
];

// prettier-ignore
export const drawCommands: PainterCommand[] = [
  {label: '&Box', run: edit(boxSelection), applies: hasSelection, summary: "Draws a box on the selection's edge"},
  {label: '&Line', run: edit(drawLine), applies: hasSelection, summary: 'Draws from corner to corner of it'},
  lineStyleCommand('&Single lines', 'single'),
  lineStyleCommand('&Double lines', 'double'),
  lineStyleCommand('&Rounded lines', 'rounded'),
  {label: 'S&hadow', run: edit(drawShadow), applies: hasSelection, summary: 'Gives the selection a shadow'},
  {label: '&Fill…', run: chooseFill, applies: hasSelection, summary: 'Fills the selection with a character'},
  {label: '&Colour…', run: chooseColor, summary: 'Colours the selection, field or pen'},
  {label: 'Ch&aracter…', run: insertCharacter, summary: 'Picks a character that has no key'},
  {label: '&Picture…', run: insertPicture, summary: 'Brings in ANSI art at the cursor'},
  {label: '&Window…', run: editWindow, summary: 'Sets kind, size, frame, title and more',
    topics: 'dialog alert modal centred startup autoskip shadow'},
  {label: 'Screen to fron&t', run: edit((editor) => restack(editor, 'front'), 'It now opens in front of the others.'),
    applies: hasScreens, summary: 'Stacks this screen above the others'},
  {label: 'Screen to bac&k', run: edit((editor) => restack(editor, 'back'), 'It now opens behind the others.'),
    applies: hasScreens, summary: 'Stacks this screen below the others'},
];
