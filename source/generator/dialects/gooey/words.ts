// A `GooeyWords` table looks up Gooey's names in any case. vocabulary.ts fills the tables.

export type GooeyWord = Readonly<{
  name: string;
  /** The word can be used only while this object is in scope. */
  subject: string;
  /** `other` is the worksheet for a loop and the menu item for a condition, if there is one. */
  read: (subject: never, other: never) => unknown;
  /** A loop brings these objects into scope. */
  gives: readonly string[];
}>;

export class GooeyWords {
  readonly #words = new Map<string, GooeyWord>();

  get names(): string[] {
    return Array.from(this.#words.values(), ({name}) => name);
  }

  add(
    prefix: string,
    subject: string,
    table: Readonly<Record<string, GooeyWord['read']>>,
    gives: readonly string[] = [],
  ): this {
    for (const [key, read] of Object.entries(table)) {
      const name = prefix + key;
      this.#words.set(name.toLowerCase(), {name, subject, read, gives});
    }
    return this;
  }

  find(name: string): GooeyWord | undefined {
    return this.#words.get(name.toLowerCase());
  }
}
