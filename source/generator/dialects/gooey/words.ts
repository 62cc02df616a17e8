// A list of Gooey's names, which match whatever their case.

export type Word = Readonly<{
  name: string;
  /** The object that must be in scope. */
  subject: string;
  /** `other` is the worksheet for a loop and the menu item for a condition, if there is one. */
  read: (subject: never, other: never) => unknown;
  /** The objects that a loop brings into scope. */
  gives: readonly string[];
}>;

export class Words {
  readonly #words = new Map<string, Word>();

  get names(): string[] {
    return Array.from(this.#words.values(), ({name}) => name);
  }

  add(
    prefix: string,
    subject: string,
    table: Readonly<Record<string, Word['read']>>,
    gives: readonly string[] = [],
  ): this {
    for (const [key, read] of Object.entries(table)) {
      const name = prefix + key;
      this.#words.set(name.toLowerCase(), {name, subject, read, gives});
    }
    return this;
  }

  find(name: string): Word | undefined {
    return this.#words.get(name.toLowerCase());
  }
}
