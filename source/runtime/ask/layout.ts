// This file lays out the box of `scrpaint ask` for the size of the terminal.
import type {Size} from '../../entry/index.ts';
import {limits} from '../../model/limits.ts';
import type {Locale} from '../../model/locale/locale.ts';
import {phrase} from '../../model/locale/phrase.ts';
import {say} from '../../model/locale/say.ts';
import {flatChoices, type Choice} from '../../model/screen/choices.ts';
import {widestLabel} from '../../model/screen/control-parts.ts';
import type {WrittenField} from '../../model/screen/field-keys.ts';
import {plainLabel} from '../../model/screen/label.ts';
import {completeScreen} from '../../model/screen/screen.ts';
import type {Screen} from '../../model/screen/types.ts';
import {textWidth} from '../../model/text/width.ts';
import {wrap} from '../../model/text/wrap.ts';

export type QuestionKind = 'message' | 'confirm' | 'input' | 'password' | 'choose' | 'progress';

export type Question = Readonly<{
  kind: QuestionKind;
  lines: readonly string[];
  title?: string;
  choices: readonly Choice[];
  isMultiple: boolean;
  locale: Locale;
}>;

/** The box shows `textRows` lines of its text, from a `top` between 0 and `lastTop`. */
export type Layout = Readonly<{
  lastTop: number;
  textRows: number;
  screenAt: (top: number) => Screen;
}>;

export const answerField = 'Answer';
export const longestAnswer = 4096;
/** Prose is hard to read on longer lines. */
const widestProse = 72;
const leastWidths = {message: 20, confirm: 24, input: 44, password: 44, choose: 28, progress: 50};
const buttonGap = 2;

const widest = (lines: readonly string[]): number =>
  lines.reduce((most, line) => Math.max(most, textWidth(line)), 0);

type Place = Readonly<{row: number; col: number; width: number; height: number}>;

function buttonsAt({kind, locale}: Question, {row, col, width}: Place): WrittenField[] {
  const buttons =
    kind === 'confirm'
      ? ([
          {name: 'Yes', label: phrase(locale, 'button_yes'), end: 'accept'},
          {name: 'No', label: phrase(locale, 'button_no'), end: 'cancel'},
        ] as const)
      : ([{name: 'OK', label: phrase(locale, 'button_ok'), end: 'accept'}] as const);
  const snug = widest(buttons.map(({label}) => plainLabel(label))) + 2;
  const each = Math.max(
    snug,
    Math.min(snug + 4, Math.floor((width + buttonGap) / buttons.length) - buttonGap),
  );
  const spare = Math.max(0, width + buttonGap - buttons.length * (each + buttonGap));
  return buttons.map((button, index) => ({
    ...button,
    type: 'button',
    row,
    col: col + (spare >> 1) + index * (each + buttonGap),
    width: each,
  }));
}

function fieldsAt(question: Question, place: Place): WrittenField[] {
  const {kind, choices, isMultiple} = question;
  if (kind === 'message' || kind === 'confirm') return buttonsAt(question, place);
  const answer = {...place, name: answerField};
  if (kind === 'progress') return [{...answer, type: 'gauge', color: 'blue'}];
  if (kind === 'choose')
    return [{...answer, type: 'list', choices: [...choices], multiple: isMultiple}];
  return [{...answer, length: longestAnswer, secret: kind === 'password'}];
}

/** The box gives up its margins before any of its text, and what still does not fit scrolls. */
export function layoutOf(question: Question, size: Size): Layout {
  const {kind, lines, title, choices, isMultiple, locale} = question;
  // The frame and the message line take three rows and two columns.
  const room = {
    rows: Math.min(size.rows - 3, limits.rows),
    cols: Math.min(size.cols - 2, limits.cols),
  };
  const margin = room.cols >= 36 ? 2 : room.cols >= 20 ? 1 : 0;
  const most = Math.max(2, room.cols - 2 * margin - (room.cols >= 60 ? 2 : 0));
  // Many lines are likely a table or a log, which wrapping would spoil.
  const prose = lines.length > 3 && widest(lines) <= most ? most : Math.min(most, widestProse);
  const text = lines.flatMap((line) => wrap(line, prose));
  const listWidth = widestLabel(flatChoices(choices)) + (isMultiple ? 7 : 3);
  const width = Math.min(
    most,
    Math.max(leastWidths[kind], widest(text), listWidth, textWidth(title ?? '')),
  );

  const wanted = Math.max(1, choices.length);
  const leastHeight = Math.min(wanted, Math.max(1, Math.ceil(room.rows / 2)));
  const spare = room.rows - text.length - leastHeight;
  const gap = text.length > 0 && (spare >= 1 || room.rows >= 8) ? 1 : 0;
  const pad = spare >= 3 && room.rows >= 8 ? 1 : 0;
  // Where there is room, the shadow gets a row.
  const usable = room.rows - gap - 2 * pad - (spare >= 4 ? 1 : 0);
  const textRows = Math.min(text.length, Math.max(1, usable - leastHeight));
  const height = Math.max(1, Math.min(wanted, usable - textRows));
  const row = pad + textRows + gap;
  const fields = fieldsAt(question, {row, col: margin, width, height});
  const box = completeScreen({
    name: 'Ask',
    kind: 'dialog',
    title,
    rows: row + height + pad,
    cols: width + 2 * margin,
    fields,
  });
  const shown = say(locale, 'ask_answer');
  const named = box.fields.map((field) => ({...field, shown}));
  return {
    lastTop: text.length - textRows,
    textRows,
    screenAt: (top) => ({
      ...box,
      fields: named,
      text: [...Array<string>(pad).fill(''), ...text.slice(top, top + textRows)].map(
        (line) => ' '.repeat(margin) + line,
      ),
    }),
  };
}
