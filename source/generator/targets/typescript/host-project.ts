// A TypeScript folder inside someone's project uses that project's packages. An install of its own
// would bring a second React, with which no component works.
import {existsSync, readFileSync} from 'node:fs';
import {basename, dirname, join, relative} from 'node:path';
import {cleanText} from '../../../model/text/encoding.ts';
import {shellWord} from '../../liquid/filters.ts';
import {enterLines, shownPath} from '../../folder/choose.ts';
import type {GeneratedOutput} from '../../output.ts';

type Packages = Readonly<Record<string, string>>;
type PackageManifest = Partial<{
  name: string;
  workspaces: unknown;
  dependencies: Packages;
  devDependencies: Packages;
  optionalDependencies: Packages;
  peerDependencies: Packages;
}>;

export type Advice = Readonly<{
  /** These sentences tell the person how to use the output. */
  advice: string[];
  /** These shell lines build and start the program, beginning with any `cd` that they need. */
  howToRun: string[];
}>;

type PlacedProgram = Readonly<{
  root: string;
  output: GeneratedOutput;
  /** This is true if the person chose a folder other than the usual one beside the screen file. */
  isPlaced: boolean;
  isApplication: boolean;
  hasCodePage: boolean;
}>;

const runtimeFolder = /^(scrpaint-)?runtime$/;
const addCommands = {'pnpm-lock.yaml': 'pnpm add', 'yarn.lock': 'yarn add', 'bun.lock': 'bun add'};

const andAbove = (folder: string): string[] =>
  dirname(folder) === folder ? [folder] : [folder, ...andAbove(dirname(folder))];

/** A package.json that cannot be read still marks a project, of whose packages nothing is known. */
function manifestIn(folder: string): PackageManifest | undefined {
  const path = join(folder, 'package.json');
  if (!existsSync(path)) return undefined;
  try {
    return {...(JSON.parse(cleanText(readFileSync(path, 'utf8'))) as PackageManifest)};
  } catch {
    return {};
  }
}

const packagesOf = (manifest: PackageManifest = {}): Packages => ({
  ...manifest.peerDependencies,
  ...manifest.devDependencies,
  ...manifest.optionalDependencies,
  ...manifest.dependencies,
});

/** A generated folder is no project, and neither is scrpaint, whose examples lie inside it. */
function isProject(folder: string): boolean {
  const manifest = manifestIn(folder);
  const workspaces = Array.isArray(manifest?.workspaces) ? manifest.workspaces : [];
  const isGenerated = workspaces.length === 1 && runtimeFolder.test(String(workspaces[0]));
  return manifest !== undefined && manifest.name !== 'scrpaint' && !isGenerated;
}

const isInstalledIn = (folder: string, name: string): boolean =>
  existsSync(join(folder, 'node_modules', name));

const canImport = (project: string, name: string): boolean =>
  name in packagesOf(manifestIn(project)) ||
  andAbove(project).some((folder) => isInstalledIn(folder, name));

/**
 * The packages are spelt as an install command takes them. Ink and React have no version, since the
 * project chooses it.
 */
function missingPackages(project: string, manifest: string, program: PlacedProgram): string[] {
  // Generated screens are data, so nothing reads YAML.
  const isUsed = (name: string): boolean =>
    name !== 'yaml' && (program.isApplication || program.hasCodePage);
  const ofRuntime = Object.entries(packagesOf(JSON.parse(manifest) as PackageManifest))
    .filter(([name]) => isUsed(name) && !canImport(project, name))
    .map(([name, range]) => `${name}@${range}`);
  return [...['ink', 'react'].filter((name) => !canImport(project, name)), ...ofRuntime];
}

function addCommand(project: string): string {
  const hasLock = ([lock]: [string, string]): boolean =>
    andAbove(project).some((folder) => existsSync(join(folder, lock)));
  return Object.entries(addCommands).find(hasLock)?.[1] ?? 'npm install';
}

const runtimeManifestIn = ({
  files,
}: GeneratedOutput): GeneratedOutput['files'][number] | undefined =>
  files.find(({path}) => runtimeFolder.test(dirname(path)) && basename(path) === 'package.json');

/** A folder that stands alone may come to need a new package, which the user must then install. */
export function installReminder(root: string, output: GeneratedOutput): string[] {
  const manifest = runtimeManifestIn(output);
  if (!manifest) return [];
  const before = manifestIn(join(root, dirname(manifest.path)));
  const isNew = (name: string): boolean =>
    existsSync(join(root, 'node_modules'))
      ? !andAbove(join(root, dirname(manifest.path))).some((folder) => isInstalledIn(folder, name))
      : before !== undefined && !(name in packagesOf(before));
  const names = Object.keys(packagesOf(JSON.parse(manifest.text) as PackageManifest)).filter(isNew);
  if (names.length === 0) return [];
  return [`The program now needs ${names.join(', ')}. Run "npm install" in ${shownPath(root)}.`];
}

/** There is no advice for a folder that stands alone, or that is not of the TypeScript target. */
export function adviceInProject(program: PlacedProgram): Advice | undefined {
  const {root, output, isPlaced, isApplication} = program;
  const manifest = runtimeManifestIn(output);
  const starter = output.files.find(({path}) => path === 'main.ts');
  const project = manifest && starter && andAbove(root).find(isProject);
  if (!project) return undefined;
  if (!isPlaced && !('ink' in packagesOf(manifestIn(project)))) return undefined;

  const inProject = (path: string): string => relative(project, join(root, path));
  const missing = missingPackages(project, manifest.text, program).map(shellWord);
  const start = `npx tsx ${shellWord(inProject(starter.path).replace(/^-/, './-'))}`;
  const hasSecondReact = project !== root && isInstalledIn(root, 'react');
  const own = shownPath(join(root, 'node_modules'));
  return {
    advice: [
      `It uses the packages of the project in ${shownPath(join(project, 'package.json'))}.`,
      `Import its forms from ${inProject('components.js')}.`,
      ...(hasSecondReact ? [`Delete ${own} first: a form fails with the React in there.`] : []),
    ],
    howToRun: [
      ...enterLines(project),
      ...(missing.length > 0 ? [[addCommand(project), ...missing].join(' ')] : []),
      isApplication ? `${start} --db DATABASE` : start,
    ],
  };
}
