// These functions bring a YAML document in line with new data, and touch only the nodes that
// differ.
import {isDeepStrictEqual} from 'node:util';
import type {Document, Node, Pair, Scalar, YAMLMap, YAMLSeq} from 'yaml';
import {yaml} from '../../lazy.ts';
import {isControl} from '../../screen/field-kinds.ts';
import {isKeyed} from '../../screen/schema-check.ts';
import type {Data, Keyed} from '../written.ts';

/**
 * `before` is a value as it was read, `after` as it is now, and `needed` is that without defaults.
 */
export type Versions<T = Data> = {before?: T; after: T; needed?: T};

// A person looks for these in a field even when they hold the default.
const alwaysWritten = new Set(['order', 'length']);
// Other YAML readers would take these for numbers, dates, truth or nothing.
const looksTyped = /^([-+.]?\d.*|[-+]?\.(inf|nan)|true|false|yes|no|on|off|y|n|null|~)$/i;

const isList = (data: Data | undefined): data is readonly Data[] => Array.isArray(data);
const isMapData = (data: Data | undefined): data is Keyed => isKeyed(data);

function newScalar(value: string | number | boolean): Scalar {
  const scalar = new (yaml().Scalar)(String(value));
  if (typeof value !== 'string') return scalar;
  if (value.includes('\n')) scalar.type = 'BLOCK_LITERAL';
  else if (looksTyped.test(value)) scalar.type = 'QUOTE_SINGLE';
  return scalar;
}

export function commentsIn(node: unknown): string[] {
  const {isCollection, isNode, isPair} = yaml();
  if (isPair(node)) return [...commentsIn(node.key), ...commentsIn(node.value)];
  if (!isNode(node)) return [];
  const inside = isCollection(node) ? node.items.flatMap(commentsIn) : [];
  return [node.commentBefore, ...inside, node.comment].filter((text) => typeof text === 'string');
}

/** The comments of a removed node move to the end of the collection that held it. */
function keepComments(removed: unknown[], parent: Node): void {
  const comments = removed.flatMap(commentsIn);
  if (comments.length > 0) parent.comment = [...comments, parent.comment ?? []].flat().join('\n');
}

function editMap(map: YAMLMap, {before, after, needed}: Versions<Keyed>): void {
  const keyOf = (pair: Pair): string => String(yaml().isScalar(pair.key) ? pair.key.value : '');
  const isNew = map.items.length === 0;
  const isObsolete = (pair: Pair): boolean => {
    const key = keyOf(pair);
    const isWanted = needed?.[key] !== undefined || alwaysWritten.has(key);
    return !isWanted && !isDeepStrictEqual(before?.[key], after[key]);
  };
  keepComments(map.items.filter(isObsolete), map);
  map.items = map.items.filter((pair) => !isObsolete(pair));

  let place = 0;
  for (const [key, value] of Object.entries(after)) {
    if (value === undefined) continue;
    const versions = {before: before?.[key], after: value, needed: needed?.[key]};
    const index = map.items.findIndex((pair) => keyOf(pair) === key);
    const pair = map.items[index];
    if (pair) {
      pair.value = editNode(pair.value, versions);
      place = index + 1;
    } else if (
      versions.needed !== undefined ||
      (isNew && alwaysWritten.has(key) && !(key === 'length' && isControl(after)))
    ) {
      map.items.splice(place++, 0, new (yaml().Pair)(newScalar(key), editNode(null, versions)));
    }
  }
}

/**
 * Each item of `after` gets its index in `before`. Items are matched by name, place, then order.
 */
export function originsOf(before: readonly Data[], after: readonly Data[]): (number | undefined)[] {
  const identities = [
    (item: Data) => JSON.stringify(isMapData(item) ? (item.name ?? item) : item),
    (item: Data, index: number) =>
      JSON.stringify(isMapData(item) && 'row' in item ? [item.row, item.col] : index),
    (item: Data, index: number) => JSON.stringify(isMapData(item) ? (item.order ?? index) : index),
  ];
  const origins: (number | undefined)[] = after.map(() => undefined);
  for (const identify of identities) {
    const taken = new Set(origins);
    const free = new Map(
      before.flatMap((item, index) => (taken.has(index) ? [] : [[identify(item, index), index]])),
    );
    for (const [index, item] of after.entries()) {
      if (origins[index] !== undefined) continue;
      origins[index] = free.get(identify(item, index));
      free.delete(identify(item, index));
    }
  }
  return origins;
}

function editSeq(seq: YAMLSeq, {before = [], after, needed}: Versions<readonly Data[]>): void {
  const origins = originsOf(before, after);
  const kept = new Set(origins);
  const old = seq.items;
  // The yaml package gives the comment above a list's first item to the list.
  if (yaml().isNode(old[0]) && seq.commentBefore && origins[0] !== 0) {
    old[0].commentBefore = [seq.commentBefore, old[0].commentBefore ?? []].flat().join('\n');
    seq.commentBefore = undefined;
  }
  keepComments(
    old.filter((_, index) => !kept.has(index)),
    seq,
  );
  if (old.length === 0) seq.flow = after.every((item) => typeof item !== 'object');
  seq.items = after.map((item, index) => {
    const origin = origins[index] ?? -1;
    return editNode(old[origin], {before: before[origin], after: item, needed: needed?.[index]});
  });
}

/**
 * A field, colour, menu item, end key, column, key, relation, formula, rename or plain procedure is
 * written on one line. Its keys give it away.
 */
function takesOneLine(data: Keyed): boolean {
  const holdsMaps = Object.values(data).some((value) => isList(value) && value.some(isMapData));
  const signs = ['row', 'label', 'key', 'type', 'columns', 'formula', 'template', 'from'];
  // prettier-ignore
  const ofColumns = [
    'real', 'length', 'required', 'not_null', 'generated', 'default', 'defaulted', 'choices',
  ];
  return !holdsMaps && [...signs, ...ofColumns].some((sign) => sign in data);
}

/** The node is changed in place if it can be. Otherwise a new node takes over its comments. */
function editNode(node: unknown, {before, after, needed}: Versions): Node {
  const {isCollection, isMap, isNode, isSeq, YAMLMap, YAMLSeq} = yaml();
  // An unchanged collection may still need a default spelled out, such as a later field's order.
  if (isNode(node) && !isCollection(node) && isDeepStrictEqual(before, after)) return node;
  let edited: Node;
  if (isList(after)) {
    const seq = isSeq(node) ? node : new YAMLSeq();
    editSeq(seq, {before: seq === node ? before : undefined, after, needed} as Versions<Data[]>);
    edited = seq;
  } else if (isMapData(after)) {
    const map = isMap(node) ? node : Object.assign(new YAMLMap(), {flow: takesOneLine(after)});
    editMap(map, {before: map === node ? before : undefined, after, needed} as Versions<Keyed>);
    edited = map;
  } else {
    edited = newScalar(after);
  }
  if (isNode(node) && edited !== node) {
    const {commentBefore, comment, spaceBefore} = node;
    Object.assign(edited, {commentBefore, comment, spaceBefore});
  }
  return edited;
}

/** With no `before`, all of the document but its opening comment is replaced. */
export function editedText(document: Document, versions: Versions, indentSeq = true): string {
  document.contents = editNode(versions.before && document.contents, versions);
  const text = document.toString({
    lineWidth: 0,
    flowCollectionPadding: false,
    singleQuote: true,
    indentSeq,
  });
  // The yaml package indents the empty rows at the top of a text.
  return text.replaceAll(/^ +$/gm, '');
}
