// This file knows which page of a wizard is in sight, and which are skipped. Any other screen is one
// page, which always applies.
import {say} from '../model/locale/say.ts';
import {isTrue} from './derive.ts';
import type {Entry} from './state.ts';

export const pageOf = ({form}: Entry, index: number): number => form.wizard?.pageOf[index] ?? 0;
export const isOnPage = (entry: Entry, index: number): boolean =>
  pageOf(entry, index) === entry.form.page;

function pageApplies(entry: Entry, page: number): boolean {
  const code = entry.form.wizard?.conditions[page];
  return code === undefined || isTrue(entry, code);
}

/** The page in sight is never skipped, even if its `when` has ceased to hold. */
export const isSkipped = (entry: Entry, page: number): boolean =>
  page !== entry.form.page && !pageApplies(entry, page);

const allPages = ({form}: Entry): number[] => [...(form.wizard?.forms.keys() ?? [])];

/** If no page applies, the first is shown all the same. */
export const firstPage = (entry: Entry): number =>
  allPages(entry).find((page) => pageApplies(entry, page)) ?? 0;

export const nextPage = (entry: Entry): number | undefined =>
  allPages(entry).find((page) => page > entry.form.page && pageApplies(entry, page));

export const previousPage = (entry: Entry): number | undefined =>
  allPages(entry).findLast((page) => page < entry.form.page && pageApplies(entry, page));

/** This finds the first other page that is in use and has yet to be accepted. */
export const pendingPage = (entry: Entry): number | undefined =>
  allPages(entry).find(
    (page) =>
      page !== entry.form.page && !entry.acceptedPages.includes(page) && pageApplies(entry, page),
  );

/** The person has seen a field if its page is in sight or was accepted. */
export const wasShown = (entry: Entry, index: number): boolean =>
  isOnPage(entry, index) || entry.acceptedPages.includes(pageOf(entry, index));

/** On another page no field has the cursor, until the caller or `refocus` gives it to one. */
export function turnTo(entry: Entry, page: number): Entry {
  if (page === entry.form.page) return entry;
  const form = entry.form.wizard!.forms[page]!;
  const acceptedPages = entry.acceptedPages.filter((each) => each !== page);
  return {...entry, form, acceptedPages, hasFocus: false, resumes: false};
}

export const turnToField = (entry: Entry, index: number): Entry =>
  turnTo(entry, pageOf(entry, index));

/** The result is like "2 of 3", where skipped pages do not count. It is empty outside a wizard. */
export function pageCount(entry: Entry): string {
  if (!entry.form.wizard) return '';
  const counted = allPages(entry).filter((page) => !isSkipped(entry, page));
  const page = counted.indexOf(entry.form.page) + 1;
  return say(entry.locale, 'wizard_page', {page, pages: counted.length});
}
