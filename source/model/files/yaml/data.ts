// A `DataReader` turns YAML documents into plain data. All the documents of one file go through one
// reader, so that they share their anchors and the limit on aliases.
import type {Alias, Document, Node, YAMLMap} from 'yaml';
import {yaml} from '../../lazy.ts';
import {limits} from '../../limits.ts';
import {problemAt, ProblemsError} from '../../problem.ts';
import {isKeyed} from '../../screen/schema-check.ts';

export const givenTwice = 'This key is given twice. Remove one.';

export class DataReader {
  readonly #anchors = new Map<string, {value: unknown; size: number}>();
  /** The file would be this many characters longer with its aliases written out. */
  #added = 0;
  #text = '';
  #doubled: Node[] = [];

  constructor(private readonly path: string) {}

  /** `text` is what the document was read from. */
  read(document: Document, text: string): unknown {
    this.#text = text;
    this.#doubled = [];
    const data = this.#value(document.contents);
    if (this.#doubled.length > 0) this.#refuse(givenTwice, ...this.#doubled.slice(0, 100));
    return data;
  }

  /** If `read` gives undefined, its aliases do not count, since they will be read again. */
  tentatively(read: () => unknown): unknown {
    const added = this.#added;
    const data = read();
    if (data === undefined) this.#added = added;
    return data;
  }

  #refuse(message: string, ...nodes: Node[]): never {
    const placed = nodes.map(({range}) => problemAt(this.#text, range?.[0] ?? 0, message));
    throw new ProblemsError(this.path, placed);
  }

  #value(node: unknown): unknown {
    const {isAlias, isMap, isNode, isSeq} = yaml();
    if (!isNode(node)) return null;
    if (isAlias(node)) return this.#alias(node);
    const addedBefore = this.#added;
    let value: unknown;
    if (isMap(node)) value = this.#map(node);
    else value = isSeq(node) ? node.items.map((item) => this.#value(item)) : node.value;
    if (node.anchor) {
      const [start = 0, end = 0] = node.range ?? [];
      this.#anchors.set(node.anchor, {value, size: end - start + this.#added - addedBefore});
    }
    return value;
  }

  #alias(alias: Alias): unknown {
    const anchor = this.#anchors.get(alias.source);
    if (!anchor) {
      const advice = 'Put a value that starts with "*" in quotes.';
      this.#refuse(`No anchor before this alias has its name. ${advice}`, alias);
    }
    this.#added += anchor.size;
    if (this.#added <= limits.fileBytes) return anchor.value;
    const limit = `${limits.fileBytes / 2 ** 20} MB`;
    this.#refuse(`Written out, the aliases are past the limit of ${limit}. Use fewer.`, alias);
  }

  #map(map: YAMLMap): Record<string, unknown> {
    const own = new Map<string, unknown>();
    const merged = new Map<string, unknown>();
    for (const pair of map.items) {
      const [key, value] = [this.#value(pair.key) ?? '', this.#value(pair.value)];
      // The yaml package reads the merge key, `<<`, as a symbol.
      if (typeof key !== 'symbol') {
        const name = typeof key === 'string' ? key : JSON.stringify(key);
        if (own.has(name)) this.#doubled.push((pair.key as Node | null) ?? map);
        own.set(name, value);
        continue;
      }
      for (const source of [value].flat()) {
        if (!isKeyed(source)) this.#refuse('"<<" takes keys with values. Name an anchor.', map);
        for (const name in source) if (!merged.has(name)) merged.set(name, source[name]);
      }
    }
    return Object.fromEntries([...merged, ...own]);
  }
}
