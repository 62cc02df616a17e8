// The filter `break_lines` breaks a long statement of C, C++ or Pascal into lines.

const lastColumn = 100;
const literal = /("(?:\\.|[^"\\])*"|'[^']*')/;
// The filters for literals and comments let no zero byte through, so one can mark a place.
const cut = '\0';

/** A statement may break after a comma, and between the calls of a chain. */
const clausesOf = (line: string): string[] =>
  line
    .split(literal)
    .map((part, at) => (at % 2 === 1 ? part : part.replace(/(?<=, )|(?<=\))(?=\.)/g, cut)))
    .join('')
    .split(cut);

/**
 * Each line takes all the words that fit. A broken line ends in `close`, and the next starts with
 * `open`.
 */
function filled(words: readonly string[], open: string, close = ''): string[] {
  const lines = [words[0] ?? ''];
  for (const word of words.slice(1)) {
    const longer = lines.at(-1)! + word;
    if ((close ? longer + close : longer.trimEnd()).length <= lastColumn)
      lines[lines.length - 1] = longer;
    else lines.push(lines.pop()! + close, open + word);
  }
  return lines;
}

const afterBlanks = (text: string): string => text.replace(/ (?![ '"])/g, `$&${cut}`);

/** A literal may break after a blank or a line end. */
const markedLiterals = (code: string): string =>
  code.replace(/"(?:\\.|[^"\\])*"|(#10)?'([^']*)'/g, (whole, lineEnd?: string, pascal?: string) =>
    pascal === undefined
      ? afterBlanks(whole).replace(/\\./g, (escape) => (escape === '\\n' ? escape + cut : escape))
      : `${lineEnd ? `#10'${cut}` : "'"}${afterBlanks(`${pascal}'`)}`,
  );

/** C joins adjacent literals by itself, but Pascal needs a + between them. */
function brokenLiteral(line: string): string[] {
  const start = line.search(/["']/);
  if (line.length <= lastColumn || start < 0) return [line];
  const quote = line[start]!;
  const close = quote === '"' ? quote : "' +";
  const lines = filled(markedLiterals(line).split(cut), ' '.repeat(start) + quote, close);
  return lines.map((each) => each.replace(/#10'' \+$/, '#10 +'));
}

function brokenLine(line: string, indent: number): string[] {
  if (line.length <= lastColumn) return [line];
  const [lead] = /^ *\/\/ /.exec(line) ?? [];
  // A comment never breaks after a backslash, which would join its line to the next.
  const lines = lead
    ? filled(line.split(/(?<=[^\\ ] )(?! )/), lead)
    : filled(clausesOf(line), ' '.repeat(indent)).flatMap((each) => brokenLiteral(each.trimEnd()));
  return lines.map((each) => each.trimEnd());
}

export const lineFilters = {
  break_lines: (code: unknown, indent = 8): string =>
    String(code)
      .split('\n')
      .flatMap((line) => brokenLine(line, indent))
      .join('\n'),
};
