// This file turns a screen file's text into the model, or into the problems that it has.
import {applicationDefaults, completeProcedure} from '../app/application.ts';
import {applicationProblems} from '../app/checks.ts';
import {withColumnTypes} from '../app/column-types.ts';
import {isCharset, normalCharset} from '../text/code-page.ts';
import {limits} from '../limits.ts';
import {localeProblems} from '../locale/checks.ts';
import {placeProblems} from './place-problems.ts';
import {problemAt, ProblemsError, quoted, type PlacedProblem, type Problem} from '../problem.ts';
import {checkSchema, isKeyed} from '../screen/schema-check.ts';
import {fileSchema, type WrittenFile} from '../screen/schema.ts';
import {nameClashes, screenProblems} from '../screen/screen-checks.ts';
import {completeScreen, fileDefaults} from '../screen/screen.ts';
import {
  formatVersion,
  listKeys,
  type ListKey,
  type Screen,
  type ScreenFile,
} from '../screen/types.ts';
import {wizardProblems} from '../screen/wizard-checks.ts';
import {isPage} from '../screen/wizard.ts';
import {readYaml} from './yaml/read.ts';

function pastLimit(raw: Record<string, unknown>): Problem | undefined {
  const listOf = (value: unknown): unknown[] => (Array.isArray(value) ? value : []);
  const limitOf = (key: ListKey | 'fields'): string => limits[key].toLocaleString('en-US');
  for (const key of listKeys) {
    const {length} = listOf(raw[key]);
    if (length <= limits[key]) continue;
    const message = `${length} ${key} are past the limit of ${limitOf(key)}. Split the file.`;
    return {path: [key], atKey: true, message};
  }
  for (const key of ['screens', 'clips']) {
    const crowded = listOf(raw[key]).findIndex(
      (screen) => isKeyed(screen) && listOf(screen.fields).length > limits.fields,
    );
    if (crowded < 0) continue;
    const message = `This ${key.slice(0, -1)} is past the limit of ${limitOf('fields')} fields. Split it.`;
    return {path: [key, crowded, 'fields'], atKey: true, message};
  }
  return undefined;
}

/** After any of these problems, the file is read no further. */
function fatalProblem(raw: unknown): Problem | undefined {
  // In capitals these keys pass here, and are then reported as unknown with the right spelling.
  if (!isKeyed(raw) || !Object.keys(raw).some((key) => /^(scrpaint|screens)$/i.test(key))) {
    const what = raw ? 'This is not a screen file' : 'The file is empty';
    return {path: [], message: `${what}. A screen file is YAML that starts with "scrpaint: 1".`};
  }
  if (Number(raw.scrpaint) > formatVersion) {
    const message =
      `This file is in format version ${Number(raw.scrpaint)}, which is newer than this ` +
      `scrpaint reads (version ${formatVersion}). Upgrade scrpaint.`;
    return {path: ['scrpaint'], message};
  }
  return pastLimit(raw);
}

/** Whatever the schema could read is checked, so that one mistake does not hide the others. */
function readScreens(
  data: WrittenFile,
  key: 'screens' | 'clips',
  charset: string,
  faults: Problem[],
  found: Problem[],
): Screen[] {
  const faulty = new Set(
    faults.map(({path}) => path.slice(0, path[2] === 'fields' && path.length > 3 ? 4 : 2).join()),
  );
  if (faulty.has(key)) return [];
  const names =
    key === 'screens' ? data.screens?.flatMap((screen) => screen?.name ?? []) : undefined;
  const wizard = [data.wizard ?? []].flat().filter((page) => typeof page === 'string');
  const hasDictionary =
    key === 'screens' && !faults.some(({path}) => path[0] === 'tables' || path[0] === 'procedures');
  const screens = (data[key] ?? []).map((written, index) => {
    const path = [key, index];
    if (faulty.has(path.join()) || found.length > limits.problems) return undefined;
    const read = (written.fields ?? []).map((field, number) =>
      faulty.has(`${key},${index},fields,${number}`) ? undefined : field,
    );
    const painted = completeScreen({...written, fields: read.filter((field) => !!field)});
    const screen = hasDictionary ? withColumnTypes(data, painted) : painted;
    let next = 0;
    const fields = read.map((field) => field && screen.fields[next++]);
    const mentionable = isPage({wizard}, screen.name) ? undefined : names;
    for (const problem of screenProblems(screen, fields, charset, path, mentionable))
      found.push(problem);
    return screen;
  });
  found.push(...nameClashes(key.slice(0, -1), screens, [key]));
  return screens.filter((screen) => !!screen);
}

