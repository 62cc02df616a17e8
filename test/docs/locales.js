// The last section of docs/locales.md lists the catalogue. The rest of the page is written by hand.
import {format} from 'prettier';
import {areas} from '../../source/model/locale/messages/index.ts';
import {phrases} from '../../source/model/locale/phrase.ts';
import {read} from './pages.js';
import {table} from './table.js';

const heading = '## Keys of messages';

const listed = (catalogue) =>
  table(
    ['Key', 'In English'],
    Object.entries(catalogue).map(([key, {en}]) => [`\`${key}\``, `\`${en}\``]),
  );

export async function localesPage() {
  const [prose] = read('docs/locales.md').split(heading);
  const sections = [
    heading,
    listed(Object.assign({}, ...areas.map((area) => area()))),
    '### Only in applications',
    listed(phrases),
  ];
  return prose + (await format(sections.join('\n\n'), {parser: 'markdown'}));
}
