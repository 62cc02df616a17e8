// Locales' names, the catalogue, and the checks on a file's own messages.
import {readFileSync} from 'node:fs';
import {join} from 'node:path';
import test from 'ava';
import {tables} from '../../bin/message-tables.mjs';
import {formatScreenFile} from '../../source/model/files/format.ts';
import {parseScreenFile} from '../../source/model/files/parse.ts';
import {argumentsIn, languages} from '../../source/model/locale/catalogue.ts';
import {localeNamed, usualLocale} from '../../source/model/locale/locale.ts';
import {areas} from '../../source/model/locale/messages/index.ts';
import {phrases} from '../../source/model/locale/phrase.ts';
import {regions} from '../../source/model/locale/regions.ts';
import {filledIn} from '../../source/model/locale/say.ts';
import {textWidth} from '../../source/model/text/width.ts';
import {root} from '../support/folder.js';

const catalogue = [...areas.map((area) => area()), phrases].flatMap(Object.entries);
const read = (path) => readFileSync(join(root, path), 'utf8');

test('each key is in the catalogue once', (t) => {
  const keys = catalogue.map(([key]) => key);
  t.deepEqual(
    keys.filter((key, index) => keys.indexOf(key) !== index),
    [],
  );
});

test('each language has every message, with all its arguments', (t) => {
  const names = (text) => argumentsIn(text).sort().join();
  const lacking = catalogue.flatMap(([key, texts]) =>
    languages
      .filter((language) => !texts[language] || names(texts[language]) !== names(texts.en))
      .map((language) => `${key} in ${language}`),
  );
  t.deepEqual(lacking, []);
});

test('every message fits 80 columns, with ordinary arguments', (t) => {
  const ordinary = {
    field: 'Postleitzahl',
    character: '"x"',
    keys: 'x',
    count: 1234,
    number: 12,
    max: '999,50',
  };
  const widthOf = (text) => textWidth(filledIn(text, ordinary).replaceAll(/\{\w+\}/g, '1.234,56'));
  const tooWide = catalogue.flatMap(([key, texts]) =>
    languages
      .filter((language) => widthOf(texts[language]) > 78)
      .map((language) => `${key} in ${language}`),
  );
  t.deepEqual(tooWide, []);
});

test('the written tables are up to date, and both engines have the same regions', (t) => {
  for (const [path, text] of Object.entries(tables)) t.is(read(path), text, path);
  const inC = read('templates/runtime/c/locale/regions.c').matchAll(/\{"(.{8})", "(.*)"\}/g);
  t.deepEqual(
    Array.from(inC, (row) => row.slice(1)),
    regions,
  );
});

function described(name) {
  const {language, decimal, group, dateOrder, dateSeparator, firstDay} = localeNamed(name);
  return `${language} 1${group}234${decimal}5 ${[...dateOrder].join(dateSeparator)} ${firstDay}`;
}

test('a name gives the language, the marks, the order of dates and the first day', (t) => {
  const expected = {
    C: 'en 1,234.5 M/D/Y 7',
    posix: 'en 1,234.5 M/D/Y 7',
    'en-GB': 'en 1,234.5 D/M/Y 1',
    de: 'de 1.234,5 D.M.Y 1',
    'de_DE.UTF-8': 'de 1.234,5 D.M.Y 1',
    'de-AT': 'de 1.234,5 D.M.Y 1',
    'de_CH@euro': "de 1'234.5 D.M.Y 1",
    'fr-CA': 'fr 1 234,5 Y-M-D 7',
    'pt-BR': 'pt 1.234,5 D/M/Y 7',
    'nl-NL': 'en 1.234,5 D-M-Y 1',
    'ja-JP': 'en 1,234.5 Y/M/D 7',
    'de-QQ': 'de 1.234,5 Y-M-D 1',
    'en-QQ': 'en 1,234.5 Y-M-D 1',
    xx: 'en 1,234.5 Y-M-D 1',
  };
  for (const [name, text] of Object.entries(expected)) t.is(described(name), text, name);
  t.deepEqual(localeNamed('en-US'), usualLocale);
});

test.serial('auto follows LC_ALL, then each part its own variable, then LANG', (t) => {
  const none = {LC_ALL: '', LC_NUMERIC: '', LC_TIME: '', LC_MESSAGES: '', LANG: ''};
  const under = (variables) => Object.assign(process.env, none, variables) && described('auto');
  t.is(under({}), 'en 1,234.5 M/D/Y 7');
  t.is(under({LANG: 'it_IT.UTF-8'}), 'it 1.234,5 D/M/Y 1');
  const parts = {LANG: 'it_IT', LC_NUMERIC: 'de_CH', LC_TIME: 'sv_SE'};
  t.is(under(parts), "it 1'234.5 Y-M-D 1");
  t.is(under({...parts, LC_MESSAGES: 'fr_FR', LC_ALL: 'de_DE'}), 'de 1.234,5 D.M.Y 1');
});

const fileWith = (lines) => `scrpaint: 1\n${lines}\nscreens:\n  - name: Main\n`;

test('check places a wrong locale, key or argument, and suggests another', (t) => {
  const expected = {
    'locale: German': '2:9: "German" is not a locale. Did you mean "de"?',
    'locale: de DE': '2:9: "de DE" is not a locale. Did you mean "de-DE"?',
    'messages:\n  requierd: x': '3:3: Unknown message "requierd". Did you mean "required"?',
    "messages:\n  required: 'No {feild}'":
      '3:17: The message required has no argument "{feild}". Did you mean "{field}"?',
    'messages:\n  required: {field} fehlt.':
      '3:21: Text that starts with { needs quotes around it.',
    "messages:\n  field_full: '{min}'":
      '3:16: The message field_full has no argument "{min}". It takes none.',
  };
  for (const [lines, message] of Object.entries(expected))
    t.throws(() => parseScreenFile(fileWith(lines), 'a.scr'), {message: `a.scr:${message}`});
  t.throws(() => parseScreenFile(fileWith('messages: {required: "a\\e[2J"}'), 'a.scr'), {
    message: /no control characters/,
  });
});

test('a saved file keeps its locale and messages', (t) => {
  const file = parseScreenFile(fileWith("locale: no\nmessages: {required: '{field}!'}"), '');
  const {locale, messages} = parseScreenFile(formatScreenFile(file), '');
  t.deepEqual({locale, messages}, {locale: 'no', messages: {required: '{field}!'}});
});
