// Keys edit the text in a dialog's box here.
import {clusterEnd, clusterStart} from '../../model/text/cluster.ts';
import type {KeyboardEvent} from '../../model/event.ts';
import {isPrintable} from '../../model/text/width.ts';
import type {BoxCaret} from './types.ts';
import {asOneWord, shellStep} from '../../model/text/shell-keys.ts';

export type EditedText = Readonly<{value: string; caret: BoxCaret}>;

export function selectAll(value: string): BoxCaret {
  return {index: [...value].length, selected: value !== ''};
}

/** The result is undefined for a key that does not edit text. */
export function editLine(
  {value, caret}: EditedText,
  event: KeyboardEvent,
  isSecret = false,
): EditedText | undefined {
  const chars = [...value];
  const {index, selected} = caret;
  const moveTo = (to: number): EditedText => ({value, caret: {index: to, selected: false}});
  const replace = (from: number, to: number, added: string[] = []): EditedText => {
    const [before, after] = selected ? [[], []] : [chars.slice(0, from), chars.slice(to)];
    const next = {index: before.length + added.length, selected: false};
    return {value: [...before, ...added, ...after].join(''), caret: next};
  };
  if (event.type !== 'key') {
    const text = event.text.replace(/\n+$/, '').replaceAll(/[\n\t]/g, ' ');
    return replace(index, index, [...text].filter(isPrintable));
  }
  const step = shellStep(event.key, isSecret ? asOneWord(chars) : chars, index);
  if (step?.erases) return replace(Math.min(index, step.to), Math.max(index, step.to));
  if (step) return moveTo(step.to);
  const [left, right] = [clusterStart(chars, Math.max(0, index - 1)), clusterEnd(chars, index)];
  const actions: Record<string, (() => EditedText) | undefined> = {
    left: () => moveTo(left),
    right: () => moveTo(right),
    home: () => moveTo(0),
    end: () => moveTo(chars.length),
    backspace: () => replace(left, index),
    delete: () => replace(index, right),
    'ctrl+u': () => replace(0, chars.length),
  };
  return actions[event.key]?.();
}
