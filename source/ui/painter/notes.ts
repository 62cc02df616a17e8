/** At most three lines, so that a dialog or message still fits the terminal. */
export function fewNotes(notes: readonly string[]): readonly string[] {
  return notes.length > 3 ? [...notes.slice(0, 2), `…and ${notes.length - 2} more notes.`] : notes;
}
