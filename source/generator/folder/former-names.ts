// This module works out what each thing in a screen file was called when an output folder was last
// generated. It reads the file's record of renames backwards as far as that differs from the
// ledger's copy. Then it reads forwards the rest of that copy, which undo has taken back.
import {isDeepStrictEqual} from 'node:util';
import {namesOf} from '../../model/app/named.ts';
import {mapped, withKey, withMentionsRenamed} from '../../model/app/references.ts';
import {withOwnScreenNamed, withProcedureRenamed} from '../../model/app/references.ts';
import {withScreenRenamed} from '../../model/app/references.ts';
import {plainLabel} from '../../model/screen/label.ts';
import {allItems} from '../../model/screen/links.ts';
import {sameName} from '../../model/screen/names.ts';
import {functionUses} from '../../model/screen/reach.ts';
import type {MenuItem, RenameRecord, Screen, ScreenFile} from '../../model/screen/types.ts';
import type {Ledger, LedgerNames} from './ledger.ts';

type RenameKind = RenameRecord['kind'];

/** The map gives the former name for each present name that has changed. */
type Former = ReadonlyMap<string, string>;

/**
 * `file` has the former names, and `renames` lead from there. Each one's `in` is a present name.
 */
export type FormerFile = Readonly<{file: ScreenFile; renames: readonly RenameRecord[]}>;

/** A deleted screen gets this name in the user's code, once another screen has taken its own. */
export const retiredName = (name: string): string => `${name}_old`;

const hookTitle = /^(\w+)(?: of the screen (\w+))?$/;
const nameOfItem = ({name, label}: MenuItem): string => name ?? plainLabel(label);
const screenOfLine = (line: string): string => line.split(' ', 1)[0]!;

function withItems(
  items: readonly MenuItem[],
  change: (item: MenuItem) => MenuItem,
): readonly MenuItem[] {
  return mapped(items, (item) =>
    change(withKey(item, 'items', item.items && withItems(item.items, change))),
  );
}

/** The renames go by way of spare names, since two things may have changed places. */
function withEach<T>(
  holder: T,
  former: Former,
  rename: (holder: T, from: string, to: string) => T,
): T {
  const spare = (name: string): string => `${name}__renaming`;
  const aside = [...former.keys()].reduce((each, name) => rename(each, name, spare(name)), holder);
  return [...former].reduce((each, [name, was]) => rename(each, spare(name), was), aside);
}

function withFunctions<T extends {valid?: string; event?: string}>(actor: T, former: Former): T {
  const keys = ['valid', 'event'] as const;
  return keys.reduce((each, key) => withKey(each, key, former.get(each[key]!) ?? each[key]), actor);
}

/**
 * `FormerNames` rebuilds the screen file under the names that one program's folder still has.
 * `followRenames` makes one for each run, and renders the result to compare it with the new output.
 */
export class FormerNames {
  /**
   * The ledger recorded these names. Without them, the record of renames is all there is to go by.
   */
  readonly #names: LedgerNames | undefined;
  /** The folder has yet to follow some renames, and must take others back. */
  readonly #pending: readonly RenameRecord[];
  readonly #undone: readonly RenameRecord[];
  readonly #hooks: {name: string; screen: string | undefined}[];
  readonly #titles: string[];
  readonly #paths: string[];
  /**
   * Field names are listed by screen. A ledger with no names still shows which screens have hooks.
   */
  readonly #fields: Map<string, string[]>;
  readonly #screens: Former;

