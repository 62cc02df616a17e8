// This module finds the templates that an ObjGen template reaches, and the variables they define.
import {posix} from 'node:path';
import type {Origin, TemplateFile, TemplateFolder} from '../translation.ts';
import {operandPieces} from './expressions.ts';
import {parseObjGen, type IsVariable, type ObjGenStatement} from './parse.ts';
import type {Operand} from './statements.ts';

/** `key` is the name, in lower case, by which the iterating template refers to this one. */
type TemplateCandidate = Readonly<{key: string; name: string}>;

export class ObjGenSources {
  readonly variables = new Set<string>();
  readonly isVariable: IsVariable = (name) => this.variables.has(name);
  readonly #folder: TemplateFolder;
  readonly #files = new Map<string, TemplateFile>();
  readonly #statements = new Map<string, ObjGenStatement[]>();

  constructor(folder: TemplateFolder, main: string) {
    this.#folder = folder;
    this.#add(main);
    for (const name of this.#files.keys()) {
      for (const statement of this.statementsOf(name)) {
        if (statement.kind !== 'iterate' || !statement.template) continue;
        const named = this.named(statement.template, name, statement.origin);
        const names = typeof named === 'string' ? [named] : named.map((each) => each.name);
        for (const each of names) this.#add(each, statement.origin);
      }
    }
    // The templates must be parsed again, since only now is it known which names are variables.
    this.#statements.clear();
  }

  get creates(): boolean {
    return [...this.#files.keys()].some((name) =>
      this.statementsOf(name).some(({kind}) => kind === 'create'),
    );
  }

  get warnings(): string[] {
    return [...this.#files.values()].flatMap((file) => file.warnings);
  }

  startOf(name: string): Origin {
    return this.#files.get(name)!.originAt(0);
  }

  statementsOf(name: string): ObjGenStatement[] {
    if (!this.#statements.has(name)) {
      this.#statements.set(name, parseObjGen(this.#files.get(name)!, this.isVariable));
    }
    return this.#statements.get(name)!;
  }

  /**
   * An `iterate` in the template `from` names one template. If the name is computed, the result
   * lists all that it could be.
   */
  named(operand: Operand, from: string, origin: Origin): string | TemplateCandidate[] {
    const pieces = operandPieces(operand, this.isVariable);
    const beside = posix.dirname(from);
    if (pieces.every(({reference}) => !reference)) {
      const name = pieces.map(({source}) => source).join('');
      const places = /^[\\/]/.test(name) ? [name] : [`${beside}/${name}`, name];
      const spellings = [...places, ...places.map((place) => `${place}.otf`)];
      return (
        spellings.reduce<string | undefined>(
          (found, each) => found ?? this.#folder.find(each.replace(/^\.\//, ''), origin),
          undefined,
        ) ?? name
      );
    }
    const literal = (text: string): string => text.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&');
    const parts = pieces.map(({source, reference}) => (reference ? '.*' : literal(source)));
    const pattern = new RegExp(`^${parts.join('')}$`, 'i');
    return this.#folder
      .list(beside, {deep: true})
      .map((name) => ({key: posix.relative(beside, name).toLowerCase(), name}))
      .filter(({key}) => key.endsWith('.otf') && pattern.test(key));
  }

  #add(name: string, from?: Origin): void {
    if (this.#files.has(name)) return;
    this.#files.set(name, this.#folder.read(name, from));
    for (const statement of this.statementsOf(name)) {
      if (statement.kind === 'define') this.variables.add(statement.name);
    }
  }
}
