// Today's public API, as lists of lines. frozen/api holds those that a release has promised.
import {readFileSync} from 'node:fs';
import {basename, join} from 'node:path';
import {Liquid} from 'liquidjs';
import {flagsOf} from '../../source/cli/arguments.ts';
import {commands, painter} from '../../source/cli/commands.ts';
import {templateContext} from '../../source/generator/context/index.ts';
import {shippedSets} from '../../source/generator/sets/copy.ts';
import {ourFilters, render} from '../../source/generator/liquid/render.ts';
import {chooseSettings} from '../../source/generator/settings.ts';
import {ourTags} from '../../source/generator/liquid/tags.ts';
import {loadTarget, targets} from '../../source/generator/sets/template-set.ts';
import {fileSchema} from '../../source/model/screen/schema.ts';
import {root} from '../support/folder.js';
import * as declared from './declarations.js';
import {frozenFile, schemaKeys} from './frozen.js';

const read = (path) => readFileSync(join(root, path), 'utf8');
const under = (heading, lines) => lines.map((line) => `${heading} ${line}`);

function commandLine() {
  const flagLines = ([long, {type, multiple, short, choices = []}]) => [
    `--${long} ${type}`,
    ...(multiple ? [`--${long} repeats`] : []),
    ...(short ? [`-${short} is --${long}`] : []),
    ...choices.map((choice) => `--${long}=${choice}`),
  ];
  return Object.entries({'': painter, ...commands}).flatMap(([name, command]) =>
    under(`scrpaint ${name}`.trim(), [
      `(${command.operands})`,
      ...Object.entries(flagsOf(command)).flatMap(flagLines),
    ]),
  );
}

async function runtime() {
  const entries = Object.entries(JSON.parse(read('package.json')).exports);
  const linesOf = async ([name, path]) => {
    if (!path.endsWith('.js')) return [name];
    const values = Object.entries(await import(join(root, path)));
    return under(name, [
      ...values.map(([key, value]) => `exports the ${typeof value} ${key}`),
      ...declared.typescriptDeclarations(read(path.replace(/js$/, 'd.ts'))),
    ]);
  };
  return (await Promise.all(entries.map(linesOf))).flat();
}

function namesIn(value, path) {
  if (typeof value !== 'object' || value === null) return [];
  if (Array.isArray(value)) return value.flatMap((each) => namesIn(each, `${path}[]`));
  return Object.entries(value).flatMap(([key, inner]) => [
    `${path}.${key}`,
    // These hold the screen file's own keys.
    ...(key === 'written' ? [] : namesIn(inner, `${path}.${key}`)),
  ]);
}

function templates() {
  const [file, set] = [frozenFile('every-key.scr'), loadTarget('cpp')];
  const context = templateContext(file, set, chooseSettings(file, 'a.scr', set, {}), ['a.c']);
  const liquid = new Liquid();
  return [
    ...namesIn(context, '').map((name) => `name ${name.slice(1)}`),
    ...under('tag', Object.keys({...liquid.tags, ...ourTags()})),
    ...under('filter', Object.keys({...liquid.filters, ...ourFilters})),
    ...shippedSets().flatMap(({name, manifest}) => [
      `set ${name}`,
      ...(manifest?.options ?? []).map((option) => `set ${name} ${option.name}=${option.default}`),
    ]),
  ];
}

const screenFile = () =>
  schemaKeys(fileSchema).flatMap(([key, {spellings = []}]) => [
    key,
    ...under(`${key}:`, spellings),
  ]);

const readers = [
  [/\.(h|hpp)$/, declared.cDeclarations],
  [/(_screens|scredit)\.pas$/, declared.pascalDeclarations],
  // The other copybooks serve the driver alone.
  [/^(CUSTOMER|ORDER)\.cpy$/, declared.cobolDeclarations],
  [/\.ts$/, declared.typescriptDeclarations],
  [/\.cob$/, (text) => text.match(/PROGRAM-ID\.\s+[\w"-]+/g) ?? []],
];
const declarationsIn = (path, text) =>
  readers.find(([pattern]) => pattern.test(path))?.[1](text) ?? [];

const publicRuntime = [
  'c/scrpaint.h',
  'cpp/winobj.hpp',
  'codebase/d4base.h',
  'scredit/scredit.h',
  'pascal/scredit.pas',
];
const isPublic = (path) => publicRuntime.some((each) => basename(each) === basename(path));
const nativeRuntime = () =>
  publicRuntime.flatMap((path) =>
    under(basename(path), declarationsIn(path, read(`templates/runtime/${path}`))),
  );

function interfaceOf({path, owner, text}) {
  if (path.startsWith('runtime/')) return isPublic(path) ? [path] : [];
  if (owner === 'user') return [`${path} is the user's`];
  const embeds = text.match(/(?<=scrpaint embed begin )\[.*\]/g) ?? [];
  return [path, ...under(path, [...under('embed', embeds), ...declarationsIn(path, text)])];
}

function generated(target, name = 'shop.scr') {
  const [file, set] = [frozenFile(name), loadTarget(target)];
  const plain = {...file, generate: {options: {}}};
  const options = target === 'cpp' ? {codebase: true} : {};
  return render(plain, set, chooseSettings(plain, name, set, {options})).files.flatMap(interfaceOf);
}

export const apiParts = {
  commands: commandLine,
  runtime,
  'native-runtime': nativeRuntime,
  templates,
  'screen-file': screenFile,
  ...Object.fromEntries(targets().map((target) => [`target-${target}`, () => generated(target)])),
  'target-typescript-application': () => generated('typescript', 'stock.scr'),
};
