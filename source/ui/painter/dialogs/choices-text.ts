// A field's Choices box holds its choices as one line: `eu = Europe {fr = France, de}, jp`.
import type {Choice} from '../../../model/screen/choices.ts';

const needsQuotes = /[,"{}]|(^|\s)=(\s|$)|^\s|\s$|^$/;

const quoted = (text: string): string =>
  needsQuotes.test(text) ? `"${text.replaceAll('"', '""')}"` : text;

export function choicesText(choices: readonly Choice[]): string {
  const written = choices.map((choice) => {
    if (typeof choice === 'string') return quoted(choice);
    const label = choice.label ? ` = ${quoted(choice.label)}` : '';
    return (
      quoted(choice.value) + label + (choice.choices ? ` {${choicesText(choice.choices)}}` : '')
    );
  });
  return written.join(', ');
}

/** A token is a mark, text in quotes, or plain text. Only an `=` with blanks around it is a mark. */
const tokens =
  /\s*(?:([,{}]|(?<=\s)=(?=\s))|"((?:[^"]|"")*)"(?=\s*(?:[,{}]|$)|\s+=\s)|((?:(?!\s=\s)[^,{}])+))/g;

type Draft = {value: string; label?: string; choices?: Draft[]};

const shortest = ({value, label, choices}: Draft): Choice =>
  label || choices
    ? {value, ...(label && {label}), ...(choices && {choices: choices.map(shortest)})}
    : value;

/** The result is text if the line cannot be read, and says why. */
export function choicesIn(text: string): Choice[] | string {
  const levels: Draft[][] = [[]];
  let before = ',';
  for (const [, mark, inQuotes, plain] of text.matchAll(tokens)) {
    const level = levels.at(-1)!;
    const word = inQuotes?.replaceAll('""', '"') ?? plain?.trim();
    const last = level.at(-1);
    const startsLabel = mark === '=' && before === 'word' && last!.label === undefined;
    if (word === '' && inQuotes === undefined) continue;
    if (word !== undefined && before === '=') last!.label = word;
    else if (word !== undefined && ',{'.includes(before)) level.push({value: word});
    else if (mark === '{' && before === 'word') levels.push((last!.choices = []));
    else if (mark === '}' && levels.length > 1) levels.pop();
    else if (mark !== ',' && !startsLabel)
      return `"${mark ?? word}" is out of place in Choices. Put text that has it in quotes.`;
    before = mark ?? 'word';
  }
  return levels.length > 1 ? 'A { in Choices is not closed. Add a }.' : levels[0]!.map(shortest);
}
