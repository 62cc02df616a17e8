// This module carries renames into the user's hooks and embeds, as made since a folder was last
// generated. It writes nothing: it changes the ledger in memory, and hands files to the plan.
import {named} from '../../model/app/named.ts';
import {UserError} from '../../model/errors.ts';
import {sameName} from '../../model/screen/names.ts';
import type {RenameRecord, ScreenFile} from '../../model/screen/types.ts';
import {salvage, withEmbedsRenamed} from './embeds.ts';
import type {OutputFolder} from './choose.ts';
import {FormerNames, retiredName} from './former-names.ts';
import type {Ledger, LedgerEntry} from './ledger.ts';
import {embedsIn} from './markers.ts';
import {NewNames, type BeforeAndAfter, type Version} from './new-names.ts';
import type {HookStub, OutputFile} from '../output.ts';
import {render} from '../liquid/render.ts';
import type {ChosenSettings} from '../settings.ts';
import type {TemplateSet} from '../sets/template-set.ts';

/**
 * A rendered program is the output of a run, with all that it was made from. Its `name` is the key
 * by which the ledger knows it.
 */
export type RenderedProgram = Version &
  Readonly<{name: string; set: TemplateSet; settings: ChosenSettings}>;

type FollowedFile = Readonly<{
  content: Buffer;
  /** The file is at this path on disk, which may be its former name. */
  from: string;
  /** The disk's version is kept for a backup if the user's code has been changed or moved. */
  original: Buffer | undefined;
}>;

export type Followed = Readonly<{
  /**
   * The map has each file that differs from the disk. A file that has moved away maps to undefined.
   */
  files: Map<string, FollowedFile | undefined>;
  /** These files hold the user's work, and lay at a path to which another file has moved. */
  displaced: Map<string, Buffer>;
  messages: string[];
}>;

/** A found file holds code of the user's, as the renames so far have left it. */
type Found = Readonly<{
  pair: BeforeAndAfter<OutputFile>;
  content: Buffer;
  last: LedgerEntry | undefined;
}>;
type Recoded = Readonly<{content: Buffer; last: LedgerEntry | undefined; hasNewCode: boolean}>;

const kindWords = {item: 'menu item', key: 'end key'} as Record<string, string>;

class Follower {
  readonly followed: Followed = {files: new Map(), displaced: new Map(), messages: []};

  constructor(
    readonly program: string,
    readonly folder: OutputFolder,
    readonly ledger: Ledger['files'],
  ) {}

  /** All files move at once, since two may change places. */
  step(names: NewNames, goneScreens: readonly string[]): void {
    const found = names.files.flatMap((pair): Found[] => {
      const {path, owner, hasEmbeds} = pair[0];
      const last = this.ledger.get(path);
      const isOurs = (last?.program ?? this.program) === this.program;
      const content = isOurs && (owner === 'user' || hasEmbeds) && this.#read(path);
      return content ? [{pair, content, last}] : [];
    });
    const hooks = found.map(({pair, content}) => names.learnHooks(pair, content.toString()));
    for (const screen of goneScreens) names.retire(screen);
    const results = found.map((each, index) => ({
      ...(each.pair[0].owner === 'user'
        ? this.#inUsers(each, names, hooks[index]!)
        : this.#inEmbeds(each, names)),
      found: each,
      earlier: this.followed.files.get(each.pair[0].path),
    }));

    const moved = found.map(({pair}) => pair).filter(([from, to]) => from.path !== to.path);
    for (const [{path}] of moved) {
      this.followed.files.set(path, undefined);
      this.ledger.delete(path);
    }
    for (const {
      found: {pair, content: present},
      content,
      last,
      hasNewCode,
      earlier,
    } of results) {
      const [{path: from, owner}, {path}] = pair;
      if (from !== path) this.#makeRoom(path, sameName(from, path) ? present : undefined);
      if (last) this.ledger.set(path, {...last, path});
      if (from === path && content.equals(present)) continue;
      const onDisk = earlier?.from ?? from;
      const needsCopy = hasNewCode || earlier?.original || (owner === 'user' && from !== path);
      const original = needsCopy ? this.folder.read(onDisk) : undefined;
      this.followed.files.set(path, {content, from: onDisk, original});
    }
  }

  #read(path: string): Buffer | undefined {
    const {files} = this.followed;
    return files.has(path) ? files.get(path)?.content : this.folder.read(path);
  }

  /** On a disk that ignores case, what seems to be in the way is the file `itself`. */
  #makeRoom(path: string, itself: Buffer | undefined): void {
    const [present, last] = [this.#read(path), this.ledger.get(path)];
    this.ledger.delete(path);
    if (!present || itself?.equals(present)) return;
    const {code, digest} = salvage(present, last);
    const isUntouched = last?.digest && digest === last.digest && code.size === 0;
    if (!isUntouched) this.followed.displaced.set(path, present);
  }

