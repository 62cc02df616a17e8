// The preview has no program to give a control its choices, so it gives samples.
import {entryOf, withChoices, withEntry, type Desktop, type Entry} from '../../entry/index.ts';
import {tickedIn, type Choice} from '../../model/screen/choices.ts';
import {kindOf, waitsForChoices} from '../../model/screen/field-kinds.ts';
import type {Field} from '../../model/screen/types.ts';
import {textWidth} from '../../model/text/width.ts';

const usualCount = 3;

/** The initial values come first, and a list gets more than it can show, so that it scrolls. */
function samplesFor(field: Field): Choice[] {
  const {height, length, initial = ''} = field;
  const count = kindOf(field).scrolls ? height + usualCount : height > 1 ? height : usualCount;
  const numbers = Array.from({length: count}, (_, index) => String(index + 1));
  const values = [...new Set([...tickedIn(initial).map((each) => each.trimEnd()), ...numbers])];
  return values
    .filter((value) => value !== '' && textWidth(value) <= length)
    .slice(0, count)
    .map((value) => (numbers.includes(value) ? {value, label: `Sample ${value}`} : value));
}

const withSamples = (entry: Entry, field: Field): Entry =>
  withChoices(entry, field.name, samplesFor(field));

export function withSampleChoices(before: Desktop): Desktop {
  return before.entries.reduce((desktop, {form}) => {
    const waiting = form.fields.filter(waitsForChoices);
    if (waiting.length === 0) return desktop;
    return withEntry(desktop, waiting.reduce(withSamples, entryOf(desktop, form.screen.name)));
  }, before);
}