  constructor(
    readonly file: ScreenFile,
    readonly program: string,
    ledger: Ledger,
  ) {
    this.#names = ledger.names.get(program);
    const [made, followed] = [file.renamed ?? [], this.#names?.renamed ?? []];
    let common = 0;
    while (common < made.length && isDeepStrictEqual(made[common], followed[common])) common++;
    this.#pending = made.slice(common);
    this.#undone = followed.slice(common);
    const entries = [...ledger.files.values()].filter((entry) => entry.program === program);
    this.#paths = entries.map(({path}) => path);
    this.#titles = entries.flatMap(({hooks = []}) => hooks);
    this.#hooks = this.#titles
      .map((title) => hookTitle.exec(title))
      .flatMap((match) => (match ? {name: match[1]!, screen: match[2]} : []));
    const lines = this.#names?.screens ?? this.#hooks.flatMap(({screen}) => screen ?? []);
    this.#fields = new Map(lines.map((line) => [screenOfLine(line), line.split(' ').slice(1)]));
    this.#screens = this.#formerOf('screen', namesOf(file.screens), [...this.#fields.keys()]);
  }

  /**
   * These screens are no longer in the file, though the user's files may still have code for them.
   */
  get goneScreens(): string[] {
    const used = new Set(this.file.screens.map(({name}) => this.#screens.get(name) ?? name));
    return [...this.#fields.keys()].filter((name) => !used.has(name));
  }

  /** The ledger keeps these names for the next run. */
  get next(): LedgerNames {
    const {screens, renamed} = this.file;
    const isTaken = (gone: string): boolean => screens.some(({name}) => sameName(name, gone));
    const mayHaveCode = (gone: string): boolean =>
      this.#fields.get(gone)!.length === 0 || this.#titles.some((title) => title.includes(gone));
    const gone = this.goneScreens
      .filter(mayHaveCode)
      .map((name) => (isTaken(name) ? retiredName(name) : name));
    const lines = screens.map(({name, fields}) => [name, ...namesOf(fields)].join(' '));
    return {
      program: this.program,
      screens: [...new Set([...lines, ...gone])],
      renamed: renamed?.slice(),
    };
  }

  /** Only the user's functions get their former names here. */
  functions(): FormerFile {
    const {file} = this;
    const renames: RenameRecord[] = [];
    const formerOn = (holder: Parameters<typeof functionUses>[0], screen?: string): Former => {
      const was = screen && (this.#screens.get(screen) ?? screen);
      const known = this.#hooks.filter((hook) => !hook.screen || hook.screen === was);
      const names = [...new Set(namesOf(functionUses(holder)))];
      const former = this.#formerOf('function', names, namesOf(known), screen);
      for (const [to, from] of former) renames.push({kind: 'function', in: screen, from, to});
      return former;
    };
    const screens = mapped(file.screens, (screen) => {
      const former = formerOn(screen, screen.name);
      return former.size === 0
        ? screen
        : {
            ...screen,
            fields: screen.fields.map((field) => {
              const columns = field.columns?.map((column) => withFunctions(column, former));
              return withKey(withFunctions(field, former), 'columns', columns);
            }),
            menus: withItems(screen.menus, (item) => withFunctions(item, former)),
            end_keys: screen.end_keys.map((key) => withFunctions(key, former)),
          };
    });
    const menus = file.procedures.flatMap(({items = []}) => items);
    const former = formerOn({fields: [], menus, end_keys: []});
    const procedures = mapped(file.procedures, (each) =>
      withKey(
        each,
        'items',
        each.items && withItems(each.items, (item) => withFunctions(item, former)),
      ),
    );
    return {file: {...file, screens, procedures}, renames};
  }

  /**
   * Everything but the user's functions gets its former name. `start` may be any version of the
   * file.
   */
  others(start: ScreenFile): FormerFile {
    const modules = this.#paths.flatMap((path) => /^procedures\/(\w+)\.ts$/.exec(path)?.[1] ?? []);
    const procedures = this.#formerOf('procedure', namesOf(start.procedures), modules);
    const renames: RenameRecord[] = [];
    const noted = (kind: RenameKind, former: Former, screen?: string): Former => {
      for (const [to, from] of former) renames.push({kind, in: screen, from, to});
      return former;
    };
    const screens = mapped(start.screens, (screen) => {
      const known = this.#fields.get(this.#screens.get(screen.name) ?? screen.name) ?? [];
      const among = (kind: RenameKind, names: string[], spellings: string[] = []): Former =>
        noted(kind, this.#formerOf(kind, [...new Set(names)], spellings, screen.name), screen.name);
      const fields = among('field', namesOf(screen.fields), known);
      const items = among('item', allItems(screen.menus).map(nameOfItem));
      const keys = among(
        'key',
        screen.end_keys.map(({key}) => key),
      );
      if (fields.size + items.size + keys.size === 0) return screen;
      const named: Screen = {
        ...screen,
        fields: screen.fields.map((field) => ({
          ...field,
          name: fields.get(field.name) ?? field.name,
        })),
        menus: withItems(screen.menus, (item) =>
          withKey(item, 'name', items.get(nameOfItem(item)) ?? item.name),
        ),
        end_keys: screen.end_keys.map((each) => ({...each, key: keys.get(each.key) ?? each.key})),
      };
      return withEach(named, fields, withMentionsRenamed);
    });
    // A procedure finds its screen by sharing its name, so a renamed one must name the screen.
    const bound = mapped(start.procedures, (each) =>
      procedures.has(each.name) ? withOwnScreenNamed(start, each) : each,
    );
    let file: ScreenFile = {...start, screens, procedures: bound};
    file = withEach(file, noted('procedure', procedures), withProcedureRenamed);
    file = withEach(file, noted('screen', this.#screens), withScreenRenamed);
    return {file, renames};
  }

  /** `known` has the folder's spellings of such names, which reveal any change of case. */
  #formerOf(
    kind: RenameKind,
    names: readonly string[],
    known: readonly string[],
    screen?: string,
  ): Former {
    // Two functions may differ only in case, and then neither is a spelling of the other.
    const keyOf = (name: string): string => (kind === 'function' ? name : name.toLowerCase());
    const [present, inFolder] = [new Set(names), new Set(known)];
    const spellings = new Map(
      known
        .filter((name) => kind !== 'function' || !present.has(name))
        .map((name) => [name.toLowerCase(), name]),
    );
    const spelt = (name: string): string =>
      inFolder.has(name) ? name : (spellings.get(name.toLowerCase()) ?? name);
    const isListed = this.#names && known.length > 0 && (kind === 'screen' || kind === 'field');

    const former = new Map<string, string>();
    const claimed = new Set<string>();
    const claim = (name: string, was: string): void => {
      if (former.has(name) || claimed.has(keyOf(was))) return;
      former.set(name, was);
      claimed.add(keyOf(was));
    };
    for (const name of this.#pending.length + this.#undone.length > 0 ? names : []) {
      const traced = this.#trace(kind, name, screen, inFolder);
      if (traced === undefined || traced === name) continue;
      const was = spelt(traced);
      if (isListed && !inFolder.has(was)) continue;
      // With no ledger, names that changed places may have been followed long ago.
      if (this.#paths.length > 0 || !present.has(was)) claim(name, was);
    }
    for (const name of names) claim(name, spelt(name));
    // A name that is still unclaimed belongs to a new thing, and was once another thing's.
    for (const name of names) claim(name, `${name}__new`);
    return new Map([...former].filter(([name, was]) => name !== was));
  }

  /** The result is undefined for a thing that was made only after a rename had freed its name. */
  #trace(
    kind: RenameKind,
    present: string,
    screen: string | undefined,
    known: ReadonlySet<string>,
  ): string | undefined {
    const same = (a = '', b = ''): boolean => (kind === 'function' ? a === b : sameName(a, b));
    let [name, holder] = [present, screen];
    const concerns = (record: RenameRecord): boolean =>
      record.kind === kind && sameName(record.in ?? '', holder ?? '');
    const earlier = [...this.#pending];
    for (let record; (record = earlier.pop());) {
      const {from, to} = record;
      if (holder && record.kind === 'screen') {
        if (sameName(to, holder)) holder = from;
        else if (sameName(from, holder)) return undefined;
      }
      if (!concerns(record)) continue;
      if (!same(to, name)) {
        if (same(from, name)) return undefined;
        continue;
      }
      // Typing the name of an existing function chooses that function, and renames nothing.
      const isFreed = [...earlier, ...this.#undone].some(
        (each) => each.kind === kind && each.from === to,
      );
      if (kind === 'function' && known.has(to) && !isFreed) return name;
      name = from;
    }
    for (const record of this.#undone) {
      const {from, to} = record;
      if (holder && record.kind === 'screen' && sameName(from, holder)) holder = to;
      if (!concerns(record)) continue;
      if (same(from, name)) name = to;
      else if (same(to, name) && kind === 'screen') name = retiredName(name);
    }
    return name;
  }
}
