// These commands cut, copy and paste. A clip is a block that is kept in the file under a name.
import {colorText, pairOf, screenStyle} from '../model/text/color.ts';
import {sameName} from '../model/screen/names.ts';
import {backgroundOf, foregroundOf} from '../model/text/style.ts';
import {namePattern, nameRule} from '../model/screen/schema-values.ts';
import type {Screen} from '../model/screen/types.ts';
import {adoptFields} from './adopt.ts';
import {deselect, fieldsInside, nothingSelected, selectedArea, targetOf, usedArea} from './area.ts';
import {copyBlock, eraseCells, mapArea, shifted, stampCells, type BlockLayer} from './block.ts';
import {limitRefusal, tryScreen} from './checked.ts';
import {moveTo} from './cursor.ts';
import {change} from './history.ts';
import {isRefusedEdit, screenOf, type Editor, type EditorResult} from './state.ts';

/** Copies the selection, or else the field under the cursor without the text that it covers. */
function targetBlock(editor: Editor): Screen | undefined {
  const area = targetOf(editor);
  const block = area && copyBlock(screenOf(editor), area);
  return block && !editor.anchor ? {...block, text: [], colors: []} : block;
}

export function copy(editor: Editor): EditorResult {
  const clipboard = targetBlock(editor);
  return clipboard ? {...deselect(editor), clipboard} : nothingSelected;
}

export function eraseBlock(editor: Editor): EditorResult {
  const area = targetOf(editor);
  if (!area) return nothingSelected;
  const screen = screenOf(editor);
  const removed = new Set(fieldsInside(screen, area));
  const fields = screen.fields.filter((field) => !removed.has(field));
  const erased = {...(selectedArea(editor) ? eraseCells(screen, area) : screen), fields};
  const outcome = tryScreen(editor, erased, 'Something outside still uses a field in there. ');
  return isRefusedEdit(outcome) ? outcome : moveTo(outcome, area.row, area.col);
}

export function cut(editor: Editor): EditorResult {
  const erased = eraseBlock(editor);
  return isRefusedEdit(erased) ? erased : {...erased, clipboard: targetBlock(editor)};
}

/** Lays the block down with its corner at the cursor, whole or not at all. */
export function pasteBlock(
  editor: Editor,
  block: Screen,
  layer: BlockLayer = 'over',
): EditorResult {
  const screen = screenOf(editor);
  const {row, col} = selectedArea(editor) ?? editor.cursor;
  const {rows, cols} = usedArea(block);
  if (row + rows > screen.rows || col + cols > screen.cols) {
    const room = `${screen.rows - row} rows and ${screen.cols - col} columns`;
    return {
      refused: `Nothing was pasted: it takes ${rows} by ${cols}, and there are ${room} left.`,
    };
  }
  const placed = {...block, fields: block.fields.map((field) => shifted(field, row, col))};
  const hasCells = block.text.length + block.colors.length > 0 || block.fields.length === 0;
  const stamped = hasCells ? stampCells(screen, block, {row, col}, layer) : screen;
  const adopted = adoptFields(stamped, placed, editor.file);
  const outcome = tryScreen(editor, adopted.screen, 'Nothing was pasted. ');
  if (isRefusedEdit(outcome)) return outcome;
  const lost =
    adopted.dropped.length > 5 ? [...adopted.dropped.slice(0, 5), 'and more'] : adopted.dropped;
  const note =
    lost.length > 0 ? `Pasted, without what cannot work here: ${lost.join(', ')}.` : undefined;
  return {...moveTo(outcome, row, col), note};
}

export function pasteClipboard(editor: Editor): EditorResult {
  if (editor.clipboard) return pasteBlock(editor, editor.clipboard);
  return {refused: 'There is nothing to paste. Ctrl-C copies a block or a field.'};
}

/**
 * Makes a block of a whole screen. Each cell names its colours, so that the block looks the same on
 * a screen of another colour.
 */
export function blockOfScreen(screen: Screen): Screen {
  const area = usedArea(screen);
  const own = screenStyle(screen);
  const spelled = mapArea(screen, area, ({char, color}) => {
    const {foreground = foregroundOf(own), background = backgroundOf(own)} = pairOf(color);
    return {char, color: colorText({foreground, background})};
  });
  return copyBlock(spelled, area);
}

export function keepClip(editor: Editor, name: string): EditorResult {
  const block = targetBlock(editor);
  const {clips} = editor.file;
  if (!block) return nothingSelected;
  if (!namePattern.test(name)) return {refused: `A name must be ${nameRule}.`};
  if (clips.some((clip) => sameName(clip.name, name))) {
    return {refused: `Another clip is already named ${name}. Choose a new name.`};
  }
  const file = {...editor.file, clips: [...clips, {...block, name}]};
  return limitRefusal(file) ?? change(editor, file);
}

export function deleteClip(editor: Editor, index: number): Editor {
  return change(editor, {...editor.file, clips: editor.file.clips.toSpliced(index, 1)});
}
