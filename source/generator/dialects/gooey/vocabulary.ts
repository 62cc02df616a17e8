// These tables define every substitution, condition, loop and link of Gooey.
import {pairOf, usualColor} from '../../../model/text/color.ts';
import {parts, programValues, screenValues, type PropertyTable} from '../properties.ts';
import {channels, choicesAmong, controlConditions, controlTypes} from './controls.ts';
import {controlValues, fixed} from './controls.ts';
import {linkKinds, linksOf, type GooeyLink} from './links.ts';
import {firstResource, lettersOnly} from './prototype.ts';
import type {GooeyControl, GooeyItem, GooeyMenu, Prototype, Worksheet} from './prototype.ts';
import {GooeyWords, type GooeyWord} from './words.ts';

const each = <Read>(
  names: readonly string[],
  readOf: (name: string) => Read,
): Record<string, Read> => Object.fromEntries(names.map((name) => [name, readOf(name)]));

const named: PropertyTable<Worksheet | GooeyMenu | GooeyItem> = {
  name: ({unique}) => unique,
  FullName: ({fullName}) => fullName,
};

export const values = new GooeyWords()
  .add('', 'Prototype', {
    CopyRight: ({copyright}) => copyright ?? 'All rights reserved.',
    Date: ({date}) => date,
    Author: ({author}) => author,
  } satisfies PropertyTable<Prototype>)
  .add('Prototype.', 'Prototype', {
    name: ({name}) => lettersOnly(name),
    FullName: ({name}) => name,
    ...programValues,
  } satisfies PropertyTable<Prototype>)
  .add('Worksheet.', 'Worksheet', {
    ...named,
    ScreenName: ({name}) => name,
    ID: ({number}) => firstResource + number,
    ...channels(
      'BackColor',
      ({color}: Worksheet) => pairOf(color).background ?? pairOf(usualColor).background!,
    ),
    LeftPosition: ({left}) => left ?? 0,
    TopPosition: ({top}) => top ?? 0,
    RightPosition: ({left, cols}) => (left ?? 0) + cols,
    BottomPosition: ({top, rows}) => (top ?? 0) + rows,
    ...fixed(0, 'Layer'),
    ...screenValues,
  } satisfies PropertyTable<Worksheet>)
  .add('Control.', 'Control', controlValues)
  .add('Menu.', 'Menu', {...named, ID: ({resource}: GooeyMenu) => resource})
  .add('MenuItem.', 'MenuItem', {
    ...named,
    ID: ({place}: GooeyItem) => place,
    CmdID: ({command}: GooeyItem) => command,
  })
  .add('Sound.', 'Sound', fixed('', 'name FullName ID'));

const has =
  (...types: string[]) =>
  ({controls}: Worksheet): boolean =>
    controls.some((control) => types.some((type) => controlTypes[type]!(control)));
const isTitled = ({fullName}: GooeyMenu | GooeyItem, ...titles: string[]): boolean =>
  titles.some((title) => title.toLowerCase() === fullName.toLowerCase().replace(/[\s.…]/g, ''));
const otherTitles: Record<string, string> = {Paint: 'Print', Revert: 'RevertToSaved'};
const standardItems = {
  File: ['New', 'Open', 'Close', 'Save', 'SaveAs', 'Revert', 'PageSetup', 'Paint', 'Print', 'Quit'],
  Edit: ['Undo', 'Cut', 'Copy', 'Paste', 'Clear', 'SelectAll'],
};
const menuTitled = (title: string) => (menu: GooeyMenu) => isTitled(menu, title);

export const conditions = new GooeyWords()
  .add('', 'Prototype', fixed(false, 'HasZoomWindows HasResizableWindows HasGoAwayBoxes'))
  .add('Worksheet.', 'Worksheet', {
    OpenAtStartup: ({isMain, startup}) => isMain || startup,
    Main: ({isMain}) => isMain,
    ...each(['Center', 'CenterHorz', 'CenterVert'], () => (sheet: Worksheet) => sheet.center),
    Lists: has('List'),
    EditLists: has('EditText', 'List'),
    Palettes: has('Palette'),
    CheckboxesOrRadios: has('Checkbox', 'Radio'),
    HasCheckboxes: has('Checkbox', 'Radio'),
    HasControls: ({controls}) => controls.length > 0,
    Scrollbars: has('ScrollBar'),
    ...fixed(false, 'SavePosition Document Icons Pictures HotSpots Sicns ScrollHorz ScrollVert'),
  } satisfies PropertyTable<Worksheet>)
  .add(
    'Alert.',
    'Worksheet',
    each(
      ['Stop', 'Note', 'Caution'],
      (name) => (sheet: Worksheet) => sheet.icon === name.toLowerCase(),
    ),
  )
  .add('ModelessDialog.', 'Worksheet', fixed(false, 'Zoomable Resizable GoAway Movable'))
  .add('Window.', 'Worksheet', fixed(false, 'Zoomable Resizable GoAway Floating'))
  .add('Control.', 'Control', controlConditions)
  .add('Control.Type.', 'Control', controlTypes)
  .add('Menu.', 'Menu', each(['Apple', 'File', 'Edit', 'Font'], menuTitled));

