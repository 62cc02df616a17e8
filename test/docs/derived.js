// The files in docs/ that are made from the product itself. "npm run docs" writes them.
import {join} from 'node:path';
import {format} from 'prettier';
import {loadScreenFile} from '../../source/model/files/load.ts';
import {embedPoints, globalPoints, pointsOf} from '../../source/model/app/embed-points.ts';
import {templates} from '../../source/model/app/templates.ts';
import {plainLabel} from '../../source/model/screen/label.ts';
import {keyName} from '../../source/model/text/key-text.ts';
import {canvasCommands, menus} from '../../source/ui/painter/commands.ts';
import {newPainter} from '../../source/ui/painter/state.ts';
import {svgPicture} from '../../source/ui/pictures.ts';
import {svgOfRows} from '../../source/ui/svg.ts';
import {sharedFiles} from '../install/shared-files.js';
import {root} from '../support/folder.js';
import {after, frameOf} from '../support/painter.js';
import {localesPage} from './locales.js';
import {read, stepsOf} from './pages.js';
import {proceduresPage} from './procedures.js';
import {table} from './table.js';

function keysPage() {
  const key = (command) => (command.key ? keyName(command.key) : '');
  const marked = (label) => label.replace(/&(.)/, '**$1**');
  const direct = menus.flatMap(({command}) => command ?? []);
  const sections = [
    '# Keys',
    'Alt and its red letter opens a menu, and so does Esc followed by that letter. In a menu, ' +
      'the red letter chooses. These are the keys of the painter: a running ' +
      '[screen](entry.md#keys), [list](lists.md#keys) and [form](forms.md#keys) have their own.',
    '## On the canvas',
    table(
      ['Key', 'Does'],
      [...canvasCommands, ...direct].map((command) => [key(command), command.summary]),
    ),
    ...menus
      .filter(({items}) => items.length > 0)
      .flatMap(({label, items}) => [
        `## ${plainLabel(label)} menu`,
        table(
          ['Command', 'Key', 'Does'],
          items.map((command) => [marked(command.label), key(command), command.summary]),
        ),
      ]),
  ];
  return format(sections.join('\n\n'), {parser: 'markdown'});
}

function hooksPage() {
  const ownersOf = (point) => {
    const owners = templates.filter((template) => pointsOf(template).includes(point));
    if (globalPoints.includes(point)) return 'The program';
    const isEverywhere = templates.every((each) => owners.includes(each) || !pointsOf(each)[0]);
    return isEverywhere ? 'All but source, external and todo' : owners.join(', ');
  };
  const rows = Object.entries(embedPoints).map(([point, {manual, when, onFalse}]) => [
    `\`${point}\``,
    onFalse ? `${when}. False ${onFalse}` : when,
    ownersOf(point),
    manual || 'Ours alone',
  ]);
  const sections = [
    '# Hooks',
    "These are Clarion's embed points, as [a generated application](typescript-applications.md) " +
      'has them. In place of a Data Section, declare what you need in the file of hooks. A ' +
      "list's totals are of the records that `after_filter` lets through.",
    table(['Hook', 'Runs', 'Of', 'In Clarion'], rows),
  ];
  return format(sections.join('\n\n'), {parser: 'markdown'});
}

async function painterPicture(file, script) {
  const painter = newPainter(
    {rows: 24, cols: 80},
    file,
    loadScreenFile(join(root, 'screens', file)),
  );
  return svgOfRows(frameOf(await after(painter, script)).rows, `The painter on ${file}`);
}

/** The painter after the keys that come before the tutorial's picture. */
async function tutorialPicture() {
  const [before] = read('docs/tutorial.md').split('(tutorial.svg)');
  const script = stepsOf(before)
    .map((step) => step.script)
    .join('');
  const painter = await after(newPainter({rows: 16, cols: 80}, 'tea.scr'), script);
  return svgOfRows(frameOf(painter).rows, 'The painter on tea.scr');
}

const example = (name) => () =>
  svgPicture(loadScreenFile(join(root, `screens/${name}.scr`)).file.screens[0]);

export const derivedDocs = {
  ...sharedFiles,
  'docs/cardfile.svg': example('cardfile'),
  'docs/typescript-hooks.md': hooksPage,
  'docs/order.svg': example('order'),
  'docs/settings.svg': example('settings'),
  'docs/tutorial.svg': tutorialPicture,
  'docs/keys.md': keysPage,
  'docs/locales.md': localesPage,
  'docs/procedures.md': proceduresPage,
  'docs/painter.svg': () => painterPicture('test.scr', '<shift+tab><enter><tab*3>'),
};
