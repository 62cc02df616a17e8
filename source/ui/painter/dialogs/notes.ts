// This dialog shows in full what the generator, an import or a save had to say.
import {wrap} from '../../../model/text/wrap.ts';
import {listRoom} from './help.ts';
import {openDialog, say, type Notes, type Painter} from '../state.ts';

const widest = 70;
/** The two bars and the dialog's frame, margins and buttons take this many rows. */
const otherRows = 7;

/** Text that would not fit the terminal scrolls. Notes, in the Help menu, shows it again. */
export function showNotes(painter: Painter, notes: Notes): Painter {
  const {title, paragraphs, width = widest} = notes;
  const text = paragraphs.join('\n\n');
  const linesIn = (room: number): string[] => text.split('\n').flatMap((line) => wrap(line, room));
  const rows = painter.size.rows - otherRows;
  const form = {title, buttons: [{label: 'OK'}], passesKeys: true};
  if (linesIn(Math.min(width, painter.size.cols - 8)).length <= rows)
    return openDialog({...painter, notes}, {...form, width, text});
  const entries = linesIn(listRoom(painter, widest)).map((label) => ({value: '', label}));
  return openDialog(
    {...painter, notes},
    {...form, width: widest, list: () => entries, listRows: rows, scrolls: true},
  );
}

export function showLastNotes(painter: Painter): Painter {
  return painter.notes
    ? showNotes(painter, painter.notes)
    : say(painter, 'There are no notes yet.');
}

/** A message has room for only three notes, so with more it says where to read the rest. */
export function sayWithNotes(painter: Painter, lead: string, notes: Notes, tell = say): Painter {
  const all = notes.paragraphs;
  const few =
    all.length > 3 ? [...all.slice(0, 2), `…and ${all.length - 2} more, under Help, Notes.`] : all;
  return tell(all.length > 0 ? {...painter, notes} : painter, [lead, ...few].join('\n'));
}
