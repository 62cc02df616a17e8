// This dialog sets a screen's kind, frame and position as a window.
import {usedArea} from '../../../editor/area.ts';
import {firstProblem, tryScreen} from '../../../editor/checked.ts';
import {moveTo} from '../../../editor/cursor.ts';
import {isRefusedEdit, screenOf, type Editor, type EditorResult} from '../../../editor/state.ts';
import {screenSchema} from '../../../model/screen/schema.ts';
import {defaultsOfScreen} from '../../../model/screen/screen.ts';
import {alertIcons, frames, screenKinds, type Screen} from '../../../model/screen/types.ts';
import {choicesFrom, readKeys, valuesOfKeys, withOffSpelled} from '../../dialog/keyed-values.ts';
import {isObjection} from '../../dialog/state.ts';
import type {Box, Objection, BoxValues} from '../../dialog/types.ts';
import {linksHint} from './key-boxes.ts';
import {whenBox} from './wizard-editor.ts';
import {isPage} from '../../../model/screen/wizard.ts';
import {okAndCancel} from './forms.ts';
import {openDialog, type Painter} from '../state.ts';

const isPlaced = (values: BoxValues): boolean => !values.center;

// prettier-ignore
const boxes: Box[] = [
  {kind: 'choice', id: 'kind', label: 'Kind', choices: choicesFrom(screenKinds), hint: 'W window, D dialog, A alert.'},
  {kind: 'choice', id: 'icon', label: 'Icon', beside: true, choices: choicesFrom(alertIcons),
    applies: ({kind}) => kind === 'alert', hint: 'S stop, N note, C caution.'},
  {kind: 'text', id: 'title', label: 'Title', hint: 'Stands on the top of the frame.'},
  {kind: 'choice', id: 'frame', label: 'Frame', choices: choicesFrom(frames),
    hint: 'With no frame, place or centring, the screen fills the terminal.'},
  {kind: 'check', id: 'shadow', label: 'Shadow', beside: true, hint: 'Below the frame and to its right.'},
  {kind: 'text', id: 'rows', label: 'Rows', hint: 'Inside the frame: up to 200.'},
  {kind: 'text', id: 'cols', label: 'Columns', beside: true, hint: 'Inside the frame: up to 250.'},
  {kind: 'check', id: 'center', label: 'Centred', hint: 'In the middle of the terminal.'},
  {kind: 'text', id: 'top', label: 'Top', beside: true, applies: isPlaced, hint: "The terminal's row of the outer corner."},
  {kind: 'text', id: 'left', label: 'Left', beside: true, applies: isPlaced, hint: "The terminal's column of the outer corner."},
  {kind: 'check', id: 'modal', label: 'Modal', hint: 'The screens below wait until it is closed.'},
  {kind: 'check', id: 'startup', label: 'Opens at start-up', beside: true, hint: 'Opens when the program starts.'},
  {kind: 'text', id: 'color', label: 'Colour', hint: 'Such as: black on lightgray'},
  {kind: 'choice', id: 'enter', label: 'Enter', choices: choicesFrom(['submit', 'next']),
    hint: 'Enter submits, or goes to the next field and submits from the last.'},
  {kind: 'choice', id: 'check', label: 'Check', beside: true, choices: choicesFrom(['on-enter', 'on-leave']),
    hint: 'Whether a field is also checked on leaving it.'},
  {kind: 'check', id: 'autoskip', label: 'Autoskip', beside: true, hint: 'A full field moves the cursor on.'},
  {kind: 'text', id: 'on_open', label: 'On open', hint: linksHint},
  {kind: 'text', id: 'on_close', label: 'On close', hint: linksHint},
];

/**
 * A new kind brings its default frame and colours. A screen of the default size that gets a frame
 * shrinks to fit what is painted.
 */
function adjuster(screen: Screen): (values: BoxValues, before: BoxValues) => BoxValues {
  const used = usedArea(screen);
  const fitted = {
    rows: String(Math.max(8, Math.min(200, used.rows + 1))),
    cols: String(Math.max(40, Math.min(250, used.cols + 2))),
  };
  return (changed, before) => {
    const kind = changed.kind as Screen['kind'];
    const {modal, center, shadow, frame, color, icon = ''} = defaultsOfScreen({kind});
    const values =
      kind === before.kind
        ? changed
        : {...changed, ...valuesOfKeys({modal, center, shadow, frame, color, icon})};
    const isWhole = values.rows === '50' && values.cols === '100';
    return isWhole && values.frame !== 'none' && before.frame === 'none'
      ? {...values, ...fitted}
      : values;
  };
}

function apply(editor: Editor, values: BoxValues): EditorResult | Objection {
  const {text, fields, colors, menus, end_keys, rows, cols} = screenOf(editor);
  const place: BoxValues = values.center ? {top: '', left: ''} : {};
  const keys = readKeys(screenSchema, {...withOffSpelled(values, boxes), ...place}, boxes);
  if (isObjection(keys)) return keys;
  const screen = {
    ...defaultsOfScreen(keys),
    rows,
    cols,
    ...keys,
    text,
    fields,
    colors,
    menus,
    end_keys,
  };
  const used = usedArea(screen);
  if (used.rows > screen.rows || used.cols > screen.cols) {
    const objection = `What is painted takes ${used.rows} rows and ${used.cols} columns. Move it, or keep the room.`;
    return {objection, box: used.rows > screen.rows ? 'rows' : 'cols'};
  }
  const problem = firstProblem(editor, screen);
  if (problem) return {objection: problem.message, box: String(problem.path[0])};
  const outcome = tryScreen(editor, screen);
  return isRefusedEdit(outcome) ? outcome : moveTo(outcome, editor.cursor.row, editor.cursor.col);
}

export function editWindow(painter: Painter): Painter {
  const screen = screenOf(painter.editor);
  const shown = isPage(painter.editor.file, screen.name) ? [...boxes, whenBox] : boxes;
  const buttons = okAndCancel((editor, {values}) => apply(editor, values));
  return openDialog(
    painter,
    {title: `Window of ${screen.name}`, width: 62, boxes: shown, adjust: adjuster(screen), buttons},
    valuesOfKeys(screen),
  );
}
