// What each thing in a screen file was called when an output folder was last generated.
// The file's record of renames is read backwards as far as it differs from the ledger's copy, and
// the rest of that copy, which undo has taken back, forwards.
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

type Kind = RenameRecord['kind'];

/** Former names by present ones, where they differ. */
type Former = ReadonlyMap<string, string>;

/** The file under earlier names, and the renames from there. Their `in` is a present name. */
export type FormerFile = Readonly<{file: ScreenFile; renames: readonly RenameRecord[]}>;

/** What a screen that was deleted goes by in the user's code, once another has taken its name. */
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

export class FormerNames {
  /** The names in the folder. Without them, the record of renames is all there is to go by. */
  readonly #names: LedgerNames | undefined;
  /** The folder has yet to follow some renames, and must take others back. */
  readonly #pending: readonly RenameRecord[];
  readonly #undone: readonly RenameRecord[];
  readonly #hooks: {name: string; screen: string | undefined}[];
  readonly #titles: string[];
  readonly #paths: string[];
  /** Each screen's fields. A ledger with no names still tells the screens that have hooks. */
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

  /** Screens that are gone, though the user's files may still have code for them. */
  get goneScreens(): string[] {
    const used = new Set(this.file.screens.map(({name}) => this.#screens.get(name) ?? name));
    return [...this.#fields.keys()].filter((name) => !used.has(name));
  }

  /** What the ledger keeps for the next run. */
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

  /** The file with the former names of the user's functions. */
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
            fields: screen.fields.map((field) => withFunctions(field, former)),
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

  /** Gives any version of the file the former names of all but the user's functions. */
  others(start: ScreenFile): FormerFile {
    const modules = this.#paths.flatMap((path) => /^procedures\/(\w+)\.ts$/.exec(path)?.[1] ?? []);
    const procedures = this.#formerOf('procedure', namesOf(start.procedures), modules);
    const renames: RenameRecord[] = [];
    const noted = (kind: Kind, former: Former, screen?: string): Former => {
      for (const [to, from] of former) renames.push({kind, in: screen, from, to});
      return former;
    };
    const screens = mapped(start.screens, (screen) => {
      const known = this.#fields.get(this.#screens.get(screen.name) ?? screen.name) ?? [];
      const among = (kind: Kind, names: string[], spellings: string[] = []): Former =>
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
    // A procedure keeps the screen that it has by bearing its name.
    const bound = mapped(start.procedures, (each) =>
      procedures.has(each.name) ? withOwnScreenNamed(start, each) : each,
    );
    let file: ScreenFile = {...start, screens, procedures: bound};
    file = withEach(file, noted('procedure', procedures), withProcedureRenamed);
    file = withEach(file, noted('screen', this.#screens), withScreenRenamed);
    return {file, renames};
  }

  /** `known` is how the folder spells such names, which is how any change of case is found. */
  #formerOf(
    kind: Kind,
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
    // This thing is new, and its name was once another's.
    for (const name of names) claim(name, `${name}__new`);
    return new Map([...former].filter(([name, was]) => name !== was));
  }

  /** Gives nothing for a thing that came only after its name was freed. */
  #trace(
    kind: Kind,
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
      // To name a function that there is already is to choose it, and renames nothing.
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
