// F1 and the Help menu open these dialogs.
import {textWidth} from '../../../model/text/width.ts';
import type {DialogButton} from '../../dialog/types.ts';
import {fit, padCells} from '../../../model/text/fit.ts';
import {wrap} from '../../../model/text/wrap.ts';
import type {PainterCommand, PainterMenu} from '../command.ts';
import {keyRows, topicOf, type Topic} from './help-topics.ts';
import {openDialog, type Painter} from '../state.ts';

const heading = 'Help: ';
const longestTerm = 18;

/** Counts the cells left for a list's text in a dialog that asks for the width `wanted`. */
export function listRoom({size}: Painter, wanted: number): number {
  return Math.min(wanted, size.cols - 8) - 4;
}

function openTopic(painter: Painter, topic: Topic, more: DialogButton<Painter>[]): Painter {
  const width = 66;
  const indent = Math.min(longestTerm, Math.max(...topic.rows.map(([term]) => textWidth(term))));
  const entries = topic.rows.flatMap(([term, meaning]) =>
    wrap(meaning, listRoom(painter, width) - indent - 2).map((line, index) => ({
      value: term,
      label: `${padCells(index === 0 ? fit(term, indent) : '', indent)}  ${line}`,
    })),
  );
  return openDialog(painter, {
    title: heading + topic.title,
    width,
    text: topic.text || undefined,
    list: entries.length > 0 ? () => entries : undefined,
    buttons: [{label: 'Close'}, ...more],
  });
}

export function showKeys(painter: Painter, commands: readonly PainterCommand[]): Painter {
  return openTopic(painter, {title: 'Keys', text: '', rows: keyRows(commands)}, []);
}

/** Shows the help for the place where the person is. Asked again, it lists the keys. */
export function showHelp(
  painter: Painter,
  menus: readonly PainterMenu[],
  commands: readonly PainterCommand[],
): Painter {
  if (painter.dialogs.at(-1)?.form.title.startsWith(heading)) {
    return showKeys({...painter, dialogs: painter.dialogs.slice(0, -1)}, commands);
  }
  const press = (host: Painter): Painter => showKeys(host, commands);
  return openTopic(painter, topicOf(painter, menus), [{label: '&Keys', press}]);
}

export function showAbout(painter: Painter): Painter {
  return openDialog(painter, {
    title: 'About',
    text: 'scrpaint\n\nPaint a data-entry screen, then press Alt-C for a program that shows it.',
    buttons: [{label: 'Close'}],
    passesKeys: true,
  });
}
