// A script gives choices as lines of text or as JSON. Both are read here.
import {limits} from '../../model/limits.ts';
import {quoted} from '../../model/problem.ts';
import type {Choice} from '../../model/screen/choices.ts';
import {trimBlanks} from '../../model/text/lines.ts';
import {badValue} from './bad-input.ts';
import type {Json} from './json.ts';

/** ls and grep may colour what they print, and a value must not come back with that. */
const colorCodes = /\x1b\[[\d;:]*[mK]/g;

/** Commands often print a line twice, so only a value that comes with another label is refused. */
export function choicesInLines(field: string, text: string): Choice[] {
  const labels = new Map<string, string>();
  let at = 0;
  for (const written of text.split('\n')) {
    const line = written.replace(colorCodes, '');
    const tab = line.indexOf('\t');
    const value = trimBlanks(tab < 0 ? line : line.slice(0, tab));
    const label = tab < 0 ? '' : trimBlanks(line.slice(tab + 1).replaceAll('\t', '  '));
    if (value === '' && label !== '')
      throw badValue(field, 'This choice has no value. Write one before the tab.', at);
    if ((labels.get(value) ?? label) !== label)
      throw badValue(
        field,
        `The value ${quoted(value)} comes twice. Give each choice its own.`,
        at,
      );
    if (value !== '') labels.set(value, label);
    if (labels.size > limits.choices)
      throw badValue(field, `A field may have ${limits.choices} choices. Give fewer.`, at);
    at += written.length + 1;
  }
  return Array.from(labels, ([value, label]) => (label ? {value, label} : value));
}

export function choicesInJson(field: string, json: Json): Choice[] {
  const refuse = ({at}: {at: number}): never => {
    const shape = 'a list, like ["sda", {"value": "sdb", "label": "Second disk"}]';
    throw badValue(field, `Give the choices of ${field} as ${shape}.`, at);
  };
  const textOf = (part: Json): string => ('text' in part ? part.text : refuse(part));
  const choiceOf = (item: Json): Choice => {
    if (item.is !== 'object') return textOf(item) || refuse(item);
    const choice: {value: string; label?: string; choices?: Choice[]} = {value: ''};
    for (const {name, at, value} of item.members) {
      if (name === 'value' || name === 'label') choice[name] = textOf(value);
      else choice.choices = name === 'choices' ? choicesInJson(field, value) : refuse({at});
    }
    return choice.value ? choice : refuse(item);
  };
  return json.is === 'list' ? json.items.map(choiceOf) : refuse(json);
}
