// The size and looks of the fields that are not typed into as one line.
import {colors} from '../text/style.ts';
import {controlTypes, type Field} from './types.ts';
import {textWidth} from '../text/width.ts';

type Shape = Pick<
  Partial<Field>,
  | 'type'
  | 'label'
  | 'choices'
  | 'length'
  | 'editable'
  | 'min'
  | 'max'
  | 'event'
  | 'call'
  | 'on_select'
> & {name?: string};

const longestList = 5;
const memo = {length: 1000, width: 40, height: 4};
const slider = {min: '0', max: '100', width: 24};

export function isControl({type}: Pick<Shape, 'type'>): boolean {
  return type !== undefined && (controlTypes as readonly unknown[]).includes(type);
}

export function hasChoices({type}: Pick<Shape, 'type'>): boolean {
  return type === 'radio' || type === 'cycle' || type === 'list';
}

/** In a label, "&" comes before the hot letter, and "&&" is one "&". */
export function plainLabel(label: string): string {
  return label.replaceAll(/&([^\s])/gu, '$1');
}

export function hotLetter(label = ''): string | undefined {
  return /&([^\s])/u.exec(label.replaceAll('&&', ''))?.[1]?.toLowerCase();
}

/** What shows before the hot letter, if the label has one. */
export function beforeHotLetter(label: string): string | undefined {
  const before = /^(?:&&|&(?=\s)|[^&])*(?=&[^\s&])/u.exec(label)?.[0];
  return before && plainLabel(before);
}

/** The key that reaches a field: its own, or Alt with its label's hot letter. */
export function hotKeyOf({key, label}: {key?: string; label?: string}): string | undefined {
  return key ?? (hotLetter(label) && `alt+${hotLetter(label)}`);
}

/** The cells that a label takes beside a field's `width`. A button's lies within it. */
export function labelCells({type, label}: Pick<Shape, 'type' | 'label'>): number {
  return label === undefined || type === 'button' ? 0 : textWidth(plainLabel(label)) + 1;
}

export function longestChoice({choices = []}: Pick<Shape, 'choices'>): number {
  return choices.reduce((most, choice) => Math.max(most, textWidth(choice)), 1);
}

/** What a control's keys mean when they are left out. */
export function controlDefaults(field: Shape): Partial<Field> {
  const longest = longestChoice(field);
  const count = field.choices?.length || 1;
  const caption = plainLabel(field.label ?? field.name ?? '');
  switch (field.type) {
    case 'checkbox':
      return {length: 1, width: 3};
    case 'radio':
      return {length: longest, width: longest + 4, height: count};
    case 'cycle':
      return {length: longest, width: longest + 4};
    case 'list': {
      const length = Math.max(longest, field.editable ? 20 : 1);
      return {
        length,
        width: length + 2,
        height: Math.min(count, longestList) + (field.editable ? 1 : 0),
      };
    }
    case 'slider': {
      const length = Math.max((field.min ?? slider.min).length, (field.max ?? slider.max).length);
      return {...slider, length, step: 1};
    }
    case 'palette':
      return {length: longestChoice({choices: colors}), width: 2 * colors.length};
    case 'memo':
      return {...memo, width: Math.min(memo.width, field.length ?? Infinity)};
    case 'button': {
      const ending = /^cancel$/i.test(caption) ? 'cancel' : 'accept';
      return {
        length: 1,
        width: textWidth(caption) + 4,
        end: (field.event ?? field.call ?? field.on_select) ? 'none' : ending,
      };
    }
    default:
      return {};
  }
}
