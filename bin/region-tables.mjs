// This script writes the table of regions for both engines from Intl, so that no run depends on the
// data of one machine. Run it with: node bin/region-tables.mjs
import {writeFileSync} from 'node:fs';

const letters = [...'abcdefghijklmnopqrstuvwxyz'];
const pairs = letters.flatMap((first) => letters.map((second) => first + second));
const isCanonical = (tag) => Intl.getCanonicalLocales(tag)[0] === tag;
const languages = Intl.DateTimeFormat.supportedLocalesOf([...pairs, 'fil'].filter(isCanonical));
const regions = [...pairs.map((pair) => pair.toUpperCase()), '001', '150', '419'].filter((region) =>
  isCanonical(`und-${region}`),
);

/** Intl answers for any tag by falling back to its language, which is often the wrong region. */
function hasData(language, region) {
  const tag = `${language}-${region}`;
  if (!languages.includes(language)) return false;
  const isHome = new Intl.Locale(language).maximize().region === region;
  return isHome || new Intl.NumberFormat(tag).resolvedOptions().locale === tag;
}

/** The characters are both marks, the order and separator of dates, the first day and the clock. */
function conventionsOf(tag) {
  const latin = {numberingSystem: 'latn', calendar: 'gregory'};
  const number = new Intl.NumberFormat(tag, latin).formatToParts(1234567.5);
  const mark = (type) => number.find((part) => part.type === type).value;
  // CLDR gives Austria a blank, but a point in amounts of money, and people type the point.
  const group = tag === 'de-AT' ? '.' : mark('group').replace(/\s/, ' ').replace('’', "'");
  const digits = {...latin, year: 'numeric', month: '2-digit', day: '2-digit'};
  const date = new Intl.DateTimeFormat(tag, digits).formatToParts(new Date(2027, 0, 5));
  const parts = date.filter(({type}) => ['year', 'month', 'day'].includes(type));
  const order = parts.map(({type}) => type[0].toUpperCase()).join('');
  const separator = /[/.-]/.exec(date.map(({value}) => value).join(''))?.[0] ?? '.';
  const locale = new Intl.Locale(tag).maximize();
  const {firstDay} = locale.getWeekInfo?.() ?? locale.weekInfo;
  const marks = /^[.,][., ']$/.test(mark('decimal') + group) ? mark('decimal') + group : '.,';
  const {hour12} = new Intl.DateTimeFormat(tag, {hour: 'numeric'}).resolvedOptions();
  return (
    marks +
    (/^(MDY|DMY|YMD)$/.test(order) ? order + separator : 'YMD-') +
    firstDay +
    (hour12 ? 'h' : 'H')
  );
}

const byTag = new Map(languages.map((language) => [language, conventionsOf(language)]));
for (const region of regions) {
  const spoken = languages.filter((language) => hasData(language, region));
  const likely = new Intl.Locale(`und-${region}`).maximize().language;
  const chief = [likely, 'en', 'fr', ...spoken].find((language) => spoken.includes(language));
  if (!chief) continue;
  byTag.set(region, conventionsOf(`${chief}-${region}`));
  for (const tag of spoken.map((language) => `${language}-${region}`))
    if (conventionsOf(tag) !== byTag.get(region)) byTag.set(tag, conventionsOf(tag));
}

const rows = [...new Set(byTag.values())].sort().flatMap((conventions) => {
  const tags = [...byTag.keys()].filter((tag) => byTag.get(tag) === conventions);
  const lines = `${tags.join(' ')} `.match(/\S.{0,74} /g);
  return lines.map((line) => `"${conventions}", " ${line}"`);
});

const origin = `bin/region-tables.mjs in scrpaint writes this table from CLDR ${process.versions.cldr}.`;
const write = (path, text) => writeFileSync(new URL(`../${path}`, import.meta.url), text);
write(
  'source/model/locale/regions.ts',
  `// ${origin}

/**
 * A row starts with the decimal mark, the grouping mark, the order and the separator of dates, the
 * first day of the week, and h for a clock of twelve hours or else H. Then come the regions,
 * languages and pairs of both that write so.
 */
// prettier-ignore
export const regions: readonly (readonly [conventions: string, tags: string])[] = [
${rows.map((row) => `  [${row}],\n`).join('')}];
`,
);
write(
  'templates/runtime/c/locale/regions.c',
  `/* ${origin} */
#include "locale.h"

const sp_region sp_regions[] = {
${rows.map((row) => `    {${row}},\n`).join('')}    {NULL, NULL},
};
`,
);
