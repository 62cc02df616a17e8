// This dialog edits the preferences, and stores those that have changed.
import {UserError} from '../../../model/errors.ts';
import {choicesFrom} from '../../dialog/keyed-values.ts';
import type {DialogAnswer, Box} from '../../dialog/types.ts';
import {preferencesPath, storePreferences} from '../../preferences/store.ts';
import {readPreferences} from '../../preferences/values.ts';
import type {Preferences} from '../../preferences/values.ts';
import {schemeNames, useScheme} from '../../schemes.ts';
import {openDialog, say, warn, type Painter} from '../state.ts';

function trouble(): string | undefined {
  const {fault, wrong} = readPreferences();
  if (fault) return `${preferencesPath()} ${fault}. Until it is mended, changes are not kept.`;
  if (wrong.length === 0) return undefined;
  return `In ${preferencesPath()}, these have wrong values, and take their defaults: ${wrong.join(', ')}.`;
}

function keep(painter: Painter, {values}: DialogAnswer): Painter {
  const chosen = {
    colors: values.colors ?? '',
    target: values.target ?? '',
    author: values.author?.trim() ?? '',
    backups: values.backups === 'on',
    mouse: values.mouse === 'on',
  };
  const changes = Object.entries(chosen).filter(
    ([key, value]) => value !== painter.preferences[key as keyof Preferences],
  );
  if (changes.length === 0) return painter;
  useScheme(chosen.colors);
  const changed = {...painter, preferences: {...painter.preferences, ...chosen}};
  try {
    storePreferences(Object.fromEntries(changes));
    return say(changed, 'Preferences saved.');
  } catch (error) {
    if (!(error instanceof UserError)) throw error;
    return warn(changed, `${error.message} These preferences last until you quit.`);
  }
}

export async function editPreferences(painter: Painter): Promise<Painter> {
  const {targets} = await import('../../../generator/sets/template-set.ts');
  // prettier-ignore
  const boxes: Box[] = [
    {kind: 'choice', id: 'colors', label: 'Colours', choices: choicesFrom(schemeNames),
      hint: 'Of the bars, menus and dialogs. Space shows the next.'},
    {kind: 'choice', id: 'target', label: 'Default target',
      choices: targets().map((value) => ({value, label: value})),
      hint: 'What Alt-C offers for a file that names no target.'},
    {kind: 'text', id: 'author', label: 'Author',
      hint: 'What Alt-C offers for a file that names no author.'},
    {kind: 'check', id: 'backups', label: 'Backups',
      hint: 'A save keeps the previous version as FILE.bak.'},
    {kind: 'check', id: 'mouse', label: 'Mouse',
      hint: 'When it is off, the terminal selects text as usual.'},
  ];
  const {colors, target, author, backups, mouse} = painter.preferences;
  return openDialog(
    painter,
    {
      title: 'Preferences',
      width: 54,
      text: trouble(),
      help: `These are yours, for every file. They are kept in ${preferencesPath()}.`,
      boxes,
      buttons: [{label: 'OK', press: keep}, {label: 'Cancel'}],
    },
    {colors, target, author, backups: backups ? 'on' : '', mouse: mouse ? 'on' : ''},
  );
}
