// The full YAML reader uses the yaml package. It knows the place of every value, and keeps
// comments.
import type {CST, Document, YAMLError} from 'yaml';
import {withoutYamlLogs, yaml} from '../../lazy.ts';
import {limits} from '../../limits.ts';
import {problemAt, ProblemsError} from '../../problem.ts';
import {firstUnfamiliar} from './quick.ts';

/** Each word, sign or gap is allowed this much heap: twice what the yaml package keeps of one. */
const bytesPerLexeme = 700;

const advice: Record<string, string> = {
  TAB_AS_INDENT: 'A tab indents this line. Use spaces.',
};

function describe(error: YAMLError, text: string): string {
  const line = text.slice(text.lastIndexOf('\n', error.pos[0]) + 1);
  if (/^ *\w+: +\{\w+\}/.test(line)) return 'Text that starts with { needs quotes around it.';
  if (/^[ \w:-]*\u00a0/.test(line))
    return 'This line has a no-break space, as in text from a web page. Type a plain one.';
  return (
    advice[error.code] ??
    `This is not valid YAML: ${error.message}. Check the indents, quotes and brackets here.`
  );
}

function tooLarge(text: string, path: string, most: number): ProblemsError {
  const message =
    'This is a fault or an unusual form of YAML, in a part that is past the limit of ' +
    `${most.toLocaleString('en-US')} words and signs for such forms. Mend it, or split the part.`;
  return new ProblemsError(path, [{...firstUnfamiliar(text), message}]);
}

function* tokensOf(text: string, path: string): Generator<CST.Token> {
  const parser = new (yaml().Parser)();
  // The module is loaded here, since an import would slow every start.
  const {getHeapStatistics} = process.getBuiltinModule('node:v8');
  const most = Math.floor(getHeapStatistics().heap_size_limit / bytesPerLexeme / 1000) * 1000;
  let count = 0;
  for (const lexeme of new (yaml().Lexer)().lex(text)) {
    // The yaml package builds a quoted text a character at a time, which takes more memory.
    count += lexeme.startsWith('"') ? 1 + lexeme.length / 16 : 1;
    if (count > most) throw tooLarge(text, path, most);
    yield* parser.next(lexeme);
    // The stack also holds the document and the value being read.
    if (parser.stack.length > limits.nesting + 2) {
      const message = `The nesting is deeper than the limit of ${limits.nesting}. Flatten it.`;
      throw new ProblemsError(path, [problemAt(text, parser.offset, message)]);
    }
  }
  yield* parser.end();
}

export function secondDocument(text: string, path: string, offset: number): ProblemsError {
  const message = 'A second YAML document starts here. A screen file holds only one.';
  return new ProblemsError(path, [problemAt(text, offset, message)]);
}

/** Every value is read as text: only the schema knows whether `007` or `NO` means more. */
export function readDocument(text: string, path: string): Document {
  // The package's search for doubled keys takes quadratic time, so `DataReader` does the search.
  const composer = new (yaml().Composer)({
    schema: 'failsafe',
    merge: true,
    logLevel: 'silent',
    uniqueKeys: false,
  });
  // The package makes an Error of each mistake, and their stacks would take most time and memory.
  const {stackTraceLimit} = Error;
  Error.stackTraceLimit = 0;
  let document, second;
  try {
    [document, second] = withoutYamlLogs(() => {
      const [first, next] = composer.compose(tokensOf(text, path), true, text.length);
      return [first, next] as const;
    });
  } finally {
    Error.stackTraceLimit = stackTraceLimit;
  }
  if (!document || second) throw secondDocument(text, path, second?.range[0] ?? 0);
  const unknownTags = document.warnings.filter(({code}) => code === 'TAG_RESOLVE_FAILED');
  const problems = [
    // The errors after the first are mostly its echoes.
    ...document.errors
      .slice(0, 1)
      .map((error) => problemAt(text, error.pos[0], describe(error, text))),
    ...unknownTags
      .filter(({pos}) => !/^!!(str|int|float|bool)$/.test(text.slice(...pos)))
      .slice(0, 100)
      .map(({pos}) =>
        problemAt(text, pos[0], 'A value that starts with "!" needs quotes round it.'),
      ),
  ];
  if (problems.length > 0) throw new ProblemsError(path, problems);
  return document;
}
