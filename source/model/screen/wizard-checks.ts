// These checks find what is wrong with a file's wizard, and with endings where they cannot work.
import {compilePageCondition} from '../expressions/of-fields.ts';
import {ExpressionError} from '../expressions/parse.ts';
import {limits} from '../limits.ts';
import {quoted, type Path, type Problem} from '../problem.ts';
import {suggestion} from '../text/suggest.ts';
import {isButton} from './field-kinds.ts';
import {placedItems} from './link-checks.ts';
import {sameName} from './names.ts';
import {screensNamedBy} from './reach.ts';
import {mentionProblems, screenProblems} from './screen-checks.ts';
import type {End, MenuItem, Screen, ScreenFile} from './types.ts';
import {isPage, otherPagesOf, pagesOf, rowsInUse} from './wizard.ts';

type Checked = Pick<ScreenFile, 'wizard' | 'screens'> &
  Readonly<{procedures: readonly Readonly<{name: string; items?: readonly MenuItem[]}>[]}>;
type Ender = Readonly<{holder: Readonly<{end?: End}>; path: Path}>;

function* listProblems({wizard = [], screens, procedures}: Checked): Generator<Problem> {
  const whole = (message: string): Problem => ({path: ['wizard'], atKey: true, message});
  if (wizard.length === 0) yield whole('The wizard has no page. List some screens, or remove it.');
  if (wizard.length > limits.pages)
    yield whole(`${wizard.length} pages are past the limit of ${limits.pages}. Take some out.`);
  if (procedures.length > 0) {
    yield whole(
      'An application has no wizard. Remove it, and give a form several "screens" instead.',
    );
  }
  const names = screens.map(({name}) => name);
  for (const [index, page] of wizard.slice(0, limits.pages).entries()) {
    const path = ['wizard', index];
    if (!names.some((name) => sameName(name, page))) {
      yield {path, message: `There is no screen named ${quoted(page)}. ${suggestion(page, names)}`};
    } else if (wizard.slice(0, index).some((earlier) => sameName(earlier, page))) {
      yield {path, message: `${page} is in the wizard twice. Remove one.`};
    }
  }
}

function* sizeProblems(pages: readonly Screen[]): Generator<Problem> {
  const sizes = [
    ['fields', limits.fields, pages.reduce((sum, {fields}) => sum + fields.length, 0)],
    ['rows', limits.wizardRows, pages.reduce((sum, page) => sum + rowsInUse(page), 0)],
  ] as const;
  for (const [what, limit, count] of sizes) {
    if (count <= limit) continue;
    const message = `The wizard's pages use ${count} ${what}, past the limit of ${limit.toLocaleString('en-US')}. Take a page out.`;
    yield {path: ['wizard'], atKey: true, message};
  }
}

/** Two buttons may share a name, since neither is in the record or in an expression. */
function* nameProblems(file: Checked, pages: readonly Screen[]): Generator<Problem> {
  const owners = new Map<string, {page: Screen; isShared: boolean}>();
  for (const page of pages) {
    const named = [
      ...page.fields.map((holder, index) => ({holder, path: ['fields', index]})),
      ...placedItems(page.menus, ['menus']),
    ];
    for (const {holder, path} of named) {
      if (holder.name === undefined) continue;
      const isShared = 'type' in holder && isButton(holder);
      const owner = owners.get(holder.name.toLowerCase());
      if (!owner) owners.set(holder.name.toLowerCase(), {page, isShared});
      if (!owner || owner.page === page || (isShared && owner.isShared)) continue;
      yield {
        path: ['screens', file.screens.indexOf(page), ...path, 'name'],
        message: `Duplicate name: ${holder.name} is already on the page ${owner.page.name}, and only buttons may share a name in a wizard. Rename one.`,
      };
    }
  }
}

function* pageProblems(file: Checked, page: Screen): Generator<Problem> {
  const path = ['screens', file.screens.indexOf(page)];
  const names = file.screens.map(({name}) => name);
  yield* mentionProblems(page, path, names, otherPagesOf(file, page));
  if (page.when === undefined) return;
  try {
    compilePageCondition(page.when, {fields: pagesOf(file).flatMap(({fields}) => fields)});
  } catch (error) {
    if (!(error instanceof ExpressionError)) throw error;
    const message = `In the "when" of ${page.name}: ${error.message}`;
    yield {path: [...path, 'when'], within: {row: 0, index: error.at}, message};
  }
}

function* endProblems(file: Checked, enders: Ender[], isOnPage: boolean): Generator<Problem> {
  for (const {holder, path} of enders) {
    const {end} = holder;
    if (file.procedures.length > 0 && (end === 'keep' || end === 'event' || end === 'back')) {
      const message = `An application has no "end: ${end}", since no program of yours reads its screens. Use "call" or "event".`;
      yield {path: [...path, 'end'], message};
    } else if (end === 'back' && !isOnPage) {
      const message =
        'Only a page of a wizard has "end: back". List this screen under "wizard", or choose another end.';
      yield {path: [...path, 'end'], message};
    }
  }
}

/** A screen's `when`, its endings and its links to pages depend on what the file's wizard is. */
function* roleProblems(file: Checked, screen: Screen, path: Path): Generator<Problem> {
  const isOnPage = isPage(file, screen.name);
  if (screen.when !== undefined && !isOnPage) {
    const message = `Only a page of a wizard has a "when". List ${screen.name} under "wizard", or remove it.`;
    yield {path: [...path, 'when'], message};
  }
  const listed = (key: 'fields' | 'end_keys'): Ender[] =>
    screen[key].flatMap((holder, index) =>
      holder.end ? {holder, path: [...path, key, index]} : [],
    );
  const items = placedItems(screen.menus, [...path, 'menus']);
  yield* endProblems(file, [...listed('fields'), ...listed('end_keys'), ...items], isOnPage);
  for (const page of file.wizard?.slice(1) ?? []) {
    if (!screensNamedBy(screen).includes(page.toLowerCase())) continue;
    const message = `A link on ${screen.name} names ${page}, a page that only its wizard opens and closes. Use "end: accept" or "end: back".`;
    yield {path: [...path, 'name'], message};
  }
}

/** Call this for a file whose screens could all be read. Without a wizard, `only` saves time. */
export function* wizardProblems(file: Checked, only?: Screen): Generator<Problem> {
  if (file.wizard) {
    const pages = pagesOf(file);
    let faults = [...listProblems(file)];
    if (faults.length === 0) faults = [...sizeProblems(pages), ...nameProblems(file, pages)];
    yield* faults;
    if (faults.length > 0) return;
    for (const page of pages) yield* pageProblems(file, page);
  }
  for (const [index, screen] of file.screens.entries()) {
    if (!only || file.wizard || screen === only)
      yield* roleProblems(file, screen, ['screens', index]);
  }
  if (only) return;
  for (const [index, {items = []}] of file.procedures.entries())
    yield* endProblems(file, placedItems(items, ['procedures', index, 'items']), false);
}

/** These are one screen's own problems, with paths that start at it. `wizardProblems` has the rest. */
export function ownProblems(
  file: ScreenFile,
  screen: Screen,
  names: readonly string[],
): Generator<Problem> {
  const mentionable = isPage(file, screen.name) ? undefined : names;
  return screenProblems(screen, screen.fields, file.charset, [], mentionable);
}
