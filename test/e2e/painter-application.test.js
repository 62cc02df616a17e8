import {readdirSync, writeFileSync} from 'node:fs';
import {join} from 'node:path';
import test from 'ava';
import {build} from 'esbuild';
import {DatabaseSync} from '@photostructure/sqlite';
import {openDatabase} from '../../source/database/open.ts';
import {root, scratchFolder} from '../support/folder.js';
import {shopFile, shopSql, shopText} from '../support/shop.js';
import {recoveryCopied, startPainter} from '../support/start-painter.js';

function withDatabase(folder, work) {
  const database = new DatabaseSync(join(folder, 'shop.db'), {returnArrays: true});
  try {
    return work(database);
  } finally {
    database.close();
  }
}

function shopFolder(t) {
  const folder = scratchFolder(t);
  writeFileSync(join(folder, 'shop.scr'), shopText.replace(', when_completed: Check', ''));
  withDatabase(folder, (database) => database.exec(shopSql));
  return folder;
}

const titlesIn = (folder) =>
  withDatabase(folder, (database) => database.prepare('select Title from Item').all().flat());

/** From the tree, on the browse. */
async function addBell(terminal) {
  await terminal.waitFor('Anvil');
  terminal.type('<insert>Bell<tab>2<enter>');
  await terminal.waitFor(/Anvil.*\n.*Bell/);
}

test('F5 asks for the database once, and Esc and Ctrl-C roll every change back', async (t) => {
  const folder = shopFolder(t);
  const terminal = await startPainter(t, folder, ['shop.scr']);
  terminal.type('<f7><up><f5>');
  await terminal.waitFor(/Database +shop\.db/);
  terminal.type('none.db<enter>');
  await terminal.waitFor(/none\.db[^]*none\.db/);
  terminal.type('shop.db<enter>');
  for (const key of ['<escape>', '<ctrl+c>']) {
    await addBell(terminal);
    terminal.type(key);
    await terminal.waitFor(/Procedures[^]*is rolled back\./);
    t.deepEqual(titlesIn(folder), ['Anvil']);
    terminal.type('<f5>');
  }
  t.false(readdirSync(folder).includes('none.db'));
});

test('a kill in a test keeps the unsaved application, and none of the records', async (t) => {
  const folder = shopFolder(t);
  const copied = recoveryCopied(t, folder);
  const terminal = await startPainter(t, folder, ['shop.scr', '--db', 'shop.db']);
  terminal.type('<f7><up>rGoods<enter><f5>');
  await addBell(terminal);
  await copied;
  terminal.process.kill('SIGKILL');
  await terminal.ended();
  t.deepEqual(titlesIn(folder), ['Anvil']);

  const again = await startPainter(t, folder, ['shop.scr'], {sign: 'recover it?'});
  again.type('<enter><f7>');
  await again.waitFor(/Goods +browse of Item/);
});

test('the tables that a test creates are rolled back too', async (t) => {
  const folder = scratchFolder(t);
  const file = shopFile(shopText.replace('application:', 'application:\n  if_missing: create'));
  const database = await openDatabase(join(folder, 'shop.db'), file, {rollsBack: true});
  await database.transaction((writer) => writer.insert(file.tables[0], {Name: 'Acme'}));
  await database.close();
  t.deepEqual(
    withDatabase(folder, (left) => left.prepare('select name from sqlite_master').all()),
    [],
  );
});

test('the painter loads no database or procedure code until a test needs it', async (t) => {
  // Each module's own imports, followed from the painter and from its dialogs over applications.
  const {
    metafile: {inputs},
  } = await build({
    absWorkingDir: root,
    entryPoints: ['source/cli/paint.ts'],
    bundle: true,
    packages: 'external',
    platform: 'node',
    format: 'esm',
    write: false,
    metafile: true,
  });
  const loadedBy = (entry) => {
    const loaded = new Set([entry]);
    for (const module of loaded) {
      for (const {path, kind} of inputs[module]?.imports ?? [])
        if (kind !== 'dynamic-import') loaded.add(path);
    }
    return [...loaded].filter((path) =>
      /^source\/(database|procedures)\/|^(kysely|pg|@photostructure\/sqlite)$/.test(path),
    );
  };
  t.deepEqual(loadedBy('source/cli/paint.ts'), []);
  t.deepEqual(loadedBy('source/ui/painter/app/tree-dialog.ts'), []);
  t.true(loadedBy('source/ui/painter/app/trial.ts').includes('source/database/open.ts'));
});