for (const [title, items] of Object.entries(standardItems)) {
  const isItem = (name: string) => (menu: GooeyMenu, item: GooeyItem | null) =>
    item?.menu === menu && isTitled(menu, title) && isTitled(item, name, otherTitles[name] ?? name);
  conditions.add('Menu.', 'Menu', each(items, isItem));
}

/** Where a loop gives two objects, the first holds the second in its list `beside`. */
export const loops = new GooeyWords();

function addLoop<Subject>(
  name: string,
  [subject, gives]: [string, string],
  list: (subject: Subject, worksheet: Worksheet | null) => readonly unknown[],
): void {
  loops.add('', subject, {[name]: list}, [gives]);
}

const worksheetKinds: PropertyTable<Worksheet, boolean> = {
  Worksheets: () => true,
  Windows: ({kind}) => kind === 'window',
  Alerts: ({kind}) => kind === 'alert',
  Dialogs: ({kind}) => kind === 'dialog',
  ModalDialogs: ({kind, modal}) => kind === 'dialog' && modal,
  ModelessDialogs: ({kind, modal}) => kind === 'dialog' && !modal,
};
for (const [name, isKind] of Object.entries(worksheetKinds)) {
  addLoop(name, ['Prototype', 'Worksheet'], ({worksheets}: Prototype) => worksheets.filter(isKind));
}
for (const name of ['Menus', 'HierMenus']) {
  addLoop(name, ['Prototype', 'Menu'], ({worksheets}: Prototype, current) =>
    (current ? [current] : worksheets)
      .flatMap(({allMenus}) => allMenus)
      .filter(({source}) => (source.depth === 0) === (name === 'Menus')),
  );
}
addLoop('MenuItems', ['Menu', 'MenuItem'], ({items}: GooeyMenu) => items);
addLoop('Sounds', ['Prototype', 'Sound'], () => []);
addLoop('Controls', ['Worksheet', 'Control'], ({controls}: Worksheet) => controls);
for (const [type, isType] of Object.entries(controlTypes)) {
  const list = ({controls}: Worksheet): GooeyControl[] => controls.filter(isType);
  addLoop(`Control.Type.${type}`, ['Worksheet', 'Control'], list);
}
const choiceLoops = {
  PopupItems: ['cycle', 'list'],
  PaletteItems: ['palette'],
  RadioGroup: ['radio'],
};
for (const [name, types] of Object.entries(choiceLoops)) {
  const read = (control: GooeyControl): object[] => choicesAmong(types, control);
  loops.add('', 'Control', {[name]: read}, ['Control', 'MenuItem']);
}
const holders: Record<string, string> = {Screen: 'Worksheet', Field: 'Control'};
for (const [name, {holder, key, values: table}] of Object.entries(parts)) {
  const list = (of: Record<string, unknown[]>): unknown[] => of[key]!;
  addLoop(`${name}s`, [holders[holder] ?? holder, name], list);
  values.add(`${name}.`, name, table);
}

function addLinkLoops(kinds: string[], gives: string[]): void {
  const turnOf = ({target}: GooeyLink): object => ({
    ...target,
    beside: [(target as GooeyItem).menu],
  });
  const readOf =
    (wanted: string): GooeyWord['read'] =>
    (links: GooeyLink[]) =>
      links.filter(({kind}) => kind === wanted).map(turnOf);
  loops.add('Link.', 'Link', each(kinds, readOf), gives);
}
addLinkLoops(linkKinds.Worksheet, ['Worksheet']);
addLinkLoops(linkKinds.Menu, ['Menu']);
addLinkLoops(linkKinds.MenuItem, ['MenuItem', 'Menu']);
addLinkLoops([...linkKinds.Control, 'Radio'], ['Control']);
addLinkLoops(['Sound'], ['Sound']);
addLinkLoops(['SysBeep', 'PageSetup', 'Print', 'FileOpen', 'FileSave', 'VolumeSelect'], []);

export const links = new GooeyWords()
  .add('Worksheet.', 'Worksheet', {
    Open: (worksheet: Worksheet) => linksOf(worksheet.on_open, worksheet),
    Close: (worksheet: Worksheet) => linksOf(worksheet.on_close, worksheet),
    ...fixed([], 'Activate Deactivate'),
  })
  .add('', 'MenuItem', {
    Menu: ({source, worksheet}: GooeyItem) => linksOf(source?.on_select, worksheet),
  })
  .add('Control.', 'Control', {
    Select: ({on_select, worksheet}: GooeyControl) => linksOf(on_select, worksheet),
    Deselect: ({on_deselect, worksheet}: GooeyControl) => linksOf(on_deselect, worksheet),
  });

/** A loop can bring any of these objects into scope. */
export const objects = ['Worksheet', 'Control', 'Menu', 'MenuItem', 'Sound', ...Object.keys(parts)];

export function outOfScope({name, subject}: GooeyWord): string {
  if (subject === 'Link') return `Loop ${name} belongs in the Links file. Move it there.`;
  const loop = subject === 'Worksheet' ? 'Windows, Dialogs or Alerts' : `${subject}s`;
  return `${name} needs a current ${subject}, and there is none here. Put it inside Loop ${loop}.`;
}
