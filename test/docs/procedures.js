// The part of docs/procedures.md that comes from the model's tables.
import {readFileSync} from 'node:fs';
import {join} from 'node:path';
import {format} from 'prettier';
import {globalPoints, pointsOf} from '../../source/model/app/embed-points.ts';
import {formulaClassesOf, properties, propertiesOf} from '../../source/model/app/properties.ts';
import {templatesOf} from '../../source/model/app/templates.ts';
import {root} from '../support/folder.js';
import {table} from './table.js';

const marker = '<!-- "npm run docs" writes the rest of this page. -->';

const code = (word) => `\`${word}\``;
const words = (list) => list.map(code).join(', ') || 'None';

function templateSection(template) {
  const keys = propertiesOf(template).map(([key]) => key);
  const hasClasses = keys.includes('formulas');
  return [
    `### ${template}`,
    [
      `- **Properties:** ${words(keys)}`,
      ...(hasClasses ? [`- **Formula classes:** ${words(formulaClassesOf(template))}`] : []),
      `- **Hooks:** ${words(pointsOf(template))}`,
    ].join('\n'),
  ];
}

const takes = {
  flag: '`true` or `false`',
  text: 'Text',
  key: 'A key, such as `f2`',
  table: 'A table',
  tables: 'Tables',
  screen: 'A screen',
  screens: 'A screen for each group',
  procedure: 'A procedure',
  procedures: 'Procedures',
  column: 'A column',
  order: "A list of columns, or of one key's name",
  shown: 'Columns, related columns, formulas',
  field: 'A field',
  fields: 'Fields',
  condition: 'A condition',
  given: 'An expression',
  totals: '`sum`, `avg` or `cnt` by column',
  set: 'A value or expression by column',
  variable: 'A text variable',
  size: 'A whole number',
  encoding: 'An encoding',
  names: 'Names',
  formulas: 'Formulas',
  items: 'Menu items',
};

function propertyRow([key, {kind, choices, label, usual}]) {
  const value = choices ? words(choices) : takes[kind];
  if (!value) throw new Error(`Say in test/docs/procedures.js what a ${kind} property takes.`);
  return [code(key), label, value, usual === undefined ? '' : code(usual)];
}

export function proceduresPage() {
  const [written] = readFileSync(join(root, 'docs/procedures.md'), 'utf8').split(marker);
  const sections = [
    written + marker,
    '## What each template has',
    '[Hooks](typescript-hooks.md) says when each hook runs. ' +
      `The application itself has ${words(globalPoints)}. ` +
      "A report's formula may also have [a table or a group](reports.md#formulas) as its class.",
    ...Object.values(templatesOf).flat().flatMap(templateSection),
    '## Properties',
    table(
      ['Key', 'In the painter', 'Takes', 'Default'],
      Object.entries(properties).map(propertyRow),
    ),
  ];
  return format(sections.join('\n\n'), {parser: 'markdown'});
}
