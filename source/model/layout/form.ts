// A form that has not been painted gets its screen from here.
import {isButton, isNumberLine, takesKey} from '../screen/field-kinds.ts';
import type {WrittenField} from '../screen/field-keys.ts';
import {completeField} from '../screen/field.ts';
import {fit} from '../text/fit.ts';
import {limits} from '../limits.ts';
import {freshName} from '../screen/names.ts';
import {completeScreen} from '../screen/screen.ts';
import type {Screen, ScreenFile} from '../screen/types.ts';
import {textWidth} from '../text/width.ts';
import {tableOf, type Procedure} from '../app/application.ts';
import type {Unplaced} from './column-field.ts';
import {realName} from '../app/dictionary.ts';
import {formLinesOf, type FormLine} from './form-lines.ts';
import {wordsOf} from '../app/named.ts';
import {phrase} from '../locale/phrase.ts';
import {localeOf, type Locale} from '../locale/locale.ts';
import {plainLabel} from '../screen/label.ts';

/** This much fits inside a frame and its margins, on a terminal of 80 by 24. */
const inSight = {rows: 19, cols: 72};
const margin = 2;
const mostRows = limits.rows - 16;
const narrowest = 44;
const leastRelated = 6;
const widestNumber = 20;

type FormBlock = Readonly<{text: string[]; fields: WrittenField[]; cols: number}>;

const widthOf = (field: Unplaced): number => completeField({...field, row: 0, col: 0}).width;

function narrowed(field: Unplaced, room: number): Unplaced {
  return widthOf(field) > room ? {...field, width: room} : field;
}

/** A number stands at the right of its field, so fields that end together line their digits up. */
function endingAt(field: Unplaced, col: number, cells: number): Unplaced & {col: number} {
  const width = field.picture ? widthOf(field) : Math.min(cells, field.length!);
  return {...field, width, col: col + cells - width};
}

/**
 * The lines take two columns if only that keeps them in sight. Otherwise they take as few as can
 * be.
 */
function blockOf(lines: readonly FormLine[], top: number, rowsInSight: number): FormBlock {
  const isPaired = lines.length > rowsInSight && lines.length <= 2 * rowsInSight;
  const across = isPaired ? 2 : Math.max(1, Math.ceil(lines.length / mostRows));
  const down = Math.ceil(lines.length / across);
  const whole = isPaired ? inSight.cols + margin : limits.cols - margin;
  const room = Math.min(inSight.cols, Math.floor(whole / across) - margin);
  const text = Array<string>(top + down).fill('');
  const fields: WrittenField[] = [];
  let cols = 0;
  for (let start = 0; start < lines.length; start += down) {
    const [part, left] = [lines.slice(start, start + down), cols + margin];
    const labels = part.map(({label}) => fit(label, Math.floor(room * 0.4)));
    const col = left + Math.max(...labels.map(textWidth)) + 2;
    const numbers = part.map(({field}) => field).filter(isNumberLine);
    const numberCells = Math.min(
      Math.max(0, ...numbers.map(widthOf)),
      widestNumber,
      left + room - col,
    );
    for (const [index, {field, related}] of part.entries()) {
      const row = top + index;
      text[row] += ' '.repeat(left - textWidth(text[row]!)) + labels[index]!;
      // In two columns, a foreign key leaves the room to its related text.
      const isLinedUp =
        isNumberLine(field) && widthOf(field) <= numberCells && !(related && across > 1);
      const sized = isLinedUp
        ? endingAt(field, col, numberCells)
        : {...narrowed(field, left + room - col), col};
      const own = {...sized, row};
      const beside = own.col + widthOf(own) + 2;
      const spare = left + room - beside;
      fields.push(own);
      if (related && spare >= leastRelated)
        fields.push({...narrowed(related, spare), row, col: beside, color: 'blue'});
      cols = Math.max(cols, fields.at(-1)!.col + widthOf(fields.at(-1)!));
    }
  }
  return {text, fields: fields.slice(0, limits.fields - 8), cols: cols + margin};
}

function buttonRow(row: number, buttons: readonly Unplaced[], col = margin): WrittenField[] {
  return buttons.map((button) => {
    const placed = {...button, type: 'button', row, col} as const;
    col += widthOf(placed) + 1;
    return placed;
  });
}

/** A child has its list and buttons on top, and one record's fields and buttons below. */
function childBlockOf(locale: Locale, lines: readonly FormLine[]): FormBlock {
  const height = Math.max(6, Math.min(11, inSight.rows - 4 - lines.length));
  const {text, fields, cols} = blockOf(lines, height + 3, inSight.rows - 3 - height);
  const list = {name: 'Records', type: 'list', browse: true, row: 0, col: margin} as const;
  return {
    text,
    cols: Math.max(cols, inSight.cols + 2 * margin),
    fields: [
      {...list, width: inSight.cols, height},
      ...buttonRow(height + 1, [
        {name: 'Insert', label: phrase(locale, 'button_insert'), call: 'insert'},
        {name: 'Change', label: phrase(locale, 'button_change'), call: 'change'},
        {name: 'Delete', label: phrase(locale, 'button_delete'), call: 'delete'},
        {name: 'OK', label: phrase(locale, 'button_ok')},
        {
          name: 'Cancel',
          label: plainLabel(phrase(locale, 'button_cancel')).replaceAll('&', '&&'),
          end: 'cancel',
        },
      ]),
      ...fields,
      ...buttonRow(text.length + 1, [
        {name: 'Save', label: phrase(locale, 'button_save'), call: 'save'},
        {name: 'Exit', label: phrase(locale, 'button_exit'), end: 'cancel'},
      ]),
    ],
  };
}

/** A column's own field keeps its name, and any other field with that name is renamed. */
function namedApart(fields: readonly WrittenField[]): WrittenField[] {
  const isOwn = ({column, type}: WrittenField): boolean =>
    !column && !isButton({type}) && !takesKey({type}, 'browse');
  const taken = fields.filter(isOwn).map(({name}) => name);
  return fields.map((field) => {
    if (isOwn(field)) return field;
    taken.push(freshName(field.name, taken));
    return {...field, name: taken.at(-1)!};
  });
}

export function formScreenOf(file: ScreenFile, procedure: Procedure): Screen {
  const {name, template, title} = procedure;
  const table = tableOf(file, procedure);
  const lines = formLinesOf(file, procedure).slice(0, limits.fields);
  const isChild = template === 'child';
  const {text, fields, cols} = isChild
    ? childBlockOf(localeOf(file), lines)
    : blockOf(lines, 1, inSight.rows);
  const heading = title ?? wordsOf(table ? realName(table) : name);
  return completeScreen({
    name,
    kind: 'dialog',
    title: fit(heading, inSight.cols),
    cols: Math.max(cols, narrowest, Math.min(textWidth(heading), inSight.cols) + 2 * margin),
    ...(isChild && {rows: text.length + 2}),
    text: text.join('\n'),
    fields: namedApart(fields),
  });
}
