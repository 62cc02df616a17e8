// This module reshapes the template context as Gooey's prototype of worksheets, controls and menus.
import {plainLabel} from '../../../model/screen/label.ts';
import type {Screen} from '../../../model/screen/types.ts';
import {itemName} from '../../context/actions.ts';
import type {FieldContext, MenuItemContext} from '../../context/types.ts';
import type {ScreenContext, TemplateContext} from '../../context/types.ts';
import {keptLists} from '../../liquid/kept-lists.ts';

type GooeyNames = Readonly<{unique: string; fullName: string}>;

/**
 * The prototype is Gooey's word for the whole program, and is the root of a template's scope. Its
 * worksheets are the screens, and their controls are the fields.
 */
export type Prototype = TemplateContext & Readonly<{worksheets: Worksheet[]}>;

export type Worksheet = ScreenContext &
  GooeyNames &
  Readonly<{
    project: Prototype;
    isMain: boolean;
    controls: GooeyControl[];
    /** The list has the bar's menus and all sub-menus. Each comes before its own sub-menus. */
    allMenus: GooeyMenu[];
  }>;

export type GooeyControl = FieldContext &
  GooeyNames &
  Readonly<{
    worksheet: Worksheet;
    /** Places count from 1, in prompting order. */
    place: number;
    resource: number;
    isPascal: boolean;
    /** Inside a loop over the control's choices, this numbers the current one from 1. */
    choice?: number;
  }>;

export type GooeyItem = GooeyNames &
  Readonly<{
    worksheet: Worksheet;
    /** Places count from 1 in each menu. */
    place: number;
    command: number;
    /** An item that stands for a control's choice has no `source` and no `menu`. */
    source?: MenuItemContext;
    menu?: GooeyMenu;
  }>;

export type GooeyMenu = GooeyNames &
  Readonly<{source: MenuItemContext; resource: number; items: GooeyItem[]}>;

// The Macintosh reserved the numbers below these for the system.
export const firstResource = 128;
const firstCommand = 1024;

export const lettersOnly = (text: string): string => text.replace(/[^a-zA-Z]/gu, '_');

const lettersOf = (number: number): string =>
  (number >= 26 ? lettersOf(Math.floor(number / 26) - 1) : '') +
  String.fromCharCode(97 + (number % 26));

/** `Line1` and `Line2` become `Line_` and `Line_b`. A name of letters alone has first claim. */
export function uniqueNames(names: readonly string[]): string[] {
  const plain = names.filter((name) => name === lettersOnly(name));
  const claimed = new Set(plain.map((name) => name.toLowerCase()));
  const given = new Set<string>();
  const counts = new Map<string, number>();
  return names.map((name) => {
    const stem = lettersOnly(name) || '_';
    const isTaken = (candidate: string): boolean =>
      given.has(candidate.toLowerCase()) ||
      (candidate !== name && claimed.has(candidate.toLowerCase()));
    let unique = stem;
    while (isTaken(unique)) {
      counts.set(stem, (counts.get(stem) ?? 0) + 1);
      unique = stem + lettersOf(counts.get(stem)!);
    }
    given.add(unique.toLowerCase());
    return unique;
  });
}

const isMenu = ({depth, items}: MenuItemContext): boolean => depth === 0 || items.length > 0;

function addMenus(worksheets: readonly Worksheet[]): void {
  const all = worksheets.flatMap((worksheet) =>
    worksheet.menu_items.filter(isMenu).map((source) => ({worksheet, source})),
  );
  const menuNames = uniqueNames(all.map(({source}) => itemName(source)));
  let command = firstCommand;
  for (const [index, {worksheet, source}] of all.entries()) {
    const named = {unique: menuNames[index]!, fullName: plainLabel(source.label)};
    const menu: GooeyMenu = {...named, source, resource: firstResource + index, items: []};
    for (const [place, unique] of uniqueNames(source.items.map(itemName)).entries()) {
      const item = source.items[place]!;
      const placed = {worksheet, menu, place: place + 1, command: command++};
      menu.items.push({...placed, source: item, unique, fullName: plainLabel(item.label)});
    }
    worksheet.allMenus.push(menu);
  }
}

/** `screens` has all the file's screens, so that generating only some of them renames none. */
export function prototypeOf(
  context: TemplateContext,
  screens: readonly Screen[],
  isPascal: boolean,
): Prototype {
  const project: Prototype = {...context, worksheets: []};
  const names = uniqueNames(screens.map(({name}) => name));
  const firstResources = new Map<Worksheet, number>();
  const controlsOf = keptLists((worksheet: Worksheet): GooeyControl[] => {
    const {fields} = worksheet;
    return uniqueNames(fields.map(({name}) => name)).map((unique, place) => {
      const field = fields[place]!;
      const fullName = plainLabel(field.label ?? field.name);
      const resource = firstResources.get(worksheet)! + place;
      return {...field, worksheet, place: place + 1, resource, unique, fullName, isPascal};
    });
  });
  let resource = firstResource;
  for (const [index, screen] of context.screens.entries()) {
    const own = {
      unique: names[screen.number]!,
      fullName: screen.title ?? screen.name,
      project,
      isMain: index === context.main_index,
      allMenus: [] as GooeyMenu[],
      get controls(): GooeyControl[] {
        return controlsOf(worksheet);
      },
    };
    // A spread would run the screen's getters, and so make and keep every list of every screen.
    const worksheet = Object.defineProperties(
      own,
      Object.getOwnPropertyDescriptors(screen),
    ) as Worksheet;
    firstResources.set(worksheet, resource);
    resource += screens[screen.number]!.fields.length;
    project.worksheets.push(worksheet);
  }
  addMenus(project.worksheets);
  return project;
}