/** Every single value in `raw` must be text, as the YAML reader gives it. */
export function interpret(raw: unknown): ScreenFile | Problem[] {
  const refused = fatalProblem(raw);
  if (refused) return [refused];
  const {data, faults, unknownKeys} = checkSchema(fileSchema, raw);
  const problems = [...unknownKeys, ...faults];
  if (problems.length > limits.problems) return problems;
  let charset = normalCharset(
    typeof data.charset === 'string' ? data.charset : fileDefaults.charset,
  );
  if (!isCharset(charset)) {
    const advice = 'Use utf-8, ascii, or a single-byte code page such as cp437.';
    problems.push({path: ['charset'], message: `Unknown charset ${quoted(charset)}. ${advice}`});
    charset = fileDefaults.charset;
  }
  problems.push(...localeProblems(data));
  const screens = readScreens(data, 'screens', charset, faults, problems);
  const clips = readScreens(data, 'clips', charset, faults, problems);
  const {tables = [], procedures = []} = data;
  const isEmpty = !data.screens?.length && !tables.length && !procedures.length;
  if (isEmpty && !faults.some(({path}) => path.length === 1 && path[0] !== 'scrpaint')) {
    const message = 'There is no screen. Add one under "screens", such as "- name: Main".';
    problems.push({path: ['screens'], message});
  }
  // A page's mistakes are reported with the others, unless a part of the file could not be read.
  if (faults.length === 0 && screens.length === (data.screens?.length ?? 0)) {
    for (const problem of wizardProblems({wizard: data.wizard, screens, procedures}))
      problems.push(problem);
  }
  if (problems.length > 0) return problems;
  const file: ScreenFile = {
    scrpaint: formatVersion,
    charset,
    ...(data.locale && {locale: data.locale}),
    ...(Object.keys(data.messages ?? {}).length > 0 && {messages: data.messages}),
    generate: {options: {}, ...data.generate},
    ...(data.wizard && {wizard: data.wizard}),
    // An application lays out the screens that it lacks, but the painter needs one to show.
    screens: screens.length > 0 ? screens : [completeScreen({name: 'Screen'})],
    clips,
    application: {...applicationDefaults, ...data.application},
    tables,
    procedures: procedures.map(completeProcedure),
    ...(data.renamed?.length && {renamed: data.renamed}),
  };
  const inApplication = applicationProblems(file);
  return inApplication.length > 0 ? inApplication : file;
}

/** A wrong file throws a `ProblemsError` that lists all its problems. */
export function parseScreenFile(text: string, path: string): ScreenFile {
  try {
    const result = interpret(readYaml(text, path));
    if (Array.isArray(result)) throw new ProblemsError(path, placeProblems(text, path, result));
    return result;
  } catch (error) {
    const strays = error instanceof ProblemsError ? strayTextProblems(text) : [];
    throw strays.length > 0 ? new ProblemsError(path, strays) : error;
  }
}

const conflictMarker = /^(<{7}|\|{7}|={7}|>{7})(?= |$)/gm;

function conflictsIn(text: string): PlacedProblem[] {
  const markers = [...text.matchAll(conflictMarker)];
  const starts = markers.filter(([marker]) => marker.startsWith('<'));
  const message =
    'This is a marker of a merge conflict. Keep the lines of one side, and delete the markers ' +
    '<<<<<<<, ======= and >>>>>>>.';
  const told = starts.length > 0 ? starts.slice(0, 100) : markers.slice(0, 1);
  return told.map(({index}) => problemAt(text, index, message));
}

/**
 * This finds merge markers and code fences. Call it only for a text that could not be read, since a
 * sound one may have such lines in quotes.
 */
export function strayTextProblems(text: string): PlacedProblem[] {
  const conflicts = conflictsIn(text);
  if (conflicts.length > 0) return conflicts;
  const start = text.search(/\S/);
  const fenceAt = /^(```|~~~)/.test(text.slice(start, start + 3))
    ? start
    : text.search(/^(```|~~~)/m);
  if (fenceAt < 0) return [];
  const message =
    'This is a Markdown code fence. Keep only the lines between the fences, which start with "scrpaint: 1".';
  return [problemAt(text, fenceAt, message)];
}
