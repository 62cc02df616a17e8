// Pasted fields are changed here so that they fit among the fields that a screen already has.
import {withMentionsRenamed} from '../model/app/references.ts';
import {isButton, kindOf} from '../model/screen/field-kinds.ts';
import {hotKeyOf, plainLabel} from '../model/screen/label.ts';
import {expressionProblems, pathOf} from '../model/expressions/checks.ts';
import {orderAfter} from '../model/screen/field.ts';
import {keyName} from '../model/text/key-text.ts';
import {allItems, linkText, targetsScreen} from '../model/screen/links.ts';
import {mapLinks} from '../model/screen/reach.ts';
import {freshName, sameName} from '../model/screen/names.ts';
import {isPage, offWizard, otherPagesOf} from '../model/screen/wizard.ts';
import type {Field, Screen, ScreenFile} from '../model/screen/types.ts';

function withFreshNames(block: Screen, taken: readonly string[]): Screen {
  const own = new Set(taken.map((name) => name.toLowerCase()));
  const all = [...taken, ...block.fields.map(({name}) => name)];
  let renamed = block;
  for (const [index, {name}] of block.fields.entries()) {
    if (!own.has(name.toLowerCase())) continue;
    const fresh = freshName(name, all);
    all.push(fresh);
    const field = renamed.fields[index]!;
    // A button with no label shows its name, and must go on showing the old one.
    const label = kindOf(field).label === 'inside' && {label: field.label ?? name};
    renamed = withMentionsRenamed(
      {...renamed, fields: renamed.fields.with(index, {...field, ...label, name: fresh})},
      name,
      fresh,
    );
  }
  return renamed;
}

function without<T extends object>(holder: T, key: keyof T): T {
  const copy = {...holder};
  delete copy[key];
  return copy;
}

/**
 * Adds a block's fields to the screen. A name that is taken is replaced, and the new fields are
 * prompted for last unless their order numbers are free. `dropped` lists the hot keys, links and
 * expressions that were removed because they cannot work on this screen.
 */
export function adoptFields(
  screen: Screen,
  block: Screen,
  file: ScreenFile,
): {screen: Screen; dropped: string[]} {
  const items = allItems(screen.menus);
  const elsewhere = otherPagesOf(file, screen).flatMap(({fields}) => fields);
  const rivals = [...screen.fields, ...items, ...elsewhere.filter((field) => !isButton(field))];
  const taken = rivals.flatMap(({name}) => name ?? []);
  const fresh = withFreshNames(isPage(file, screen.name) ? block : offWizard(block), taken);
  const known = [...taken, ...[...elsewhere, ...fresh.fields].map(({name}) => name)];
  const dropped: string[] = [];
  const linked = mapLinks(fresh, (link) => {
    const names = targetsScreen(link) ? file.screens.map(({name}) => name) : known;
    if (!link.target || names.some((name) => sameName(name, link.target))) return link;
    dropped.push(`the link "${linkText(link)}"`);
    return undefined;
  });

  const keys = new Set([...screen.fields, ...screen.end_keys, ...screen.menus].map(hotKeyOf));
  for (const {key} of items) keys.add(key);
  const orders = new Set(screen.fields.map(({order}) => order));
  const keepsOrders = linked.fields.every(({order}) => !orders.has(order));
  let highest = Math.max(0, ...orders);
  const added = linked.fields
    .toSorted((a, b) => a.order - b.order)
    .map((field): Field => {
      const ordered = keepsOrders ? field : {...field, order: (highest = orderAfter(highest))};
      if (!hotKeyOf(field) || !keys.has(hotKeyOf(field))) return ordered;
      dropped.push(`the key ${keyName(hotKeyOf(field)!)}`);
      return {
        ...without(ordered, 'key'),
        ...(field.label && {label: plainLabel(field.label).replaceAll('&', '&&')}),
      };
    });

  let fields = [...screen.fields, ...added];
  for (const problem of [...expressionProblems([...fields, ...elsewhere])]) {
    const {field, column, key} = problem;
    if (!added.includes(field)) continue;
    const inOwner = (each: Field): Field =>
      each.name === (column ?? field).name ? without(each, key) : each;
    const inGrid = (each: Field): Field =>
      each.name === field.name ? {...each, columns: each.columns!.map(inOwner)} : each;
    fields = fields.map(column ? inGrid : inOwner);
    dropped.push(`the ${key} of ${pathOf(problem)}`);
  }
  return {screen: {...screen, fields}, dropped};
}
