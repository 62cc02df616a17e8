// This dialog sets the file's locale, and shows what that means.
import {setLocale} from '../../../editor/file.ts';
import {isLocaleName, localeNamed, usualLocaleName} from '../../../model/locale/locale.ts';
import {say} from '../../../model/locale/say.ts';
import type {Span} from '../../../model/text/style.ts';
import {theme} from '../../theme.ts';
import {openDialog, type Painter} from '../state.ts';
import {okAndCancel} from './forms.ts';

const sampleParts: Readonly<Record<string, string>> = {Y: '2027', M: '12', D: '31'};

function sampleOf(name: string): Span[] {
  if (!isLocaleName(name)) return [];
  const locale = localeNamed(name);
  const date = Array.from(locale.dateOrder, (part) => sampleParts[part]).join(locale.dateSeparator);
  const number = `1${locale.group}234${locale.decimal}50`;
  return [{text: `${number}   ${date}   ${say(locale, 'field_full')}`, style: theme.panelDim}];
}

export function editLocale(painter: Painter): Painter {
  const hint =
    'Such as de-DE, fr-CH or pt-BR. With auto, each run follows LANG and the LC_ variables.';
  return openDialog(
    painter,
    {
      title: 'Locale',
      width: 54,
      help: "The file's locale gives the marks of numbers, the order of dates, and the language of messages.",
      boxes: [{kind: 'text', id: 'locale', label: 'Locale', hint}],
      sample: ({locale = ''}) => sampleOf(locale.trim() || usualLocaleName),
      buttons: okAndCancel((editor, {values}) => setLocale(editor, values.locale?.trim() ?? '')),
    },
    {locale: painter.editor.file.locale ?? usualLocaleName},
  );
}
