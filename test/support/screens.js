import {parseScreenFile} from '../../source/model/files/parse.ts';

/** The text of a file of one screen. `fields` are the insides of flow maps. */
export function screenText({text = [], fields = [], screen = [], top = []} = {}) {
  return [
    'scrpaint: 1',
    ...top,
    'screens:',
    '  - name: Form',
    ...screen.map((line) => `    ${line}`),
    ...(text.length > 0 ? ['    text: |2', ...text.map((line) => line && `      ${line}`)] : []),
    ...(fields.length > 0 ? ['    fields:', ...fields.map((field) => `      - {${field}}`)] : []),
    '',
  ].join('\n');
}

export function screenFile(parts) {
  return parseScreenFile(screenText(parts), 'a.scr');
}
