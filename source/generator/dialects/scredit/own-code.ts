// This module finds what a skeleton already defines, which the generated code must not repeat.
import type {ScreenContext} from '../../context/types.ts';
import type {FunctionContext} from '../../context/application-types.ts';

type Language = 'c' | 'pascal';

// An unclosed comment or string matches too, so that it costs no second search.
const commentsAndStrings = {
  c: /\/\*[^]*?(?:\*\/|$)|\/\/.*|"(?:\\.|[^"\\\n])*"?|'(?:\\.|[^'\\\n])*'?/g,
  pascal: /\{[^}]*\}?|\(\*[^]*?(?:\*\)|$)|\/\/.*|'[^'\n]*'?/g,
};

export const codeOf = (skeleton: string, language: Language): string =>
  skeleton.replace(commentsAndStrings[language], ' ');

/**
 * The units come from a Pascal program's `uses`, in lower case. Null means that it has no `uses`.
 */
export function unitsUsed(code: string): string[] | null {
  const clause = /\buses\b([^;]*)/i.exec(code)?.[1];
  return clause === undefined ? null : (clause.toLowerCase().match(/[\w.]+/g) ?? []);
}

const definitions = {
  c: /\bchar\s*(?:const\s*)?\*\s*(\w+)\s*\([^()]*\)\s*\{/g,
  pascal: /\bfunction\s+(\w+)/gi,
};

/** Each screen keeps only those valid and event functions that the skeleton does not define. */
export function needingStubs(
  screens: readonly ScreenContext[],
  code: string,
  language: Language,
): ScreenContext[] {
  const fold = (id: string): string => (language === 'c' ? id : id.toLowerCase());
  const defined = new Set(Array.from(code.matchAll(definitions[language]), ([, id]) => fold(id!)));
  const isMissing = ({id}: FunctionContext): boolean => !defined.has(fold(id));
  // A spread would make and keep every screen's lists of fields.
  return screens.map((screen) =>
    Object.defineProperties({} as ScreenContext, {
      ...Object.getOwnPropertyDescriptors(screen),
      functions: {value: screen.functions.filter(isMissing), enumerable: true},
    }),
  );
}
