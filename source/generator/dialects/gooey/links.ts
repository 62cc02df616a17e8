// This module gives a screen file's links the names that Gooey's Links file loops over.
import {linkOf, targetsScreen, type LinkVerb} from '../../../model/screen/links.ts';
import type {Worksheet} from './prototype.ts';

/** `kind` is what follows `Loop Link.`. */
export type GooeyLink = Readonly<{kind: string; target: object}>;

type Kinds = Partial<Record<LinkVerb, string>>;
const screenLinks: Kinds = {open: 'Open', close: 'Close'};
const menuLinks: Kinds = {
  enable: 'MenuEnable',
  dim: 'MenuDisable',
  hide: 'MenuHide',
  show: 'MenuShow',
};
const itemLinks: Kinds = {
  enable: 'ItemEnable',
  dim: 'ItemDisable',
  check: 'ItemCheck',
  uncheck: 'ItemUncheck',
  toggle: 'ItemToggle',
  hide: 'ItemHide',
  show: 'ItemShow',
};
const controlLinks: Kinds = {
  check: 'Check',
  uncheck: 'Uncheck',
  toggle: 'Toggle',
  hide: 'Hide',
  show: 'Show',
  dim: 'Dim',
  enable: 'Undim',
};
export const linkKinds = {
  Worksheet: Object.values(screenLinks),
  Menu: Object.values(menuLinks),
  MenuItem: Object.values(itemLinks),
  Control: Object.values(controlLinks),
};

export function linksOf(texts: readonly string[] | null | undefined, from: Worksheet): GooeyLink[] {
  return (texts ?? []).flatMap((text): GooeyLink[] => {
    const link = linkOf(text)!;
    if (link.verb === 'beep') return [{kind: 'SysBeep', target: link}];
    const wanted = (link.target || from.name).toLowerCase();
    const isWanted = (name?: string | null): boolean => name?.toLowerCase() === wanted;
    const to = (kinds: Kinds, target?: object): GooeyLink[] =>
      target && kinds[link.verb] ? [{kind: kinds[link.verb]!, target}] : [];
    const named = <T extends {name: string}>(all: T[]): T | undefined =>
      all.find(({name}) => isWanted(name));
    if (targetsScreen(link)) return to(screenLinks, named(from.project.worksheets));
    const menu = from.allMenus.find(({source}) => isWanted(source.name));
    const item = from.allMenus
      .flatMap(({items}) => items)
      .find(({source}) => isWanted(source?.name));
    const found = [
      to(controlLinks, named(from.controls)),
      to(menuLinks, menu),
      to(itemLinks, item),
    ];
    return found.flat().slice(0, 1);
  });
}
