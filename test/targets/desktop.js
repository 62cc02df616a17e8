// The card file, and a screen with every control, for each thing that can run them.
import {readFileSync} from 'node:fs';
import {join} from 'node:path';
import {parse} from 'yaml';
import {root} from '../support/folder.js';

const cardfile = parse(readFileSync(join(root, 'screens/cardfile.scr'), 'utf8'));

const every = {
  name: 'Every',
  text: 'Every control',
  fields: [
    {name: 'Agree', row: 1, type: 'checkbox', label: '&Agree', on_select: ['enable Notes']},
    {name: 'Size', row: 2, type: 'radio', choices: ['Small', 'Größer']},
    {name: 'Unit', row: 4, type: 'cycle', choices: ['kg', 'lb'], label: '&Unit'},
    {name: 'Fruit', row: 5, type: 'list', choices: ['Fig', 'Pear'], editable: true},
    {name: 'Level', row: 8, type: 'slider', min: -5, max: 5, initial: 2},
    {name: 'Ink', row: 9, type: 'palette', initial: 'red'},
    {name: 'Notes', row: 10, type: 'memo', length: 50, height: 2, dimmed: true},
    {name: 'Code', row: 12, length: 4, label: 'C&ode', hot: true},
    {name: 'Send', row: 13, type: 'checkbox', initial: true},
    {name: 'More', row: 14, type: 'button', label: '&More', on_select: ['open Extra']},
  ].map((field) => ({col: 2, ...field})),
  end_keys: [{key: 'f2'}, {key: 'f3', end: 'cancel'}, {key: 'f4', end: 'none', event: 'flip'}],
  menus: [{label: '&View', items: [{label: '&Wrap', key: 'ctrl+w', checked: false}]}],
};
const extra = {
  name: 'Extra',
  kind: 'dialog',
  title: 'Extra',
  fields: [
    {name: 'Word', row: 1, col: 2, length: 8},
    {name: 'Echo', row: 2, col: 2, type: 'button', label: '&Echo', event: 'echo_word'},
  ],
};

export const desktopScreens = [...cardfile.screens, every, extra];

export const everyKeys =
  ' <tab><down><tab><right><tab>Kiwi<tab><left*2><tab><right><tab>a<enter>b<tab>7<tab> ';
export const everyJson =
  '{"Agree":true,"Size":"Größer","Unit":"lb","Fruit":"Kiwi","Level":0,"Ink":"magenta",' +
  '"Notes":"a\\nb","Code":"7","Send":false}\n';

export async function click(terminal, text) {
  await terminal.waitFor(text);
  const row = terminal.lines.findIndex((line) => line.includes(text));
  const place = `${row}:${terminal.lines[row].indexOf(text)}`;
  terminal.type(`<press:${place}><release:${place}>`);
}

/** `new_card` must set Name to Fresh and Age to 7, and `save_cards` give "Saved" and the name. */
export async function checkCardFile(t, start) {
  const terminal = start([]);
  await terminal.waitFor('Card file');
  await click(terminal, 'Done');
  await terminal.waitFor(/required/i);
  terminal.type('ann<ctrl+s>');
  await terminal.waitFor('Saved Ann');
  terminal.type('<f1>');
  await click(terminal, 'OK');
  await terminal.waitUntilGone('each person');
  await click(terminal, 'New');
  await terminal.waitFor('Fresh');
  await click(terminal, 'Project');
  await click(terminal, 'Save');
  await terminal.waitFor('Saved Fresh');
  await click(terminal, 'Done');
  const stdout = '{"Name":"Fresh","Address":"","CityStateZip":"","Age":7}\n';
  t.deepEqual(await terminal.result(), {status: 0, stdout});
  t.is(terminal.emulator.modes.mouseTrackingMode, 'none');

  const quitter = start([]);
  await quitter.waitFor('Card file');
  quitter.type('<alt+r>q');
  t.deepEqual(await quitter.result(), {status: 1, stdout: ''});
}

/** `flip` must switch Wrap and say "Wrap on" or "Wrap off", and `echo_word` "Heard" and Word. */
export async function checkControls(t, start) {
  const terminal = start(['--screen', 'every']);
  await terminal.waitFor('Every control');
  terminal.type(`${everyKeys}<f4>`);
  await terminal.waitFor('Wrap on');
  terminal.type('<ctrl+w><f4><alt+m>');
  await terminal.waitFor('Extra');
  terminal.type('hi<alt+e>');
  await terminal.waitFor('Heard hi');
  terminal.type('<escape>');
  await terminal.waitUntilGone('Extra');
  terminal.type('<f4>');
  await terminal.waitFor('Wrap off');
  terminal.type('<f2>');
  t.deepEqual(await terminal.result(), {status: 0, stdout: everyJson});

  const quitter = start(['--screen', 'every']);
  await quitter.waitFor('Every control');
  quitter.type('<f3>');
  t.deepEqual(await quitter.result(), {status: 1, stdout: ''});
}

/**
 * For a program that checks Wrap, puts "set" in Extra's Word, and reads Every until it is accepted.
 * It then prints each read's event, and whether Agree and Wrap are checked, and Word.
 */
export async function checkEvents(t, terminal) {
  await terminal.waitFor('Every control');
  terminal.type('<alt+a><alt+o>1<tab><alt+m>');
  await terminal.waitFor('set');
  terminal.type('<end>s<enter>');
  await terminal.waitUntilGone('Extra');
  terminal.type('<ctrl+w><f2>');
  t.deepEqual(await terminal.result(), {status: 0, stdout: 'Code f2 agreed unwrapped sets\n'});
}
