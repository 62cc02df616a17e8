// The full YAML reader, which knows the place of every value and keeps comments.
import type {CST, Document, YAMLError} from 'yaml';
import {errorMessage} from './errors.ts';
import {yaml} from './lazy.ts';
import {limits} from './limits.ts';
import {placeAt, ProblemsError} from './problem.ts';

const advice: Record<string, string> = {
  DUPLICATE_KEY: 'This key is given twice. Remove one.',
  TAB_AS_INDENT: 'A tab indents this line. Use spaces.',
};

function describe(error: YAMLError): string {
  return (
    advice[error.code] ??
    `This is not valid YAML: ${error.message}. Check the indents, quotes and brackets here.`
  );
}

function* tokensOf(text: string, path: string): Generator<CST.Token> {
  const parser = new (yaml().Parser)();
  for (const lexeme of new (yaml().Lexer)().lex(text)) {
    yield* parser.next(lexeme);
    // The stack also holds the document and the value being read.
    if (parser.stack.length > limits.nesting + 2) {
      const message = `The nesting is deeper than the limit of ${limits.nesting}. Flatten it.`;
      throw new ProblemsError(path, [placeAt(text, parser.offset, message)]);
    }
  }
  yield* parser.end();
}

/** Every value is read as text: only the schema knows whether `007` or `NO` means more. */
export function readDocument(text: string, path: string): Document {
  const composer = new (yaml().Composer)({schema: 'failsafe', merge: true, logLevel: 'silent'});
  const [document, second] = composer.compose(tokensOf(text, path), true, text.length);
  if (!document || second) {
    const message = 'A second YAML document starts here. A screen file holds only one.';
    throw new ProblemsError(path, [placeAt(text, second?.range[0] ?? 0, message)]);
  }
  const unknownTags = document.warnings.filter(({code}) => code === 'TAG_RESOLVE_FAILED');
  const problems = [
    // The errors after the first are mostly its echoes.
    ...document.errors
      .filter((error, index) => index === 0 || error.code === 'DUPLICATE_KEY')
      .slice(0, 100)
      .map((error) => placeAt(text, error.pos[0], describe(error))),
    ...unknownTags
      .filter(({pos}) => !/^!!(str|int|float|bool)$/.test(text.slice(...pos)))
      .slice(0, 100)
      .map(({pos}) => placeAt(text, pos[0], 'A value that starts with "!" needs quotes round it.')),
  ];
  if (problems.length > 0) throw new ProblemsError(path, problems);
  return document;
}

export function dataOf(document: Document, path: string): unknown {
  try {
    return document.toJS({maxAliasCount: 10_000});
  } catch (error) {
    const message = `${errorMessage(error)}. Put a value that starts with "*" in quotes.`;
    throw new ProblemsError(path, [{line: 1, column: 1, message}]);
  }
}
