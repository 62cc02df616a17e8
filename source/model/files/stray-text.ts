// What gets into a screen file on its way, and of which YAML's own errors would tell nothing.
import {placeAt, type PlacedProblem} from '../problem.ts';

const conflictMarker = /^(<{7}|\|{7}|={7}|>{7})(?= |$)/gm;

function conflictsIn(text: string): PlacedProblem[] {
  const markers = [...text.matchAll(conflictMarker)];
  const starts = markers.filter(([marker]) => marker.startsWith('<'));
  const message =
    'This is a marker of a merge conflict. Keep the lines of one side, and delete the markers ' +
    '<<<<<<<, ======= and >>>>>>>.';
  const told = starts.length > 0 ? starts.slice(0, 100) : markers.slice(0, 1);
  return told.map(({index}) => placeAt(text, index, message));
}

/** Ask only of a text that has failed to be read: a sound one may have such lines in quotes. */
export function strayTextProblems(text: string): PlacedProblem[] {
  const conflicts = conflictsIn(text);
  if (conflicts.length > 0) return conflicts;
  const start = text.search(/\S/);
  const fenceAt = /^(```|~~~)/.test(text.slice(start, start + 3))
    ? start
    : text.search(/^(```|~~~)/m);
  if (fenceAt < 0) return [];
  const message =
    'This is a Markdown code fence. Keep only the lines between the fences, which start with "scrpaint: 1".';
  return [placeAt(text, fenceAt, message)];
}
