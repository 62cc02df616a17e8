import test from 'ava';
import fc from 'fast-check';
import {defaultFolder, defaultName, nameProblem} from '../../source/generator/defaults.ts';
import {filters} from '../../source/generator/liquid/filters.ts';
import {adaptNames, identifier, listed} from '../../source/generator/context/names.ts';

const seeded = {seed: 1991, numRuns: 300};

test('the name and folder default to the base name', (t) => {
  t.is(defaultName('forms/TEST.SCR'), 'TEST');
  t.is(defaultName('2024 form.scr'), '2024 form');
  t.is(defaultName("Ann's (2).scr"), 'Ann_s _2_');
  t.is(defaultName('Makefile.scr'), 'Makefile_');
  t.is(defaultFolder('TEST', 'cpp'), 'generated/TEST-cpp');
});

test('any file name gives a usable name', (t) => {
  const text = fc.oneof(
    fc.string({unit: 'grapheme', size: 'medium'}),
    fc.stringMatching(/^[a. -]{0,4}(\.cpp|\.hpp|makefile)?[ .]?$/),
  );
  const usable = (base) => nameProblem(defaultName(`${base}.scr`)) === undefined;
  t.notThrows(() => fc.assert(fc.property(text, usable), seeded));
});

test('a name that would break the build is refused', (t) => {
  for (const name of ['', '../x', 'a/b', '.a', '-a', 'a ', 'a"b', '$(a)', 'makefile', 'T.CPP']) {
    t.truthy(nameProblem(name), name);
  }
  for (const name of ['TEST', 'my-form', '2024 form', 'main', 'größe', 'v1.2']) {
    t.is(nameProblem(name), undefined, name);
  }
});

test('any text makes an identifier', (t) => {
  const made = ['my-form', '2024 form', 'café', '住所'].map(identifier);
  t.deepEqual(made, ['my_form', 'n2024_form', 'cafe', 'program']);
});

test('adapted names stay distinct, and free names stay as they are', (t) => {
  const names = ['class', 'class_', 'sp_get', 'Name', 'class'];
  t.deepEqual(Object.fromEntries(adaptNames(names, listed(['class', 'sp_*']))), {
    class: 'class_2',
    class_: 'class_',
    sp_get: 'sp_get_',
    Name: 'Name',
  });
});

test('names that are too long are cut, and stay distinct', (t) => {
  const names = ['short', `${'a'.repeat(200)}1`, `${'a'.repeat(200)}2`];
  const ids = [...adaptNames(names, () => false, undefined, 110).values()];
  t.deepEqual(
    ids.map(({length}) => length),
    [5, 110, 110],
  );
  t.not(ids[1], ids[2]);
});

test('filters keep text as text', (t) => {
  t.is(filters.c_string('a"\\???/\n\u200b1 é'), String.raw`"a\"\\?\?\?/\n\342\200\2131 é"`);
  t.is(filters.c_format('5%d'), '"5%%d"');
  t.is(filters.c_comment('/* a */ ??/\nb\\'), '/ * a * / ? ?/ b\\.');
  t.is(filters.shell_word("it's"), String.raw`'it'\''s'`);
  t.is(filters.make_word('a b$#'), String.raw`a\ b$$\#`);
  t.is(filters.pad('住', 4), '住  ');
});
