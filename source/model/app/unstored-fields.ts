// This check finds entry fields whose values nothing stores. An application still runs with them,
// since a hook may read one.
import {distance} from 'fastest-levenshtein';
import {expressionTokensOf} from '../expressions/parse.ts';
import type {Problem} from '../problem.ts';
import {holdsValue} from '../screen/field-kinds.ts';
import {screensNamedBy} from '../screen/reach.ts';
import type {Field, Screen, ScreenFile} from '../screen/types.ts';
import {paintedScreenOf, tableOf, type Procedure} from './application.ts';
import {formLinesOf} from '../layout/form-lines.ts';
import {meaningOf} from './meanings.ts';
import {named, namesOf} from './named.ts';
import {engineOf} from './templates.ts';

/** `slips` look like a misspelt column and fail the check. The others are only warnings. */
export type Unstored = Readonly<{slips: Problem[]; others: Problem[]}>;

type Finding = Readonly<{screen: Screen; field: Field; advice: string; isSlip: boolean}>;

/** In a slip, one letter is wrong, missing or extra, or two neighbours have changed places. */
function isOneSlip(typed: string, meant: string): boolean {
  const [a, b] = [typed.toLowerCase(), meant.toLowerCase()];
  const at = [...a].findIndex((char, index) => char !== b[index]);
  const swapped = a.slice(0, at) + a.charAt(at + 1) + a.charAt(at) + a.slice(at + 2);
  return distance(a, b) === 1 || swapped === b;
}

const takesEntry = ({type, browse, display, formula}: Field): boolean =>
  holdsValue({type}) && !browse && !display && formula === undefined;

/** A page has the table of the form that it is in. */
function pagesOf(file: ScreenFile, form: Procedure): Procedure[] {
  const further = (form.pages ?? []).map((name) => named(file.procedures, name)!);
  return [form, ...further.map((page) => ({...page, table: form.table}))];
}

/** The words come from formulas, the filter and the range value, and are in lower case. */
function wordsRead({formulas = [], filter, range_value}: Procedure, {fields}: Screen): string[] {
  const sources = [filter, range_value, ...[...formulas, ...fields].map(({formula}) => formula)];
  return sources.flatMap((source = '') =>
    expressionTokensOf(source).map(({text}) => text.toLowerCase()),
  );
}

function columnsLacking(file: ScreenFile, pages: readonly Procedure[]): string[] {
  const shown = pages.flatMap((page) => {
    const fields =
      paintedScreenOf(file, page)?.fields ?? formLinesOf(file, page).map(({field}) => field);
    return fields.map(({name, column = name}) => meaningOf(file, page, column)?.name);
  });
  return namesOf(tableOf(file, pages[0]!)?.columns ?? []).filter((name) => !shown.includes(name));
}

function* onScreen(
  file: ScreenFile,
  page: Procedure,
  pages: readonly Procedure[],
  screen: Screen,
): Generator<Finding, void> {
  const loose = screen.fields.filter(
    (field) =>
      takesEntry(field) && meaningOf(file, page, field.column ?? field.name)?.kind === 'field',
  );
  if (loose.length === 0) return;
  const read = wordsRead(page, screen);
  const lacking = engineOf(page.template) === 'record' ? columnsLacking(file, pages) : [];
  for (const field of loose.filter(({name}) => !read.includes(name.toLowerCase()))) {
    const meant = lacking.find((name) => isOneSlip(field.name, name));
    const advice = meant
      ? `${page.table} has no such column. Did you mean "${meant}"?`
      : 'Unless a hook reads it, give it the "column" or variable that it is for.';
    yield {screen, field, advice, isSlip: meant !== undefined};
  }
}

function* inWindows(file: ScreenFile, page: Procedure, main: Screen): Generator<Finding, void> {
  const advice = `It is in a window, and ${page.name} has only the fields of ${main.name}.`;
  const reached = new Set([main]);
  for (const screen of reached) {
    for (const name of screensNamedBy(screen)) reached.add(named(file.screens, name)!);
    if (screen !== main)
      for (const field of screen.fields.filter(takesEntry))
        yield {screen, field, advice, isSlip: false};
  }
}

function* findingsIn(file: ScreenFile): Generator<Finding, void> {
  const pageNames = file.procedures.flatMap(({pages = []}) => pages);
  const inForms = new Set(pageNames.map((name) => named(file.procedures, name)));
  for (const owner of file.procedures) {
    if (inForms.has(owner) || !['record', 'list'].includes(engineOf(owner.template))) continue;
    const pages = pagesOf(file, owner);
    for (const page of pages) {
      const screen = paintedScreenOf(file, page);
      if (!screen) continue;
      yield* onScreen(file, page, pages, screen);
      yield* inWindows(file, page, screen);
    }
  }
}

export function unstoredFields(file: ScreenFile): Unstored {
  // Procedures may share a screen, but each field is reported once.
  const worst = new Map<Field, Finding>();
  for (const finding of findingsIn(file))
    if (!worst.get(finding.field)?.isSlip) worst.set(finding.field, finding);
  const problemOf = ({screen, field, advice}: Finding): Problem => ({
    path: ['screens', file.screens.indexOf(screen), 'fields', screen.fields.indexOf(field), 'name'],
    message: `Nothing stores what is typed in ${field.name}. ${advice}`,
  });
  const all = [...worst.values()];
  return {
    slips: all.filter(({isSlip}) => isSlip).map(problemOf),
    others: all.filter(({isSlip}) => !isSlip).map(problemOf),
  };
}
