// A skeleton is the user's program, with markers that say where the screens' code goes.
import {distance} from 'fastest-levenshtein';
import {templateProblem, type Origin, type TemplateFile} from '../translation.ts';

export const markers = [
  'Version',
  'Buffers',
  'LoadScreens',
  'ScreenFileName',
  'InitRoutines',
] as const;
export type SkeletonMarker = (typeof markers)[number];

/**
 * A passage is a run of lines that pass through unchanged. `markers` are those on its last line.
 */
export type Passage = Readonly<{
  text: string;
  origin: Origin;
  markers: readonly Readonly<{name: SkeletonMarker; origin: Origin}>[];
}>;

// The closing stars are left unread, since they may open the next label too.
const label = /\*\*[ \t]*([a-z][a-z _-]{0,40})(?=\*\*)/gi;
const folded = (words: string): string => words.replace(/[ _-]/g, '').toLowerCase();

/** A label that is no marker is the user's own, unless it is one typing slip away from a marker. */
function markerNamed(words: string, origin: Origin): SkeletonMarker | undefined {
  const typed = folded(words);
  const sorted = (word: string): string => [...word].sort().join('');
  const name = markers.find((each) => {
    const slips = distance(typed, folded(each));
    return slips <= 1 || (slips === 2 && sorted(typed) === sorted(folded(each)));
  });
  if (name === undefined || folded(name) === typed) return name;
  throw templateProblem(origin, `Unknown marker **${words.trim()}**. Did you mean **${name}**?`);
}

export function parseSkeleton(file: TemplateFile): Passage[] {
  const passages: Passage[] = [];
  let [start, end] = [0, 0];
  const close = (found: Passage['markers']): void => {
    passages.push({
      text: file.text.slice(start, end),
      origin: file.originAt(start),
      markers: found,
    });
    start = end;
  };
  for (const line of file.text.split(/(?<=\n)/)) {
    const found = [...line.matchAll(label)].flatMap(({1: words = '', index}) => {
      const origin = file.originAt(end + index);
      const name = markerNamed(words, origin);
      return name ? [{name, origin}] : [];
    });
    end += line.length;
    if (found.length > 0) close(found);
  }
  if (start < end) close([]);
  return passages;
}
