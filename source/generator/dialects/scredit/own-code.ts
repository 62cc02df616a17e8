// What a skeleton already has, which the generated code must not repeat.
import type {ScreenContext} from '../../context/types.ts';
import type {FunctionContext} from '../../context/application-types.ts';

type Language = 'c' | 'pascal';

// Each may run to the end of the text, so that one left open costs no second search.
const commentsAndStrings = {
  c: /\/\*[^]*?(?:\*\/|$)|\/\/.*|"(?:\\.|[^"\\\n])*"?|'(?:\\.|[^'\\\n])*'?/g,
  pascal: /\{[^}]*\}?|\(\*[^]*?(?:\*\)|$)|\/\/.*|'[^'\n]*'?/g,
};

export const codeOf = (skeleton: string, language: Language): string =>
  skeleton.replace(commentsAndStrings[language], ' ');

/** The units of a Pascal program's own `uses`, in lower case, or null if it has none. */
export function unitsUsed(code: string): string[] | null {
  const clause = /\buses\b([^;]*)/i.exec(code)?.[1];
  return clause === undefined ? null : (clause.toLowerCase().match(/[\w.]+/g) ?? []);
}

const definitions = {
  c: /\bchar\s*(?:const\s*)?\*\s*(\w+)\s*\([^()]*\)\s*\{/g,
  pascal: /\bfunction\s+(\w+)/gi,
};

/** The screens, with only those valid and event functions that the skeleton does not define. */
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
