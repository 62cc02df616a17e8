// Markers are the comment lines around an embed. They are searched for in bytes, since the user's
// code may be in any encoding.

export const markerStart = 'scrpaint embed';
/**
 * A marker's grade is its number of `+` signs. Where a file's own text looks like a marker, the
 * real markers get a higher grade, so only those of the top grade count.
 */
export const gradeSign = '+';
const markerLine = /^\s*\S{0,4}\s*scrpaint embed(\+*) (begin|end) \[([^\]]+)\]\s*\S{0,4}\s*$/;
const newline = 0x0a;

type EmbedMarker = Readonly<{
  grade: number;
  isBegin: boolean;
  name: string;
  from: number;
  to: number;
}>;

/** A region is the lines between an embed's two markers. `from` and `to` are byte offsets. */
export type Region = Readonly<{name: string; grade: number; from: number; to: number}>;

export function markersIn(content: Buffer): EmbedMarker[] {
  const markers: EmbedMarker[] = [];
  for (let at = content.indexOf(markerStart); at >= 0;) {
    const from = content.lastIndexOf(newline, at) + 1;
    const to = content.indexOf(newline, at) + 1 || content.length;
    const line = to - from < 2000 ? content.toString('utf8', from, to).trim() : '';
    const [, signs = '', side, name] = markerLine.exec(line) ?? [];
    if (name) markers.push({grade: signs.length, isBegin: side === 'begin', name, from, to});
    at = content.indexOf(markerStart, to);
  }
  return markers;
}

export const topGrade = (markers: readonly EmbedMarker[]): number =>
  markers.reduce((most, {grade}) => Math.max(most, grade), 0);

/** An embed is damaged if its markers are unpaired, nested or doubled. */
export function embedsIn(content: Buffer): {regions: Region[]; damaged: string[]} {
  const all = markersIn(content);
  const top = topGrade(all);
  const markers = all.filter(({grade}) => grade === top);
  const regions = new Map<string, Region>();
  const damaged = new Set<string>();
  for (let index = 0; index < markers.length; index++) {
    const {name, isBegin, to: from} = markers[index]!;
    const next = markers[index + 1];
    const isPair = isBegin && next?.name === name && !next.isBegin;
    if (isPair && !regions.has(name)) regions.set(name, {name, grade: top, from, to: next.from});
    else damaged.add(name);
    if (isPair) index++;
  }
  return {regions: [...regions.values()], damaged: [...damaged]};
}

// prettier-ignore
const commentsByExtension: [RegExp, string][] = [
  [/(\.(py|sh|bash|rb|pl|r|mk|ya?ml|toml|tcl|awk|ex|exs|jl|nim|ps1|txt)|(^|\/)[^./]+)$/i, '#'],
  [/\.(sql|lua|hs|ad[abs]|elm)$/i, '--'], [/\.(lisp|el|clj|scm|asm|ini)$/i, ';'],
  [/\.(cob|cbl|cpy)$/i, '      *>'], [/\.(bas|vb)$/i, "'"], [/\.(erl|tex)$/i, '%'],
  [/\.f\d\d$/i, '!'], [/\.(html?|xml|svg|md)$/i, '<!-- -->'], [/\.css$/i, '/* */'],
];

export const usualComment = (path: string): string =>
  commentsByExtension.find(([pattern]) => pattern.test(path))?.[1] ?? '//';
