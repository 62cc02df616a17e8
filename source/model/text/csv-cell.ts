// How one value is quoted in a CSV file.

/** Text that a spreadsheet would run as a formula is made harmless. `isAlone` is in its row. */
export function csvCell(text: string, isNumber: boolean, isAlone: boolean): string {
  const isFormula = !isNumber && /^(\s*[=+\-@＝＋－＠]|[\t\r\n])/.test(text);
  const cell = isFormula ? `'${text}` : text;
  // Some spreadsheets split at `;`, and readers skip a line with nothing on it.
  const needsQuotes = /[",;\t\r\n]|^\s|\s$/.test(cell) || (cell === '' && isAlone);
  return needsQuotes ? `"${cell.replaceAll('"', '""')}"` : cell;
}
