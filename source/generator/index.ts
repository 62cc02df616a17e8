// Alt-C and `scrpaint generate` both enter the generator here. It renders the output, plans the
// changes to the folder, and then writes them.
import {dirname, join, resolve} from 'node:path';
import {codePageTable} from '../model/text/code-page.ts';
import {PlacedError, UserError} from '../model/errors.ts';
import {sameName} from '../model/screen/names.ts';
import {defaultTarget} from '../model/screen/screen.ts';
import {clearLeftovers} from '../model/files/temporary-files.ts';
import type {Screen, ScreenFile} from '../model/screen/types.ts';
import {joinWizard} from '../model/screen/wizard.ts';
import {defaultFolder} from './defaults.ts';
import {enterLines, shownPath} from './folder/choose.ts';
import {adviceInProject, installReminder, type Advice} from './targets/typescript/host-project.ts';
import {changesDisk, planChanges, type FileChange} from './folder/plan.ts';
import {render} from './liquid/render.ts';
import {
  chooseFolder,
  chooseSettings,
  type GenerateRequest,
  type ChosenSettings,
} from './settings.ts';
import {choiceWarnings} from './dialects/choice-warnings.ts';
import {checkGrids} from './sets/grid-support.ts';
import {loadTemplates} from './sets/own-set.ts';
import {loadTarget, type TemplateSet} from './sets/template-set.ts';
import {writeFiles, type FileWrite} from './folder/write.ts';

export {changesDisk, type FileChange, type GenerateRequest};

/**
 * A report tells the command line or the painter what a run did for one program, or what it would
 * do if it is a dry run.
 */
export type Report = Advice &
  Readonly<{
    /** The folder is shown as the person would type it from the current folder. */
    folder: string;
    name: string;
    changes: FileChange[];
    messages: string[];
  }>;

/** A source is a screen file with its path. The path need not exist on disk. */
export type Source = Readonly<{file: ScreenFile; path: string}>;

type Prepared = {report: Report; fileWrites: FileWrite[]};

const writes = (request: GenerateRequest): boolean => !request.check && !request.dryRun;

function chooseSet({file: {generate}, path}: Source, request: GenerateRequest): TemplateSet {
  const target = request.target ?? generate.target;
  if (request.templates) return loadTemplates(resolve(request.templates), target);
  if (generate.templates && request.templates === undefined) {
    const set = loadTemplates(resolve(dirname(path), generate.templates), target);
    // --target wins over the file's templates: if they serve another target, the built-in set is
    // used.
    if (sameName(request.target ?? set.target, set.target)) return set;
  }
  return loadTarget(target ?? defaultTarget);
}

function choose(
  {file, path}: Source,
  request: GenerateRequest,
): {set: TemplateSet; settings: ChosenSettings} {
  try {
    const set = chooseSet({file, path}, request);
    return {set, settings: chooseSettings(file, path, set, request)};
  } catch (error) {
    throw error instanceof UserError && !(error instanceof PlacedError)
      ? new UserError(`${path}: ${error.message}`)
      : error;
  }
}

function whyAdded({name, startup}: Screen): string {
  const cause = startup ? 'it opens at start-up' : 'a link names it';
  return `The screen ${name} is generated too, since ${cause}.`;
}

function prepare(source: Source, request: GenerateRequest, sharesOut: boolean): Prepared {
  const [file, path] = [joinWizard(source.file), source.path];
  const {set, settings} = choose({file, path}, request);
  const {name} = settings;
  const program = `${name}-${set.target}`;
  const out = sharesOut && request.out ? `${request.out}/${program}` : request.out;
  const root = chooseFolder(file, path, {name, target: set.target, out});

  const aboutGrids = checkGrids(set, settings, file.charset);
  const output = render(file, set, settings);
  const plan = planChanges(root, program, output.files, {file, set, settings});
  const folder = shownPath(root);
  const inProject = adviceInProject({
    root,
    output,
    isPlaced: root !== resolve(dirname(path), defaultFolder(name, set.target)),
    isApplication: settings.isApplication,
    hasCodePage: codePageTable(file.charset) !== undefined,
  });
  const howToRun = output.run.length > 0 ? [...enterLines(root), ...output.run] : [];
  const advice = inProject ?? {advice: [], howToRun};
  // The plan's messages tell what was done to the folder, so they are true of a real run only.
  const messages = [
    ...settings.added.map(whyAdded),
    ...(set.warnings ?? []),
    ...aboutGrids,
    ...choiceWarnings(set.target, settings.screens),
    ...output.messages,
    ...(inProject ? [] : installReminder(root, output)),
    ...(output.files.length === 0 ? ['The templates wrote no file.'] : []),
    ...(writes(request) ? plan.messages : []),
  ];
  return {
    report: {folder, name, ...advice, changes: plan.changes, messages},
    fileWrites: plan.writes,
  };
}

function write(prepared: Prepared[], request: GenerateRequest): void {
  if (!writes(request)) return;
  for (const {report} of prepared) {
    const folders = new Set(['.', ...report.changes.map(({path}) => dirname(path))]);
    for (const folder of folders) clearLeftovers(join(report.folder, folder));
  }
  writeFiles(prepared.flatMap(({fileWrites}) => fileWrites));
}

export function generateProgram(
  file: ScreenFile,
  path: string,
  request: GenerateRequest = {},
): Report {
  const prepared = prepare({file, path}, request, false);
  write([prepared], request);
  return prepared.report;
}

/**
 * Either all programs are written or none. With `out` and several sources, each gets a sub-folder.
 */
export function generatePrograms(sources: readonly Source[], request: GenerateRequest): Report[] {
  const owners = new Map<string, string>();
  const prepared = sources.map((source) => {
    const program = prepare(source, request, sources.length > 1);
    const {folder} = program.report;
    if (owners.has(folder)) {
      const both = `${owners.get(folder)} and ${source.path}`;
      throw new UserError(`${both} would both go to ${folder}. Give each its own name or folder.`);
    }
    owners.set(folder, source.path);
    return program;
  });
  write(prepared, request);
  return prepared.map(({report}) => report);
}
