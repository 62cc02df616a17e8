// This module presents a field as a Gooey control, with its type, conditions, values and choices.
import {pairOf} from '../../../model/text/color.ts';
import {colors, vgaColors, type Color} from '../../../model/text/style.ts';
import {fieldTypes, holdsTruth, kindOf} from '../../../model/screen/field-kinds.ts';
import {labelCells} from '../../../model/screen/field.ts';
import {fieldValues, type PropertyTable} from '../properties.ts';
import {uniqueNames, type GooeyControl, type GooeyItem} from './prototype.ts';

/** Each of the `names` gets one constant value. Most describe things that only a Macintosh had. */
export const fixed = <Value>(value: Value, names: string): PropertyTable<unknown, Value> =>
  Object.fromEntries(names.split(' ').map((name) => [name, () => value]));

/** The channels are values such as `RedTextColor`, each in the Macintosh's four hex digits. */
export function channels<Subject>(
  name: string,
  colorOf: (of: Subject) => Color,
): PropertyTable<Subject> {
  const hex = (color: Color, channel: number): string =>
    (vgaColors[colors.indexOf(color)]![channel]! * 0x101)
      .toString(16)
      .toUpperCase()
      .padStart(4, '0');
  return Object.fromEntries(
    ['Red', 'Green', 'Blue'].map((each, at) => [each + name, (of) => hex(colorOf(of), at)]),
  );
}

const is = (wanted: string) => (control: GooeyControl) => control.type === wanted;
const isTyped = (control: GooeyControl): boolean => !control.is_control || control.is_multiline;
const isStatic = (control: GooeyControl): boolean =>
  isTyped(control) && (control.display || control.formula !== null);
const inkOf = ({color}: GooeyControl): Color => pairOf(color ?? undefined).foreground ?? 'black';
const capital = (word: string): string => word[0]!.toUpperCase() + word.slice(1);

export const controlTypes = {
  ...Object.fromEntries(fieldTypes.map((type) => [capital(type), is(type)])),
  EditText: (control: GooeyControl) => isTyped(control) && !isStatic(control),
  StaticText: isStatic,
  Popup: is('cycle'),
  ScrollBar: is('slider'),
  Gauge: (control: GooeyControl) => control.has_track,
  ...fixed(false, 'Icon Sicn Picture Line HotRect Rectangle Plugin'),
} as PropertyTable<GooeyControl, boolean>;

const choicesOf = (control: GooeyControl): readonly string[] =>
  kindOf(control).choices ?? control.choices ?? [];

function valueOf(control: GooeyControl): number | string {
  const {initial, min, max, editable} = control;
  if (holdsTruth(control)) return Number(initial === 'true');
  if (control.has_choices) {
    return choicesOf(control).indexOf(initial ?? '') + 1 || Number(!editable);
  }
  const isZeroBarred = control.has_track && (Number(min) > 0 || Number(max) < 0);
  return whole(control.is_number ? (initial ?? (isZeroBarred ? min : null)) : null);
}

const whole = (text: string | null): string => String(BigInt(/^-?\d+/.exec(text ?? '')?.[0] ?? 0));
const isToggle = ({type}: GooeyControl): boolean => type === 'checkbox' || type === 'radio';
const isSelected = (control: GooeyControl): boolean =>
  control.choice === undefined ? valueOf(control) !== 0 : valueOf(control) === control.choice;

export const controlConditions: PropertyTable<GooeyControl, boolean> = {
  Default: ({name, worksheet}) =>
    worksheet.controls.find(({end}) => end === 'accept')?.name === name,
  NonGraphic: is('button'),
  MultipleLine: is('memo'),
  SingleLine: ({type, height}) => type !== 'memo' && height === 1,
  SpecialText: (control) => inkOf(control) !== 'black',
  StandardText: (control) => inkOf(control) === 'black',
  Selected: (control) => isToggle(control) && isSelected(control),
  Unselected: (control) => isToggle(control) && !isSelected(control),
  Dimmed: ({dimmed}) => dimmed,
  Hidden: ({hidden}) => hidden,
  ExitDialog: ({end, on_select}) =>
    (end ?? 'none') !== 'none' || (on_select ?? []).some((link) => /^close$/i.test(link)),
  HasLinks: ({on_select, on_deselect}) => Boolean(on_select?.length || on_deselect?.length),
  ...fixed(false, 'Graphic HotSpot Rectangle ClipPicture ResizePicture UserString GrayLine'),
  ...fixed(false, 'Global Plugin'),
};

export function styleText(isBold: boolean, isPascal: boolean): string {
  if (isPascal) return isBold ? '[bold]' : '[]';
  return isBold ? 'bold' : '0';
}

function alignmentOf({type}: GooeyControl): string {
  if (type === 'long' || type === 'double') return 'teJustRight';
  return type === 'button' ? 'teJustCenter' : 'teForceLeft';
}

export const controlValues: PropertyTable<GooeyControl> = {
  name: ({unique}) => unique,
  FullName: ({fullName}) => fullName,
  FieldName: ({name}) => name,
  ...channels('TextColor', inkOf),
  TextColor: inkOf,
  TextStyle: (control) => styleText(colors.indexOf(inkOf(control)) >= 8, control.isPascal),
  TextAlignment: alignmentOf,
  LeftPosition: ({col}) => col,
  TopPosition: ({row}) => row,
  RightPosition: ({col, width, type, label}) =>
    col + width + labelCells({type, label: label ?? undefined}),
  BottomPosition: ({row, height}) => row + height,
  Active: ({dimmed}) => !dimmed,
  ItemID: ({place}) => place,
  ID: ({resource}) => resource,
  PopupID: ({choice}) => choice ?? 0,
  NumColumns: ({type}) => (type === 'palette' ? colors.length : 0),
  Value: (control) =>
    control.type === 'radio' && control.choice ? Number(isSelected(control)) : valueOf(control),
  MinScroll: ({min}) => whole(min),
  MaxScroll: ({max}) => whole(max),
  StepScroll: ({step}) => step ?? 0,
  PageScroll: ({step}) => step ?? 0,
  ...fixed(12, 'TextSize'),
  ...fixed(1, 'LineWidth'),
  ...fixed(false, 'MakeHotSpot'),
  ...fixed(0, 'TextFont ShadowWidth StringID HMethod MenuID NormalID HilitedID'),
  ...fieldValues,
};

/** The control is repeated for each of its choices, with that choice beside it as a menu item. */
export function choicesAmong(
  types: string[],
  control: GooeyControl,
): (GooeyControl & {beside: GooeyItem[]})[] {
  const choices = types.includes(control.type) ? choicesOf(control) : [];
  return uniqueNames(choices).map((unique, index) => {
    const named = {unique, fullName: control.choice_labels?.[index] ?? choices[index]!};
    const radio = control.type === 'radio' && {...named, row: control.row + index, height: 1};
    const item = {...named, worksheet: control.worksheet, place: index + 1, command: 0};
    return {...control, ...radio, choice: index + 1, beside: [item]};
  });
}
