// This file shares a list's width among its columns.

/**
 * `needs` is the width of the column's heading or of its longest value so far, whichever is more.
 * Only text can be cut.
 */
export type Want = Readonly<{needs: number; heading: number; isText: boolean}>;

export const gap = 3;
/**
 * While other columns wait for room, the first column's text gets at most `leadingShare` cells, and
 * any other's `share`.
 */
const [leadingShare, share] = [40, 26];
/** Text is squeezed to this width if that makes all the columns fit. */
const squeezedShare = 16;
const narrowestStub = 8;

const total = (widths: readonly number[]): number =>
  widths.reduce((sum, width) => sum + width + gap, -gap);

function capped(wants: readonly Want[], most: number): number[] {
  return wants.map(({needs, heading, isText}, index) =>
    isText ? Math.min(needs, Math.max(heading, index === 0 ? leadingShare : most)) : needs,
  );
}

/**
 * The result has a width for each column in sight, from the first. A number shows whole or not at
 * all.
 */
export function widthsOf(wants: readonly Want[], room: number): number[] {
  const squeezed = capped(wants, squeezedShare);
  const widths: number[] = [];
  for (const [index, width] of (total(squeezed) <= room
    ? squeezed
    : capped(wants, share)
  ).entries()) {
    const left = room - total(widths) - gap;
    if (width > left && index > 0 && !(wants[index]!.isText && left >= narrowestStub)) break;
    widths.push(Math.max(1, Math.min(width, left)));
  }
  // Spare cells are dealt out one at a time to the columns that are cut.
  for (let spare = room - total(widths), isGiven = true; isGiven;) {
    isGiven = false;
    for (const [index, width] of widths.entries()) {
      if (spare <= 0 || width >= wants[index]!.needs) continue;
      widths[index] = width + 1;
      spare--;
      isGiven = true;
    }
  }
  return widths;
}
