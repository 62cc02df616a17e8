import {writeFileSync} from 'node:fs';
import {join} from 'node:path';
import {DatabaseSync} from '@photostructure/sqlite';
import test from 'ava';
import {openDatabase} from '../../source/database/open.ts';
import {importDatabase} from '../../source/importers/database.ts';
import {parseScreenFile} from '../../source/model/files/parse.ts';
import * as dialogs from '../../source/model/layout/dialogs.ts';
import {formScreenOf} from '../../source/model/layout/form.ts';
import {listScreenOf} from '../../source/model/layout/list.ts';
import {argumentsIn, languages} from '../../source/model/locale/catalogue.ts';
import {phrases} from '../../source/model/locale/phrase.ts';
import {argumentsOf, messageKeys, translationsOf} from '../../source/model/locale/say.ts';
import {formatScreenFile} from '../../source/model/files/format.ts';
import {hotLetter} from '../../source/model/screen/label.ts';
import {textWidth} from '../../source/model/text/width.ts';
import {scratchFolder} from '../support/folder.js';
import {startProcedure} from '../support/stage.js';

// Every name starts with Zz, so any other word in Latin letters is scrpaint's own.
const shop = (folder) => `
scrpaint: 1
application: {if_missing: create}
tables:
  - name: Zza
    columns:
      - {name: Zzk, type: integer, auto: true}
      - {name: Zzname, length: 10, required: true}
      - {name: Zzpaid, type: boolean}
      - {name: Zzsum, type: integer, max: 100}
      - {name: Zzblob, type: blob}
    keys: [{columns: [Zzk], primary: true}, {columns: [Zzname], unique: true}]
  - name: Zzb
    columns: [{name: Zzk, type: integer, auto: true}, {name: Zzup, type: integer, required: true}]
    keys: [{columns: [Zzk], primary: true}]
    relations: [{columns: [Zzup], table: Zza}]
procedures:
  - {name: Zzlist, template: browse, table: Zza, update: Zzform, report: Zzreport, totals: {Zzsum: sum}}
  - {name: Zzpick, template: select, table: Zza, update: Zzform}
  - {name: Zzform, template: form, table: Zza}
  - {name: Zzlink, template: form, table: Zzb}
  - {name: Zzchild, template: child, table: Zzb}
  - {name: Zzreport, template: report, table: Zza, group: [Zzpaid], totals: {Zzsum: avg}, redirect: Zzto}
  - {name: Zzto, template: redirect}
  - {name: Zzbatch, template: batch, table: Zza, action: change, set: {Zzsum: Zzsum + 60}}
  - {name: Zzfile, template: file, folder: ${folder}, mask: '*.zzt', next: Zzview}
  - {name: Zzview, template: view, title: Zzview}
  - {name: Zzmenu, template: menu}
  - {name: Zzcode, template: source}
  - {name: Zztodo, template: todo}
`;

async function openShop(t, settings) {
  const folder = scratchFolder(t);
  const file = parseScreenFile(`${shop(folder)}${settings}`, 'shop.scr');
  const database = await openDatabase(join(folder, 'shop.db'), file);
  t.teardown(() => database.close());
  return {folder, file, database, start: (name) => startProcedure(t, file, database, name)};
}

const inCyrillic = (text) =>
  text.replaceAll(/\{\w+\}|[a-z]/gi, (part) =>
    part.length > 1 ? part : String.fromCharCode(0x42f + (part.charCodeAt(0) & 31)),
  );

test('with every message replaced, an application shows no English', async (t) => {
  const english = (key) => (translationsOf(key) ?? phrases[key]).en;
  const messages = Object.fromEntries(messageKeys().map((key) => [key, inCyrillic(english(key))]));
  const {folder, start} = await openShop(t, `messages: ${JSON.stringify(messages)}`);
  writeFileSync(join(folder, 'zz.zzt'), '');
  const yes = hotLetter(messages.button_yes);
  // Each step has the keys to type, and a message that they bring.
  // prettier-ignore
  const tours = {
    Zzlist: [
      ['', 'no_records_yet'], ['<insert>', 'insert_message'], ['<enter>', 'required'],
      ['zz1<tab> <tab>1<enter>', 'cell_yes'], ['<insert>zz1<enter>', 'duplicate'],
      ['<escape>', 'ask_discard'], [yes, 'list_sum'], ['<enter>', 'change_message'],
      ['<escape>zz', 'locating'], ['<delete>', 'delete_message'],
    ],
    Zzlink: [['9<enter>', 'parent_not_found'], ['<f4>', 'hint_select']],
    Zzchild: [['<enter>', 'hint_save_all'], ['<insert>', 'hint_save_to_list'], ['<enter><ctrl+s>']],
    Zzpick: [[`<delete>${yes}`, 'refer_to_it']],
    Zzreport: [['', 'to_printer'], ['<enter>', 'report_group_average'], ['/zzz', 'view_finding'], ['<enter>', 'view_not_found']],
    Zzto: [['<down><enter>', 'file_name_needed'], [`${folder}/zz/zz<enter>`, 'cannot_write']],
    Zzbatch: [['', 'hint_start'], ['<enter>', 'batch_changed_one']],
    Zzfile: [['', 'hint_files'], ['<enter>', 'view_empty']],
    Zzmenu: [['', 'button_exit']],
    Zzcode: [['', 'procedure_source']],
    Zztodo: [['', 'procedure_todo']],
  };
  for (const [name, steps] of Object.entries(tours)) {
    const app = await start(name);
    for (const [keys, key] of steps) {
      await app.type(keys);
      if (!key) continue;
      const [longest] = messages[key]
        .replace('&', '')
        .split(/\{\w+\}/)
        .sort((a, b) => b.length - a.length);
      t.true(app.text.includes(longest.trim()), `${key} is not in:\n${app.text}`);
      const words = app.text.match(/[a-z]{2,}/gi) ?? [];
      const isOurs = (word) => !/^zz/i.test(word) && !folder.includes(word);
      t.deepEqual(words.filter(isOurs), [], app.text);
    }
  }
});

