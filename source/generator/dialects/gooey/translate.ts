// This module turns a Gooey template into Liquid. Each object in scope, such as `Worksheet`,
// becomes a Liquid variable of the same name.
import {suggestion} from '../../../model/text/suggest.ts';
import {filterChain} from '../properties.ts';
import {liquidString, templateProblem, Translation, type Origin} from '../translation.ts';
import {controlTypes, styleText} from './controls.ts';
import type {GooeyPiece, GooeyStatement} from './parse.ts';
import {optionKey, type Setup} from './setup.ts';
import {conditions, links, loops, objects, outOfScope, values} from './vocabulary.ts';
import type {GooeyWord, GooeyWords} from './words.ts';

const sections = {value: values, condition: conditions, loop: loops, link: links};
type Section = keyof typeof sections;

export const linksPartial = 'gooey/links';
const typeNames = Object.keys(controlTypes);

/** `Button`, `Buttons` and `Edit Text` all name a type. */
function typeNamed(text: string): string | undefined {
  const plain = text.replace(/[\s'"]/g, '').toLowerCase();
  const spellings = [plain, plain.replace(/(button|menu)s?$|e?s$/, ''), plain.replace(/s$/, '')];
  return typeNames.find((type) => spellings.includes(type.toLowerCase()));
}

function typeWord(text: string, origin: Origin): string {
  const type = typeNamed(text) ?? typeNamed(text.split(/\s/)[0]!);
  if (type) return `Control.Type.${type}`;
  const advice = suggestion(text, typeNames);
  throw templateProblem(origin, `There is no control type "${text}". ${advice}`);
}

/** The list of type loops is missing from Gooey's manual, so each likely spelling is accepted. */
function loopName(argument: string, origin: Origin): string {
  const [first = ''] = argument.split(/\s/);
  const [, joint = '', type] =
    /^(?:Controls?\b|(?=Type\b))([\s.]*(?:Type\b)?[\s.=:]*)(.+)/i.exec(argument) ?? [];
  const isRemark = type !== undefined && joint.trim() === '' && !typeNamed(type);
  if (type !== undefined && !isRemark) return typeWord(type, origin);
  return !loops.find(first) && typeNamed(first) ? typeWord(first, origin) : first;
}

class GooeyTranslator {
  readonly out = new Translation();
  readonly #setup: Setup;
  /** Each entry lists the objects that one open loop brought into scope. */
  readonly #scopes: (readonly string[])[];

  constructor(setup: Setup, scope: readonly string[]) {
    this.#setup = setup;
    this.#scopes = [scope];
  }

  add(statement: GooeyStatement): void {
    const {kind, origin, argument, pieces} = statement;
    const code = (liquid: string): void => void this.out.code(liquid, origin);
    if (argument === '' && /^(Loop|If|File|Link)$/.test(kind)) {
      throw templateProblem(origin, `This ${kind} names nothing. Add a name after it.`);
    }
    switch (kind) {
      case 'Text':
        return this.#pieces(pieces);
      case 'Loop':
        return this.#loop(statement);
      case 'EndLoop':
        return this.#endLoop(origin);
      case 'If':
        return code(`{% if ${this.#condition(argument, origin)} %}`);
      case 'Else':
        return code('{% else %}');
      case 'EndIf':
        return code('{% endif %}');
      case 'File':
        this.#capture(statement);
        code('{% assign path = said | gooey_path %}{% assign owner = path | gooey_owner %}');
        return code('{% open path, owner: owner %}');
      case 'CloseFile':
        return code('{% close %}');
      case 'Message':
        this.#capture(statement);
        return code('{% message %}{{ said | gooey_note: notes }}{% endmessage %}');
      case 'Link': {
        const name = argument.split(/\s/)[0]!.replace(/^MenuItem$/i, 'Menu');
        code(`{% assign found = ${this.#ask('link', name, origin)} %}{% if found.size > 0 %}`);
        return code(
          `{{ has_links | gooey_links }}{% include "${linksPartial}", Link: found %}{% endif %}`,
        );
      }
    }
  }

  #word(words: GooeyWords, what: string, name: string, origin: Origin): GooeyWord {
    const word = words.find(name);
    if (!word) {
      throw templateProblem(
        origin,
        `There is no ${what} "${name}". ${suggestion(name, words.names)}`,
      );
    }
    if (this.#scopes.some((scope) => scope.includes(word.subject))) return word;
    throw templateProblem(origin, outOfScope(word));
  }

  #ask(section: Section, name: string, origin: Origin): string {
    const what = section === 'value' ? 'name' : section;
    const word = this.#word(sections[section], what, name, origin);
    const other = section === 'loop' ? 'Worksheet' : 'MenuItem';
    return `${word.subject} | gooey_${section}: "${word.name}", ${other}`;
  }

  #pieces(pieces: readonly GooeyPiece[]): void {
    for (const piece of pieces) {
      const {origin} = piece;
      if ('text' in piece) this.out.text(piece.text, origin);
      else {
        const filters = filterChain(piece.filters, origin);
        this.out.code(`{{ ${this.#ask('value', piece.name, origin)}${filters} }}`, origin);
      }
    }
  }

  #capture({pieces, origin}: GooeyStatement): void {
    this.out.code('{% capture said %}', origin);
    this.#pieces(pieces);
    this.out.code('{% endcapture %}', origin);
  }

  #loop({argument, origin}: GooeyStatement): void {
    const name = loopName(argument, origin);
    this.out.code(`{% assign turns = ${this.#ask('loop', name, origin)} %}`, origin);
    if (origin.line === 1 && !this.#scopes[0]!.includes('Link')) {
      this.out.code('{% if turns.size == 0 %}{% stop %}{% endif %}', origin);
    }
    const {gives} = loops.find(name)!;
    const [first = 'turn', second] = gives;
    this.out.code(`{% for ${first} in turns %}`, origin);
    if (second) this.out.code(`{% for ${second} in ${first}.beside %}`, origin);
    this.#scopes.push(gives);
  }

  #endLoop(origin: Origin): void {
    this.out.code('{% endfor %}'.repeat(Math.max(1, this.#scopes.pop()!.length)), origin);
  }

  #condition(argument: string, origin: Origin): string {
    const [, not, rest = ''] = /^(!\s*|not\s+)?(.*)/is.exec(argument)!;
    const [, name = '', sign = '', operand = ''] = /^([^\s!=<]*)\s*(!=?|<>|==?)?\s*(.*)/s.exec(
      rest,
    )!;
    const isNegated = Boolean(not) !== /[!<]/.test(sign);
    return this.#test(name, sign, operand, origin) + (isNegated ? ' | gooey_not' : '');
  }

  #test(name: string, sign: string, operand: string, origin: Origin): string {
    if (/^Option\./i.test(name)) {
      const option = this.#option(sign ? name.slice(7) : `${name.slice(7)} ${operand}`, origin);
      return sign ? `${option} | gooey_same: ${liquidString(operand)}` : option;
    }
    if (/^Control\.Type$/i.test(name))
      return this.#ask('condition', typeWord(operand, origin), origin);
    if (sign) {
      const wanted = liquidString(this.#standard(name, operand));
      return `${this.#ask('value', name, origin)} | gooey_same: ${wanted}`;
    }
    const type = name.replace(/^Control\.(Type\.)?/i, '');
    const spellings = [name, name.replace(/^MenuItem/i, 'Menu'), `Control.Type.${typeNamed(type)}`];
    const known = spellings.slice(0, type === name ? 2 : 3).find((each) => conditions.find(each));
    if (!known && values.find(name)) return `${this.#ask('value', name, origin)} | gooey_true`;
    return this.#ask('condition', known ?? name, origin);
  }

  /** An option's name may have blanks in it, or a remark after it. */
  #option(text: string, origin: Origin): string {
    const names = this.#setup.options.map(({name}) => name);
    const [word = ''] = text.split(/\s/);
    const matching = (wanted: string): string | undefined =>
      names.find((name) => optionKey(name) === optionKey(wanted));
    const name = matching(text.trim()) ?? matching(word);
    if (name !== undefined) return `options | gooey_option: ${liquidString(name)}`;
    throw templateProblem(origin, `Setup has no option "${word}". ${suggestion(word, names)}`);
  }

  /**
   * The manual's words for a standard size, font or style become the values that they stand for.
   */
  #standard(name: string, operand: string): string {
    const word = /^"(.*?)"/.exec(operand)?.[1] ?? operand.split(/\s/)[0]!;
    const asked = `${name} ${word}`;
    if (/\.TextSize Standard$/i.test(asked)) return '12';
    if (/\.TextFont (Standard|System(Font)?)$/i.test(asked)) return '0';
    if (/\.TextStyle (Standard|0)$/i.test(asked)) return styleText(false, this.#setup.pascal);
    return word;
  }
}

/** The Links file takes its scope from its caller, so its scope is checked only as it runs. */
export function translateGooey(
  statements: GooeyStatement[],
  setup: Setup,
  isLinks: boolean,
): Translation {
  const translator = new GooeyTranslator(setup, [
    'Prototype',
    ...(isLinks ? ['Link', ...objects] : []),
  ]);
  for (const statement of statements) translator.add(statement);
  return translator.out;
}