  #inUsers(
    {pair, content: present, last}: Found,
    names: NewNames,
    hooks: BeforeAndAfter<HookStub>[],
  ): Recoded {
    const {path} = pair[1];
    const content = names.recode(present, path, hooks);
    this.#tellOfLeft(path, names.leftIn(present, path));
    const titles = new Map(hooks.map(([from, to]) => [from.name, to.name]));
    const taken = new Set(titles.values());
    const given = last?.hooks?.flatMap((name) => titles.get(name) ?? (taken.has(name) ? [] : name));
    const text = content.toString();
    for (const [from, to] of hooks) {
      if (from.name === to.name || !last?.hooks?.includes(from.name) || to.definition.test(text))
        continue;
      this.followed.messages.push(
        `${from.name} is now ${to.name}, but is not in ${path}. Rename it where you keep it.`,
      );
    }
    return {content, last: last && {...last, hooks: given}, hasNewCode: !content.equals(present)};
  }

  #inEmbeds({pair, content, last}: Found, names: NewNames): Recoded {
    const {path} = pair[1];
    const present = new Set(embedsIn(content).regions.map(({name}) => name));
    const embeds = new Map([...names.embedsOf(pair)].filter(([name]) => present.has(name)));
    // An embed of something that is gone becomes an orphan, though another now has its name.
    const taken = new Set(embeds.values());
    const rename = (name: string): string =>
      embeds.get(name) ?? (taken.has(name) ? retiredName(name) : name);
    let hasNewCode = false;
    const left = new Set<RenameRecord>();
    const renamed = withEmbedsRenamed(content, last, rename, (code) => {
      const recoded = names.recode(code, path);
      hasNewCode ||= !recoded.equals(code);
      for (const each of names.leftIn(code, path)) left.add(each);
      return recoded;
    });
    this.#tellOfLeft(path, [...left]);
    return {...renamed, hasNewCode};
  }

  #tellOfLeft(path: string, renames: readonly RenameRecord[]): void {
    for (const {kind, in: screen, from, to} of renames) {
      const what = `${kindWords[kind] ?? kind}${screen ? ` of ${screen}` : ''}`;
      this.followed.messages.push(
        `Your code in ${path} still says ${from}. Where it means the ${what}, change it to ${to}.`,
      );
    }
  }
}

/** A procedure's `module` is no file of the output, so nothing in it is changed. */
function noteOnModule({procedures}: ScreenFile, {kind, from, to}: RenameRecord): string[] {
  const module = kind === 'procedure' && named(procedures, to)?.module;
  return module ? [`The procedure ${from} is now ${to}. Change its name in ${module} too.`] : [];
}

/** Every screen is rendered, since screens that this run leaves out have code to rename too. */
function versionOf(file: ScreenFile, {set, settings, ...present}: RenderedProgram): Version {
  const isApplication = file.procedures.length > 0;
  const isWhole =
    settings.screens.length === file.screens.length && settings.isApplication === isApplication;
  if (file === present.file && isWhole) return present;
  const main = file.screens[present.file.screens.indexOf(settings.main)]!;
  const all = {...settings, screens: file.screens, added: [], main, isApplication};
  return {file, files: render(file, set, all).files};
}

export function followRenames(
  program: RenderedProgram,
  folder: OutputFolder,
  ledger: Ledger,
): Followed {
  const {name, file, files, set} = program;
  const follower = new Follower(name, folder, ledger.files);
  const former = new FormerNames(file, name, ledger);
  ledger.names.set(name, former.next);
  if (ledger.files.size === 0 && !files.some(({path}) => folder.has(path)))
    return follower.followed;

  // Functions are renamed second, when the user's code already has the screens' new names.
  const functions = former.functions();
  const others = former.others(functions.file);
  if (functions.renames.length + others.renames.length === 0) return follower.followed;
  let first, second, third;
  try {
    third = versionOf(file, program);
    second = functions.renames.length > 0 ? versionOf(functions.file, program) : third;
    first = others.renames.length > 0 ? versionOf(others.file, program) : second;
  } catch (error) {
    if (!(error instanceof UserError)) throw error;
    const why = `the templates fail on the former names: ${error.message}`;
    return {...follower.followed, messages: [`Your code cannot follow the renames, since ${why}`]};
  }
  const isTaken = (gone: string): boolean =>
    others.renames.some(({kind, to}) => kind === 'screen' && sameName(to, gone));
  if (first !== second)
    follower.step(
      new NewNames(others.renames, [first, second], !set.isOwn),
      former.goneScreens.filter(isTaken),
    );
  if (second !== third)
    follower.step(new NewNames(functions.renames, [second, third], !set.isOwn), []);
  follower.followed.messages.push(...others.renames.flatMap((each) => noteOnModule(file, each)));
  return follower.followed;
}
