// This file makes the main menu of an imported database, and groups its tables if they are too
// many.
import type {Procedure} from '../model/app/application.ts';
import {realName, type Table} from '../model/app/dictionary.ts';
import {menuScreenOf} from '../model/layout/menu.ts';
import {wordsOf} from '../model/app/named.ts';
import {fit} from '../model/text/fit.ts';
import type {MenuItem} from '../model/screen/types.ts';
import {printable} from '../model/text/width.ts';

/** A menu has this much room inside its frame, on a terminal of 80 by 24. */
const inSight = {rows: 21, cols: 78};
const groupSize = 36;
const widestTitle = 60;

/**
 * The title comes from the database's own name for the table, unless another table has the same.
 */
export function titleOf(tables: readonly Table[], table: Table): string {
  const {name, real = name} = table;
  const hasTwin = tables.some((other) => other !== table && realName(other) === real);
  return fit(wordsOf(hasTwin ? name : printable(real)) || name, widestTitle);
}

/** The label is spelled as in the database, and has no hot letter. */
function labelOf(tables: readonly Table[], table: Table): string {
  const {name, real = name, schema} = table;
  const isKnownBySchema = schema && tables.some((other) => other.schema !== schema);
  const label = printable(isKnownBySchema ? `${schema}.${real}` : real).trim();
  return /^-?$/.test(label) ? name : label.replaceAll('&', '&&');
}

function menuOf(name: string, title: string, items: readonly MenuItem[]): Procedure {
  const exit = {name: 'Exit', label: name === 'Main' ? 'Exit' : 'Back', call: 'return'};
  return {name, template: 'menu', title: fit(title, widestTitle), items: [...items, exit]};
}

function isInSight(menu: Procedure): boolean {
  if (menu.items!.length > 2 * groupSize) return false;
  const {rows, cols} = menuScreenOf({}, menu);
  return rows <= inSight.rows && cols <= inSight.cols;
}

export function menusOf(tables: readonly Table[], title: string): Procedure[] {
  const items = tables.map((table) => ({
    name: table.name,
    label: labelOf(tables, table),
    call: `${table.name}Browse`,
  }));
  const whole = menuOf('Main', title, items);
  if (items.length <= groupSize / 2 || isInSight(whole)) return [whole];
  const groups = Array.from({length: Math.ceil(items.length / groupSize)}, (_, index) => {
    const members = items.slice(index * groupSize, (index + 1) * groupSize);
    const ends = [members[0]!, members.at(-1)!].map(({name}) => fit(name, 14));
    return menuOf(`Tables${index + 1}`, ends.join(' to '), members);
  });
  const leads = groups.map(({name, title: label = name}) => ({name, label, call: name}));
  return [menuOf('Main', title, leads), ...groups];
}
