// Values in a CSV file are quoted here.

/**
 * Text that a spreadsheet would run as a formula is made harmless. `isAlone` means that the row has
 * no other cell.
 */
export function csvCell(text: string, isNumber: boolean, isAlone: boolean): string {
  const isFormula = !isNumber && /^(\s*[=+\-@＝＋－＠]|[\t\r\n])/.test(text);
  const cell = isFormula ? `'${text}` : text;
  // Some spreadsheets split at `;`, and readers skip a line with nothing on it.
  const needsQuotes = /[",;\t\r\n]|^\s|\s$/.test(cell) || (cell === '' && isAlone);
  return needsQuotes ? `"${cell.replaceAll('"', '""')}"` : cell;
}