for (const [locale, yes, asked] of [
  ['de-DE', 'j', 'Diesen Datensatz löschen? (J/N)'],
  ['fr-FR', 'o', 'Supprimer cette fiche ? (O/N)'],
  ['pt-BR', 's', 'Excluir este registro? (S/N)'],
]) {
  test(`in ${locale}, ${yes} answers a question and y does not`, async (t) => {
    const {file, database, start} = await openShop(t, `locale: ${locale}`);
    const count = async () =>
      (await database.totals({table: file.tables[0], columns: []}, [{kind: 'cnt'}]))[0];
    const app = await start('Zzlist');
    await app.type(`<insert>lost<escape>y${yes}<insert>kept<enter><delete>y`);
    t.true(app.text.includes(asked), app.text);
    t.is(await count(), '1');
    await app.type(yes);
    t.is(await count(), '0');
  });
}

test("a child's Cancel button saves nothing, whatever its label", (t) => {
  const file = parseScreenFile(`${shop('.')}locale: de-DE`, 'shop.scr');
  const {fields} = formScreenOf(file, {name: 'Zzchild', template: 'child', table: 'Zzb'});
  t.like(
    fields.find(({name}) => name === 'Cancel'),
    {label: 'Abbrechen', end: 'cancel'},
  );
});

test("an imported application's buttons follow the locale, unless they have been changed", async (t) => {
  const where = join((await openShop(t, '')).folder, 'shop.db');
  const {file} = await importDatabase(where);
  const database = await openDatabase(where, file);
  t.teardown(() => database.close());
  const german = {...file, locale: 'de-DE'};
  const app = await startProcedure(t, german, database);
  t.regex(app.text, /Beenden/);
  await app.type('<enter>');
  t.regex(app.text, /Neu .*Ändern .*Löschen .*Bericht .*Schließen/);
  const renamed = (field) => (field.call === 'insert' ? {...field, label: 'Add'} : field);
  const screens = file.screens.map((screen) => ({...screen, fields: screen.fields.map(renamed)}));
  const changed = await startProcedure(t, {...german, screens}, database, 'ZzaBrowse');
  t.regex(changed.text, /Add .*Change .*Delete/);
});

test('a letter for a truth is shown and typed in the language, and so is the size of a blob', async (t) => {
  const fields =
    '[{name: Zzpaid, row: 0, col: 0, length: 1}, {name: Zzblob, row: 1, col: 0, length: 20}]';
  const {folder, start} = await openShop(
    t,
    `locale: fr-FR\nscreens: [{name: Zzform, fields: ${fields}}]`,
  );
  const stored = new DatabaseSync(join(folder, 'shop.db'));
  t.teardown(() => stored.close());
  stored.exec("insert into Zza (Zzname, Zzpaid, Zzblob) values ('a', 0, x'0102')");
  const app = await start('Zzlist');
  await app.type('<enter>o<enter>');
  t.is(stored.prepare('select Zzpaid from Zza').get().Zzpaid, 1);
  t.regex(app.text, /Oui/);
  await app.type('<enter>');
  t.regex(app.text, /^O\b.*\n\(2 octets\)/m);
});

test('a Redirect that was painted in one language runs in another', async (t) => {
  const file = parseScreenFile(`${shop('.')}locale: de-DE`, 'shop.scr');
  const screen = dialogs.redirectScreenOf(file, {name: 'Zzto', template: 'redirect'});
  const app = await startProcedure(
    t,
    {...file, screens: [screen], locale: 'fr-FR'},
    undefined,
    'Zzto',
  );
  await app.type('<down><down><enter>');
  t.deepEqual(app.result.destination, {to: 'printer'});
});

test('in each language, a laid-out screen fits, is sound, and repeats no hot letter', (t) => {
  const layouts = {
    Zzlist: listScreenOf,
    Zzpick: listScreenOf,
    Zzchild: formScreenOf,
    Zzreport: dialogs.progressScreenOf,
    Zzto: dialogs.redirectScreenOf,
    Zzbatch: dialogs.batchScreenOf,
    Zzfile: dialogs.fileScreenOf,
    Zzview: dialogs.viewScreenOf,
  };
  for (const locale of languages) {
    const file = parseScreenFile(`${shop('.')}locale: ${locale}`, 'shop.scr');
    const screens = file.procedures.flatMap((each) => layouts[each.name]?.(file, each) ?? []);
    t.notThrows(() => parseScreenFile(formatScreenFile({...file, screens}), 'shop.scr'));
    for (const {name, cols, fields} of screens) {
      const letters = fields.flatMap(({label}) => hotLetter(label) ?? []);
      t.deepEqual([...new Set(letters)], letters, `${name} in ${locale}`);
      t.true(cols <= 78, `${name} in ${locale}`);
    }
  }
});

test('each phrase has a key of its own, and the same arguments in every language', (t) => {
  for (const [key, texts] of Object.entries(phrases)) {
    t.is(translationsOf(key), undefined, key);
    for (const language of languages) {
      t.deepEqual(argumentsIn(texts[language]).sort(), argumentsOf(key)?.toSorted(), key);
      if (key.startsWith('hint_'))
        t.true(textWidth(texts[language]) <= 78, `${key} in ${language}`);
    }
  }
});
