// Translated ScreenIO templates call these Liquid filters.
import {filters as common} from '../../liquid/filters.ts';
import type {Filters} from '../../sets/template-set.ts';
import type {ScreenIoScope} from './places.ts';
import {hasControl, repeatOf, type ScreenIoRepeat} from './repeats.ts';
import {itemTokens, type ItemToken, type ScreenIoTemplate, type ScreenIoToken} from './syntax.ts';

type ScheduledBlock = Readonly<{partial: string; place: ScreenIoScope}>;

/**
 * The agenda holds the blocks that one run has scheduled. `seen` keeps a block from being expanded
 * twice for the same place.
 */
export type Agenda = Readonly<{
  program: ScreenIoScope;
  due: ScheduledBlock[];
  seen: Map<string, Set<unknown>>;
}>;

export const partialOf = (block: string): string =>
  `blocks/${Buffer.from(block).toString('hex')}.liquid`;

function word(here: ScreenIoScope, token: ScreenIoToken, suffix: string, quote: string): string {
  const value = here.values[token];
  if (value === undefined) {
    const types = itemTokens[token as ItemToken];
    throw new Error(`@@${token}@@ has no value here. Put it in a block of the type ${types}.`);
  }
  const plain = common.one_line(value) + suffix;
  const fitted = token === 'EVENT-TEXT' ? undefined : here.cut.get(plain.toUpperCase());
  const text = here.words[token + suffix.toUpperCase()] ?? fitted ?? plain;
  return quote ? text.replaceAll(quote, quote + quote) : text;
}

/** The program may spell out long words that the copybooks have only in a shorter form. */
function uncutWords(program: string, cut: ScreenIoScope['cut']): {whole: string; word: string}[] {
  const code = program.replace(/^.{6}[*/].*|"[^"\n]*"|'[^'\n]*'|\*>.*/gm, ' ');
  const words = new Set(code.match(/[\w-]{31,}/g)?.map((word) => word.toUpperCase()));
  return [...words]
    .filter((whole) => cut.has(whole))
    .map((whole) => ({whole, word: cut.get(whole)!}));
}

export function filtersOf(template: ScreenIoTemplate): Filters {
  const repeats = new Map<string, ScreenIoRepeat>();
  const repeat = (block: string): ScreenIoRepeat => {
    if (!repeats.has(block)) repeats.set(block, repeatOf(template.blocks.get(block)!, template));
    return repeats.get(block)!;
  };
  const schedule = ({program, due, seen}: Agenda, block: string, here: ScreenIoScope): void => {
    const {places, toldApartBy} = repeat(block);
    const keys = seen.get(block) ?? new Set();
    seen.set(block, keys);
    for (const place of places(here)) {
      const key = toldApartBy?.map((token) => place.values[token]).join('\n') ?? place;
      if (keys.has(key)) continue;
      keys.add(key);
      // The one copy of a block with no names serves every panel.
      due.push({partial: partialOf(block), place: key === '' ? program : place});
    }
  };
  return {
    word,
    has_control: hasControl,
    places_of: (here: ScreenIoScope, block: string) => repeat(block).places(here),
    schedule,
    uncut_words: uncutWords,
    is_driver: (program: string) => /PROGRAM-ID\.?\s+["']?GS-DRIVER\b/i.test(program),
    take_due: ({due}: Agenda) => due.splice(0),
  };
}
