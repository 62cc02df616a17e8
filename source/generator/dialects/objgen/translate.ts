// This module turns ObjGen templates into Liquid, each once for every scope that it runs in.
import {posix} from 'node:path';
import {liquidString, Translation} from '../translation.ts';
import {branch, capture, checkScope, output, variableOf, type Site} from './expressions.ts';
import {iterationOf, once, type ObjGenScope} from './objects.ts';
import type {ObjGenStatement} from './parse.ts';
import type {ObjGenSources} from './sources.ts';
import type {ObjGenCondition, Operand} from './statements.ts';

type PendingTemplate = Readonly<{name: string; scope: ObjGenScope; out: Translation}>;
/** A block is an open `if` or `iterate`, and `end` has the Liquid tags that will close it. */
type OpenBlock = {scope: ObjGenScope; end: string};

// A test takes several tags, which cannot stand in an `elsif`, so each branch is a separate block.
const startBranch = (condition: ObjGenCondition, site: Site): string =>
  `{% unless taken %}${branch(condition, site)}`;
const endBranch = '{% assign taken = true %}{% endif %}{% endunless %}';

class ObjGenTranslator {
  readonly translations: Record<string, Translation> = {};
  readonly #sources: ObjGenSources;
  readonly #jobs: PendingTemplate[] = [];

  constructor(sources: ObjGenSources) {
    this.#sources = sources;
  }

  run(main: string): void {
    const out = (this.translations.main = new Translation());
    const origin = this.#sources.startOf(main);
    const fallback = liquidString(posix.basename(main).replace(/(?<=.)\.otf$/i, ''));
    if (!this.#sources.creates) out.code(`{% open ${fallback} %}`, origin);
    // ObjGen's `stop` becomes Liquid's `continue`, which needs a loop around it.
    out.code(`{% for ${once} %}`, origin);
    this.#jobs.push({name: main, scope: [], out});
    for (const job of this.#jobs) this.#template(job);
    out.code('{% endfor %}', origin);
  }

  #template({name, scope, out}: PendingTemplate): void {
    const blocks: OpenBlock[] = [{scope, end: ''}];
    for (const statement of this.#sources.statementsOf(name)) {
      const {kind, source, origin} = statement;
      if (kind === 'text') out.text(source, origin);
      else out.code(this.#liquid(statement, name, blocks), origin);
    }
  }

  #liquid(statement: ObjGenStatement, template: string, blocks: OpenBlock[]): string {
    const block = blocks.at(-1)!;
    const {origin, source} = statement;
    const site = {scope: block.scope, origin, isVariable: this.#sources.isVariable};
    switch (statement.kind) {
      case 'call':
      case 'variable':
        return output({source, reference: statement}, site);
      case 'create':
        return `${capture('path', statement.path, site)}{% assign path = path | objgen_path %}{% open path %}`;
      case 'define':
        return capture(variableOf(statement.name), statement.value, site);
      case 'if':
        blocks.push({scope: block.scope, end: endBranch});
        return `{% assign taken = false %}${startBranch(statement, site)}`;
      case 'elseif':
        return endBranch + startBranch(statement, site);
      case 'else':
        return '{% else %}';
      case 'endif':
      case 'enditerate':
        return blocks.pop()!.end;
      case 'stop':
        return '{% continue %}';
      case 'iterate': {
        const {loops, scope, needs} = iterationOf(statement.type, block.scope);
        if (needs) checkScope(needs, site);
        const start = `${loops.map((loop) => `{% for ${loop} %}`).join('')}{% aside %}`;
        const end = `{% endaside %}${'{% endfor %}'.repeat(loops.length)}`;
        if (statement.template) {
          return start + this.#include(statement.template, template, {...site, scope}) + end;
        }
        blocks.push({scope, end});
        return start;
      }
      default:
        return '';
    }
  }

  #partial(name: string, scope: ObjGenScope): string {
    const key = `in ${scope.join()}/${name}`;
    if (!this.translations[key]) {
      this.#jobs.push({name, scope, out: (this.translations[key] = new Translation())});
    }
    return `{% assign partial = ${liquidString(key)} %}{% include partial %}`;
  }

  /** A name that is computed chooses among the templates that it could stand for. */
  #include(operand: Operand, from: string, site: Site): string {
    const named = this.#sources.named(operand, from, site.origin);
    if (typeof named === 'string') return this.#partial(named, site.scope);
    const cases = named.map(
      ({key, name}) => `{% when ${liquidString(key)} %}${this.#partial(name, site.scope)}`,
    );
    const choice = `{% assign key = wanted | downcase %}{% case key %}${cases.join('')}`;
    const missing = '{% else %}{{ wanted | objgen_missing }}{% endcase %}';
    return capture('wanted', operand, site) + choice + missing;
  }
}

export function translateObjGen(sources: ObjGenSources, main: string): Record<string, Translation> {
  const translator = new ObjGenTranslator(sources);
  translator.run(main);
  return translator.translations;
}
