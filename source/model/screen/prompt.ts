// This file finds the words by which a person knows a field. entry/prompt.c does the same in C.
import {isLetter} from '../text/letters.ts';
import {toCells} from '../text/width.ts';
import {endOf} from './field.ts';
import {plainLabel} from './label.ts';
import {fieldsByRow} from './screen.ts';
import type {Field, Screen} from './types.ts';

/** Blanks, leaders, colons, arrows and lines stand around a prompt, and are no part of it. */
const filler = /[ !"$&'*+,\-./:;<=>?@[\\^_`{|}~\u00a0·»\u202f\u2190-\u21ff\u2500-\u25ff\u3000：]/;

/** The words to the left of the field are taken, back to a gap, a drawn line or another field. */
function paintedBefore({text, fields}: Screen, {row, col}: Field): string {
  const before = (fieldsByRow(fields)[row] ?? []).filter((other) => other.col < col);
  const cells = toCells(text[row] ?? '').slice(Math.max(0, ...before.map(endOf)), col);
  const chars = [...cells.join('')];
  const end = chars.findLastIndex((char) => char !== '(' && !filler.test(char)) + 1;
  const words = chars.slice(0, end).join('');
  const last = [...words.split(/ {2}|[|\u2500-\u259f]/).at(-1)!];
  return last.slice(last.findIndex((char) => !')]'.includes(char) && !filler.test(char))).join('');
}

function withoutColon(label: string): string {
  const chars = [...plainLabel(label)];
  const end = chars.findLastIndex((char) => !' :\u00a0\u202f：'.includes(char)) + 1;
  return chars.slice(0, end).join('').replace(/^ +/, '');
}

/**
 * The prompt is the field's label, or else the text painted before it. One that is cut short or has
 * no letter does not count.
 */
export function promptOf(screen: Screen, field: Field): string | undefined {
  const prompt = field.label ? withoutColon(field.label) : paintedBefore(screen, field);
  return [...prompt].some(isLetter) && !prompt.endsWith('…') ? prompt : undefined;
}
