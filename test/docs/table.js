/** In Markdown. */
export function table(headings, rows) {
  const lines = [headings, headings.map(() => '-'), ...rows];
  return lines.map((cells) => `| ${cells.join(' | ')} |`).join('\n');
}
