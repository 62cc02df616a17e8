import test from 'ava';
import {unstoredFields} from '../../source/model/app/unstored-fields.ts';
import {parseScreenFile} from '../../source/model/files/parse.ts';
import {scrpaint} from '../support/command.js';
import {scratchFolder} from '../support/folder.js';

const tables = [{name: 'Guest', columns: ['Name', 'Town', 'Email'].map((name) => ({name}))}];
const form = {name: 'Edit', template: 'form', table: 'Guest'};
const screenOf = (name, fields) => ({
  name,
  fields: fields.map((field, row) => ({row, col: 0, ...(field.name ? field : {name: field})})),
});
const textOf = (fields, {screens = [], ...more} = {}) =>
  JSON.stringify({
    scrpaint: 1,
    screens: [screenOf('Edit', fields), ...screens],
    tables,
    procedures: [form],
    ...more,
  });

/** A slip as `Field>Column`, and any other field by its name. */
function found(...parts) {
  const {slips, others} = unstoredFields(parseScreenFile(textOf(...parts), 'a.scr'));
  return [...slips, ...others].map(({message}) =>
    /typed in (\w+)(?:.*mean "(\w+))?/.exec(message).slice(1).filter(Boolean).join('>'),
  );
}

test('a field is a slip only if it is one from a column that the form lacks', (t) => {
  for (const name of ['Emial', 'Emal', 'E_mail', 'emaik', 'mEail'])
    t.deepEqual(found(['Name', name]), [`${name}>Email`]);
  t.deepEqual(found(['Name', 'Name2', 'Eliam', 'town']), ['Name2', 'Eliam']);
});

test('a field that is stored, computed with or only shown is not told of', (t) => {
  const fields = [
    {name: 'Mail', column: 'Email'},
    {name: 'Names', display: true},
    {name: 'OK', type: 'button'},
    {name: 'Town', formula: 'upper(Towns)'},
    ...['Towns', 'Clerk', 'First'],
  ];
  const procedures = [{...form, formulas: [{name: 'Name', formula: 'first', class: 'return'}]}];
  t.deepEqual(found(fields, {procedures, application: {variables: [{name: 'Clerk'}]}}), []);
});

test("a form's pages count together, and its windows store nothing", (t) => {
  const procedures = [
    {...form, template: 'multipage', pages: ['More']},
    {name: 'More', template: 'pageof'},
  ];
  const screens = [screenOf('More', ['Town', 'Nam', 'Emil']), screenOf('Aside', ['Email'])];
  const fields = ['Name', {name: 'Go', type: 'button', on_select: ['open Aside']}];
  t.deepEqual(found(fields, {procedures, screens}), ['Emil>Email', 'Email', 'Nam']);
});

test("a list's field may choose its records", (t) => {
  const list = {...form, template: 'browse', range_limit: 'Town', range_value: 'Place'};
  const fields = ['Least', 'Place', 'Idle', {name: 'List', type: 'list', browse: true}];
  t.deepEqual(found(fields, {procedures: [{...list, filter: 'Name >= Least'}]}), ['Idle']);
});

test('check fails on a slip and warns of the rest, and both still generate', async (t) => {
  const cwd = scratchFolder(t, {'slip.scr': textOf(['Emial']), 'hook.scr': textOf(['Consent'])});
  const slip = await scrpaint(['check', 'slip.scr'], {cwd});
  t.is(slip.status, 1);
  t.regex(slip.stdout, /^slip.scr:1:\d+: .*Emial.*Did you mean "Email"\?\n$/);
  const hook = await scrpaint(['check', 'hook.scr'], {cwd});
  t.like(hook, {status: 0, stdout: ''});
  t.regex(hook.stderr, /^hook.scr:1:\d+: warning: .*Consent/);
  t.like(await scrpaint(['generate', 'slip.scr', '--target=typescript'], {cwd}), {status: 0});
});
