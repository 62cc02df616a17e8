// A wizard is read as one tall screen, on which its pages lie one below another. It therefore has
// one record, one set of field numbers and one scope for expressions, and only one page is in sight.
import {coveredRows} from './field.ts';
import {sameName} from './names.ts';
import {fieldsByOrder} from './screen.ts';
import type {End, Field, MenuItem, RenameRecord, Screen, ScreenFile, WizardPage} from './types.ts';

type HasWizard = Pick<ScreenFile, 'wizard' | 'screens'>;

export const isPage = ({wizard = []}: Pick<ScreenFile, 'wizard'>, name: string): boolean =>
  wizard.some((page) => sameName(page, name));

/** The pages come in the wizard's order. A name that no screen has is passed over. */
export function pagesOf({wizard = [], screens}: HasWizard): Screen[] {
  return wizard.flatMap((page) => screens.find(({name}) => sameName(name, page)) ?? []);
}

/** The result is empty unless the screen is a page. */
export function otherPagesOf(file: HasWizard, {name}: Screen): Screen[] {
  return isPage(file, name) ? pagesOf(file).filter((page) => !sameName(page.name, name)) : [];
}

/** A screen's expressions may read its own fields, and on a page those of the other pages too. */
export function fieldsInScope(file: HasWizard, screen: Screen): Field[] {
  return [screen, ...otherPagesOf(file, screen)].flatMap(({fields}) => fields);
}

export function withOtherPages(
  file: ScreenFile,
  screen: Screen,
  change: (page: Screen) => Screen,
): ScreenFile {
  const others = otherPagesOf(file, screen);
  if (others.length === 0) return file;
  return {
    ...file,
    screens: file.screens.map((each) => (others.includes(each) ? change(each) : each)),
  };
}

/** A screen that is no page has no `when`, and nothing on it goes back. */
export function offWizard({when, ...screen}: Screen): Screen {
  const stopped = <T extends {end?: End}>(holder: T): T =>
    holder.end === 'back' ? {...holder, end: 'none'} : holder;
  const inItem = (item: MenuItem): MenuItem =>
    stopped(item.items ? {...item, items: item.items.map(inItem)} : item);
  const {fields, end_keys, menus} = screen;
  return {
    ...screen,
    fields: fields.map(stopped),
    end_keys: end_keys.map(stopped),
    menus: menus.map(inItem),
  };
}

export function rowsInUse({text, fields, colors}: Screen): number {
  const lastColor = colors.reduce((last, {row}) => Math.max(last, row), 0);
  return Math.max(
    text.length,
    lastColor + 1,
    ...fields.map((field) => field.row + coveredRows(field)),
  );
}

/** The fields of all pages are prompted for page by page, whatever their own orders. */
function joinedFields(pages: readonly WizardPage[]): Field[] {
  const moved = pages.flatMap(({painted, firstRow}) =>
    fieldsByOrder(painted).map((field) => ({...field, row: field.row + firstRow})),
  );
  return moved.map((field, index) => ({...field, order: 100 * (index + 1)}));
}

function joinedScreen(screens: readonly Screen[]): Screen {
  let endRow = 0;
  const pages = screens.map((painted) => {
    const firstRow = endRow;
    endRow += rowsInUse(painted);
    return {painted, firstRow, endRow};
  });
  return {
    ...screens[0]!,
    pages,
    rows: endRow,
    cols: Math.max(...screens.map(({cols}) => cols)),
    when: undefined,
    on_open: undefined,
    on_close: undefined,
    startup: screens.some(({startup}) => startup),
    text: pages.flatMap(({painted, firstRow, endRow: end}) =>
      Array.from({length: end - firstRow}, (_, row) => painted.text[row] ?? ''),
    ),
    fields: joinedFields(pages),
    colors: pages.flatMap(({painted, firstRow}) =>
      painted.colors.map((run) => ({...run, row: run.row + firstRow})),
    ),
    menus: screens.flatMap(({menus}, page) => menus.map((menu) => ({...menu, page}))),
    end_keys: screens.flatMap(({end_keys}, page) => end_keys.map((key) => ({...key, page}))),
  };
}

/** Whatever was renamed on a page counts as renamed on the joined screen, as that was then called. */
function joinedRenames(
  renamed: readonly RenameRecord[],
  wizard: readonly string[],
): RenameRecord[] {
  const names = [...wizard];
  const pageNamed = (name = ''): number => names.findIndex((each) => sameName(each, name));
  const newestFirst = renamed.toReversed().flatMap((record) => {
    if (record.kind !== 'screen')
      return pageNamed(record.in) < 0 ? record : {...record, in: names[0]!};
    const page = pageNamed(record.to);
    if (page >= 0) names[page] = record.from;
    return page > 0 ? [] : record;
  });
  return newestFirst.reverse();
}

/**
 * The result is the file as it is run and generated. One screen, with the first page's name and
 * place, stands for all the pages. A file with no wizard is returned as it is.
 */
export function joinWizard(file: ScreenFile): ScreenFile {
  if (!file.wizard) return file;
  const pages = pagesOf(file);
  const screens = file.screens.flatMap((screen) => {
    if (screen === pages[0]) return joinedScreen(pages);
    return pages.includes(screen) ? [] : screen;
  });
  const renamed = joinedRenames(file.renamed ?? [], file.wizard);
  return {...file, wizard: undefined, screens, renamed: renamed.length > 0 ? renamed : undefined};
}

/** The result is the index of the page on which a row of a joined wizard lies, and otherwise 0. */
export function pageAtRow({pages = []}: Screen, row: number): number {
  return Math.max(
    0,
    pages.findLastIndex(({firstRow}) => firstRow <= row),
  );
}
