// A band is a screen that a report prints, such as its header. These functions find a report's
// bands, and store, remove, copy and rename them.
import {paintedScreenOf, type Procedure} from '../../model/app/application.ts';
import {named, namesOf} from '../../model/app/named.ts';
import {bandKeys, bandLabelOf, bandsOf, type Band} from '../../model/layout/report-bands.ts';
import {isReport, noBand} from '../../model/app/report-names.ts';
import {limits} from '../../model/limits.ts';
import {freshName, sameName} from '../../model/screen/names.ts';
import {completeScreen} from '../../model/screen/screen.ts';
import type {Screen, ScreenFile} from '../../model/screen/types.ts';
import {ownScreens} from './merge.ts';
import {
  usersOf,
  withOwnScreenNamed,
  withProcedure,
  withScreenRenamed,
} from '../../model/app/references.ts';

export type BandSlot = Pick<Band, 'key' | 'level'>;
export type BandUse = BandSlot & Readonly<{procedure: Procedure; label: string}>;

const groupKeys = ['group_headers', 'group_footers'] as const;
const isOfGroups = (key: string): boolean => groupKeys.some((each) => each === key);

/** Lists the screens that the procedure names as its bands. */
function namedBands(procedure: Procedure): (BandSlot & {name: string})[] {
  return bandKeys.flatMap((key) =>
    [procedure[key] ?? []]
      .flat()
      .map((name, level) => ({key, name, ...(isOfGroups(key) && {level})})),
  );
}

/**
 * Finds the bands as which the screen is printed. It lays nothing out, so it is quick enough for
 * the canvas to call at every key.
 */
export function placesOf(file: ScreenFile, screen: Screen): BandUse[] {
  return file.procedures.filter(isReport).flatMap((procedure) =>
    namedBands(withOwnScreenNamed(file, procedure))
      .filter(({name}) => sameName(name, screen.name))
      .map((slot) => ({...slot, procedure, label: bandLabelOf(procedure, slot.key, slot.level)})),
  );
}

export const bandAt = (file: ScreenFile, report: string, {key, level}: BandSlot): Band =>
  bandsOf(file, named(file.procedures, report)!).find(
    (band) => band.key === key && band.level === level,
  )!;

function naming(procedure: Procedure, {key, level}: BandSlot, name: string): Procedure {
  if (level === undefined) return {...procedure, [key]: name};
  const names = [procedure[key] ?? []].flat();
  while (names.length < level) names.push(noBand);
  return {...procedure, [key]: names.toSpliced(level, 1, name)};
}

const takenNames = (file: ScreenFile): string[] => namesOf([...file.screens, ...file.procedures]);

function withScreenAs(
  file: ScreenFile,
  report: string,
  slot: BandSlot,
  screen: Screen,
): ScreenFile {
  const name = freshName(screen.name, takenNames(file));
  const procedure = naming(named(file.procedures, report)!, slot, name);
  return withProcedure({...file, screens: [...ownScreens(file), {...screen, name}]}, procedure);
}

/**
 * Stores a screen for each band that is printed, and for `added`. The bands are stored together so
 * that their columns line up.
 */
export function withBandsStored(file: ScreenFile, report: Procedure, added?: BandSlot): ScreenFile {
  const isAdded = ({key, level}: Band): boolean => key === added?.key && level === added.level;
  const isWide = bandsOf(file, report).some(({screen}) => screen.cols > limits.cols);
  return bandsOf(file, isWide ? {...report, page_width: limits.cols} : report)
    .filter((band) => !band.isPainted && (band.prints || isAdded(band)))
    .reduce((each, band) => withScreenAs(each, report.name, band, band.screen), file);
}

/** The band's screen is removed too, unless something else uses it. */
export function withoutBand(file: ScreenFile, report: Procedure, slot: BandSlot): ScreenFile {
  // Group bands are listed outermost first, so the bands of the outer groups need names too.
  const skips = (slot.level ?? 0) > (report[slot.key]?.length ?? 0);
  const stored = skips ? withBandsStored(file, report) : file;
  const {screen} = bandAt(stored, report.name, slot);
  const next = withProcedure(stored, naming(named(stored.procedures, report.name)!, slot, noBand));
  const isOwn = report.template === 'print' && paintedScreenOf(next, report) === screen;
  if (usersOf(next, screen).length > Number(isOwn) || placesOf(next, screen)[0]) return next;
  const screens = next.screens.filter((each) => each !== screen);
  return {...next, screens: screens.length > 0 ? screens : [completeScreen({name: 'Screen'})]};
}

const restemmed = (name: string, from: string, to: string): string =>
  sameName(name.slice(0, from.length), from) ? to + name.slice(from.length) : name;

/** Gives `report`, which is a copy of the report named `original`, its own copies of the bands. */
export function withBandsCopied(file: ScreenFile, report: Procedure, original: string): ScreenFile {
  return namedBands(report).reduce((each, slot) => {
    const screen = named(file.screens, slot.name);
    const name = restemmed(slot.name, original, report.name);
    return screen ? withScreenAs(each, report.name, slot, {...screen, name}) : each;
  }, file);
}

/**
 * A band whose name begins with the report's old name, `from`, is renamed too if the new name is
 * free.
 */
export function withBandsRenamed(file: ScreenFile, report: Procedure, from: string): ScreenFile {
  return namedBands(report).reduce((each, {name}) => {
    const to = restemmed(name, from, report.name);
    const isFree = named(each.screens, name) && !named([...each.screens, ...each.procedures], to);
    return isFree ? withScreenRenamed(each, name, to) : each;
  }, file);
}

/** When a report's groups change, each group keeps its own header and footer. */
export function withBandsRegrouped(before: Procedure, after: Procedure): Procedure {
  const changed = {...after};
  if (String(before.group) === String(after.group)) return after;
  for (const key of groupKeys) {
    if (!after[key] || String(before[key]) !== String(after[key])) continue;
    const names = (after.group ?? []).map(
      (column) => before[key]![before.group!.findIndex((each) => sameName(each, column))],
    );
    changed[key] = names.slice(0, names.findLastIndex(Boolean) + 1).map((name) => name ?? noBand);
    if (changed[key].length === 0) delete changed[key];
  }
  return changed;
}
