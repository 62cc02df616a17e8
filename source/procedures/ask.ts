// This file shows a message or a question in a box over whatever is open.
import {
  beginDesktop,
  desktopView,
  handleDesktopEvent,
  startDesktop,
  type Desktop,
} from '../entry/index.ts';
import type {WrittenField} from '../model/screen/field-keys.ts';
import {hotLetter, plainLabel} from '../model/screen/label.ts';
import {completeScreen} from '../model/screen/screen.ts';
import type {Screen} from '../model/screen/types.ts';
import {textWidth} from '../model/text/width.ts';
import {wrap} from '../model/text/wrap.ts';
import {phrase} from '../model/locale/phrase.ts';
import type {Locale} from '../model/locale/locale.ts';
import {say} from '../model/locale/say.ts';
import {fittedDesktop, type Stage} from './stage.ts';

/** Pass a question to `ask`. With no buttons, it is a message with an OK button. */
export type BoxedQuestion = Readonly<{
  text: string;
  title?: string;
  icon?: Screen['icon'];
  /** The hot letter of each label answers the question, with or without Alt. */
  buttons?: readonly string[];
  /** The cursor starts on the button with this index. */
  usual?: number;
}>;

const widest = 68;
const gap = 2;

function screenOf(
  locale: Locale,
  {text, title, icon = 'note', buttons = [phrase(locale, 'button_ok')]}: BoxedQuestion,
  room: number,
): Screen {
  const lines = text.split('\n').flatMap((line) => wrap(line, Math.max(10, room)));
  const widths = buttons.map((label) => textWidth(plainLabel(label)) + 4);
  const across = widths.reduce((sum, width) => sum + width + gap, -gap);
  const heading = textWidth(title ?? '') + Math.max(12, textWidth(say(locale, `icon_${icon}`)) + 5);
  const cols = Math.max(across, heading, ...lines.map(textWidth)) + 2 * gap;
  let col = (cols - across) >> 1;
  const fields = buttons.map((label, index): WrittenField => {
    const place = {row: lines.length + 2, col};
    col += widths[index]! + gap;
    return {name: `B${index}`, type: 'button', label, end: 'accept', ...place};
  });
  const indented = lines.map((line) => ' '.repeat(gap) + line);
  const painted = ['', ...indented].join('\n');
  return completeScreen({name: 'Ask', kind: 'alert', icon, title, cols, text: painted, fields});
}

/** The result is the index of the button that was pressed, or undefined after Esc. */
export function ask(stage: Stage, question: BoxedQuestion): Promise<number | undefined> {
  const {locale} = stage;
  const screen = screenOf(locale, question, Math.min(widest, stage.size.cols - 8));
  const begin = (desktop: Desktop, point?: number): Desktop => beginDesktop(desktop, {point});
  let desktop = begin(startDesktop([screen], {size: stage.size, locale}), question.usual);
  return stage.show(
    (size, below) => desktopView(fittedDesktop(desktop, size), below),
    async () => {
      for (;;) {
        let event = await stage.next();
        if (event.type === 'text') {
          const letter = event.text.toLowerCase();
          const index = screen.fields.findIndex(({label}) => hotLetter(label) === letter);
          if (index >= 0) return index;
          if (letter !== ' ') continue;
        } else if (event.type === 'key' && (event.key === 'left' || event.key === 'right')) {
          event = {type: 'key', key: event.key === 'left' ? 'shift+tab' : 'tab'};
        }
        desktop = handleDesktopEvent(fittedDesktop(desktop, stage.size), event);
        if (desktop.ending?.how === 'escaped') return undefined;
        if (desktop.ending?.how === 'entered') return Number(desktop.ending.event.slice(1));
        if (desktop.ending) desktop = begin(desktop);
      }
    },
  );
}

export async function tell(
  stage: Stage,
  text: string,
  icon: Screen['icon'] = 'stop',
): Promise<void> {
  await ask(stage, {text, icon});
}

/** The labels are those of Yes and No. One that marks no hot letter answers to its first. */
export const yesAndNo = (locale: Locale): string[] =>
  [phrase(locale, 'button_yes'), phrase(locale, 'button_no')].map((label) =>
    hotLetter(label) ? label : `&${label}`,
  );

/** Only choosing Yes, or typing its hot letter, agrees. */
export async function confirm(stage: Stage, text: string): Promise<boolean> {
  const buttons = yesAndNo(stage.locale);
  return (await ask(stage, {text, icon: 'caution', buttons, usual: 1})) === 0;
}
