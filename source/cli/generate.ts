// `scrpaint generate` writes the programs for screen files, and says what it changed.
import {
  changesDisk,
  generatePrograms,
  type Report,
  type GenerateRequest,
} from '../generator/index.ts';
import {announceRead, readListeners} from '../generator/sets/template-folder.ts';
import {UserError} from '../model/errors.ts';
import {loadScreenFile} from '../model/files/load.ts';
import {printable} from '../model/text/width.ts';
import type {RunCommand, Flags} from './command-types.ts';
import {reportError} from '../runtime/report-error.ts';
import {isFault, reportFault} from '../ui/fault.ts';

type GenerateFlags = Partial<{
  screen: string[];
  target: string;
  templates: string;
  out: string;
  name: string;
  option: string[];
  check: boolean;
  'dry-run': boolean;
}>;

function parseOption(pair: string): [string, string] {
  const [, key, value] = /^([^=]+)=(.*)$/s.exec(pair) ?? [];
  if (key !== undefined && value !== undefined) return [key, value];
  throw new UserError(`--option takes KEY=VALUE, such as codebase=true, not "${pair}".`);
}

function requestOf(flags: Flags): GenerateRequest {
  const {
    screen,
    target,
    templates,
    out,
    name,
    option = [],
    check,
    'dry-run': dryRun,
  } = flags as GenerateFlags;
  const options = Object.fromEntries(option.map(parseOption));
  return {screens: screen, target, templates, out, name, options, check, dryRun};
}

const verbs = {created: 'create', updated: 'update', appended: 'append to', removed: 'remove'};

function pendingLines({folder, changes}: Report, {check}: GenerateRequest): string[] {
  const lines = changes.filter(changesDisk).map(({path, action, backup, orphans}) => {
    const keeping = backup ? `, keeping the present one as ${backup}` : '';
    const saving = orphans ? `, saving the code of lost embeds as ${orphans}` : '';
    return `  would ${verbs[action as keyof typeof verbs]} ${path}${keeping}${saving}`;
  });
  if (lines.length === 0) return [`${folder} is up to date.`];
  const verdict = check ? 'is stale. Generate it again, without --check' : 'is left as it is';
  return [`${folder} ${verdict}. A real run:`, ...lines];
}

function doneLines({folder, name, changes, advice, howToRun}: Report): string[] {
  const done = changes.filter(changesDisk);
  const isNew = changes.every(({action}) => action === 'created');
  return [
    done.length === 0 ? `${folder} is up to date.` : `Generated ${name} in ${folder}`,
    ...(isNew ? [] : done.map(({path, action}) => `  ${action} ${path}`)),
    ...advice,
    ...(howToRun.length > 0 ? ['To build and start it:'] : []),
    ...howToRun.map((line) => `  ${line}`),
  ];
}

function generate(paths: string[], request: GenerateRequest, isRepeat = false): number {
  const sources = paths.map((path) => ({file: loadScreenFile(announceRead(path)).file, path}));
  const reports = generatePrograms(sources, request);
  for (const report of reports) {
    const told = isRepeat ? {...report, advice: [], howToRun: []} : report;
    const lines = (request.check || request.dryRun ? pendingLines : doneLines)(told, request);
    console.log(lines.map(printable).join('\n'));
    for (const message of report.messages) console.error(printable(`${report.name}: ${message}`));
  }
  return request.check && reports.some(({changes}) => changes.some(changesDisk)) ? 1 : 0;
}

async function generateOnChange(paths: string[], request: GenerateRequest): Promise<number> {
  const {watch} = await import('./watch.ts');
  let hasGenerated = false;
  return watch((uses) => {
    readListeners.add(uses);
    try {
      generate(paths, request, hasGenerated);
      hasGenerated = true;
    } catch (error) {
      if (isFault(error)) reportFault(error);
      else reportError(error);
    }
    readListeners.delete(uses);
    console.error('Watching for changes. Ctrl-C ends.');
  });
}

export const run: RunCommand = (paths, flags) => {
  const request = requestOf(flags);
  if (request.name !== undefined && paths.length > 1) {
    throw new UserError('--name names one program. Give one file, or leave --name out.');
  }
  if (flags.watch && request.check) {
    throw new UserError('--check answers once, and --watch never ends. Leave one of them out.');
  }
  return (flags.watch ? generateOnChange : generate)([...new Set(paths)], request);
};
