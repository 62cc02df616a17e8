// These dialogs choose a colour, a character, a fill or a picture.
import {nothingSelected, selectedArea} from '../../../editor/area.ts';
import {blockOfScreen, pasteBlock} from '../../../editor/clipboard.ts';
import {fillSelection, recolor, type Recoloring} from '../../../editor/drawing.ts';
import {screenOf, type Editor, type EditorResult} from '../../../editor/state.ts';
import {typeCharacter} from '../../../editor/typing.ts';
import {colorText, screenStyle, styleOver} from '../../../model/text/color.ts';
import {findScreen} from '../../../model/screen/screen.ts';
import {colors} from '../../../model/text/style.ts';
import {isPrintable} from '../../../model/text/width.ts';
import {choicesFrom} from '../../dialog/keyed-values.ts';
import type {Box, DialogEntry, BoxValues} from '../../dialog/types.ts';
import {objectionTo} from '../attempt.ts';
import {pickFile} from '../files/file-picker.ts';
import {okAndCancel, acceptOrObject} from './forms.ts';
import {accept, openDialog, say, type Painter} from '../state.ts';

const table = `
░ light shade|▒ medium shade|▓ dark shade|█ full block|▀ upper half block|▄ lower half block
▌ left half block|▐ right half block|■ square|· middle dot|• bullet|○ circle|● filled circle
◆ diamond|► pointer right|◄ pointer left|▲ pointer up|▼ pointer down|→ arrow right|← arrow left
↑ arrow up|↓ arrow down|↔ arrow across|↕ arrow up and down|↵ arrow enter|✓ check mark|✗ cross mark
★ star|☺ smiling face|♥ heart|♣ club|♠ spade|♪ note|☼ sun|⌂ house|§ section|¶ paragraph
© copyright|® registered|™ trade mark|° degree|± plus or minus|× times|÷ divided by|≤ at most
≥ at least|≈ about|≠ not equal|√ root|∞ infinity|² squared|½ half|¼ quarter|µ micro|π pi|Ω omega
€ euro|£ pound|¥ yen|¢ cent|« quote left|» quote right|… ellipsis|– dash|¿ question upside down
─ line across|│ line down|┌ line top left|┐ line top right|└ line bottom left|┘ line bottom right
├ line tee left|┤ line tee right|┬ line tee top|┴ line tee bottom|┼ line cross
═ double across|║ double down|╔ double top left|╗ double top right|╚ double bottom left
╝ double bottom right|╠ double tee left|╣ double tee right|╦ double tee top|╩ double tee bottom
╬ double cross|╭ rounded top left|╮ rounded top right|╰ rounded bottom left|╯ rounded bottom right`;

const namedCharacters: readonly (readonly [char: string, name: string])[] = table
  .trim()
  .split(/[|\n]/)
  .map((entry) => [entry.charAt(0), entry.slice(2)]);

function colorBox(id: string, label: string): Box {
  const choices = [
    {value: 'keep', label: 'Unchanged'},
    {value: '', label: "Screen's own"},
    ...choicesFrom(colors),
  ];
  return {
    kind: 'choice',
    id,
    label,
    choices,
    hint: 'Left and Right step through the 16 colours. A letter jumps.',
  };
}

export function chooseColor(painter: Painter): Painter {
  const recoloring = ({foreground, background}: BoxValues): Recoloring =>
    ({foreground: foreground || undefined, background: background || undefined}) as Recoloring;
  const chosen = (values: BoxValues): string =>
    colorText(
      Object.fromEntries(
        Object.entries(recoloring(values)).filter(([, color]) => color !== 'keep'),
      ),
    );
  const apply = (editor: Editor, values: BoxValues): EditorResult => {
    const outcome = recolor(editor, recoloring(values));
    const isPen = 'color' in outcome && outcome.color !== editor.color;
    return isPen
      ? {
          ...outcome,
          note: `What you paint next is ${outcome.color || 'in the colour that is there'}.`,
        }
      : outcome;
  };
  return openDialog(
    painter,
    {
      title: 'Colour',
      boxes: [colorBox('foreground', 'Text'), colorBox('background', 'Background')],
      sample: (values) => [
        {
          text: '   Sample text   ',
          style: styleOver(chosen(values), screenStyle(screenOf(painter.editor))),
        },
      ],
      buttons: okAndCancel((editor, {values}) => apply(editor, values)),
    },
    {foreground: 'keep', background: 'keep'},
  );
}

/** A character is found by its name, by its code such as U+2665, or by itself. */
function charactersFor({find = ''}: BoxValues): DialogEntry[] {
  const code = /^u\+([\da-f]{2,5})$/i.exec(find.trim())?.[1];
  const given = code
    ? String.fromCodePoint(parseInt(code, 16))
    : [...find].length === 1
      ? find
      : '';
  const words = find.toLowerCase().split(/\s+/);
  const named = namedCharacters.filter(([, name]) => words.every((word) => name.includes(word)));
  return [...(given && isPrintable(given) ? [[given, 'as typed']] : []), ...named].map(
    ([char = '', name]) => ({
      value: char,
      label: `${char}  ${name}`,
      detail: `U+${char.codePointAt(0)!.toString(16).toUpperCase().padStart(4, '0')}`,
    }),
  );
}

function pickCharacter(
  painter: Painter,
  title: string,
  use: (editor: Editor, char: string) => EditorResult,
): Painter {
  return openDialog(painter, {
    title,
    boxes: [{kind: 'text', id: 'find', label: 'Find'}],
    list: charactersFor,
    buttons: okAndCancel((editor, {entry}) =>
      entry
        ? use(editor, entry.value)
        : {objection: 'Type a name, a character, or a code such as U+2665.'},
    ),
  });
}

export function insertCharacter(painter: Painter): Painter {
  return pickCharacter(painter, 'Character', (editor, char) =>
    typeCharacter({...editor, last: undefined}, char),
  );
}

export function chooseFill(painter: Painter): Painter {
  return selectedArea(painter.editor)
    ? pickCharacter(painter, 'Fill', fillSelection)
    : accept(painter, nothingSelected);
}

export function insertPicture(painter: Painter): Painter {
  return pickFile(painter, {
    title: 'Picture',
    pattern: /\.(ans|ansi|ice|asc|nfo|txt)$/i,
    async pick(host, path) {
      try {
        const {file, notes} = await (await import('../../../importers/index.ts')).importFile(path);
        const told = notes.length > 0 ? say(host, notes.slice(0, 2).join('\n')) : host;
        return acceptOrObject(
          told,
          pasteBlock(host.editor, blockOfScreen(findScreen(file))),
          'name',
        );
      } catch (error) {
        return objectionTo(error, 'name');
      }
    },
  });
}
