import {keyName} from '../key-name.ts';
import type {Command} from './commands.ts';
import {openDialog, type Painter} from './state.ts';

export function showKeys(painter: Painter, commands: readonly Command[]): Painter {
  const entries = commands.flatMap(({key, summary}) =>
    key ? [{value: key, label: keyName(key).padEnd(12) + summary}] : [],
  );
  return openDialog(painter, {
    title: 'Help',
    width: 60,
    text: 'Type labels anywhere. Alt-F, then A, adds a field at the cursor. Where Alt does not work, press Esc, then the letter.',
    list: () => entries,
    buttons: [{label: 'Close'}],
  });
}

export function showAbout(painter: Painter): Painter {
  return openDialog(painter, {
    title: 'About',
    text: 'scrpaint\n\nPaint a data-entry screen, then press Alt-C for a program that shows it.',
    buttons: [{label: 'Close'}],
    passesKeys: true,
  });
}
