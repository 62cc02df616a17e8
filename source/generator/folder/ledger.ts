// The ledger lies in the output folder and says what the last run wrote there. It is how a run
// tells a file that was edited by hand from one that is merely out of date.
import {createHash} from 'node:crypto';
import * as v from 'valibot';
import {renameSchema} from '../../model/screen/schema.ts';
import {notice, staysInside} from '../output.ts';

export const ledgerName = '.scrpaint';

const entrySchema = v.object({
  path: v.pipe(v.string(), v.check(staysInside)),
  /** Several programs may share a folder. */
  program: v.string(),
  /** Only a file that the generator owns has a digest, which is taken with its embeds empty. */
  digest: v.optional(v.string()),
  /** Each embed in which the template put some text has the digest of that text here. */
  embeds: v.optional(v.record(v.string(), v.string())),
  /** A user's file lists the hooks that it has been given. */
  hooks: v.optional(v.array(v.string())),
});

const namesSchema = v.object({
  program: v.string(),
  /** Each line has a screen's name and then the names of its fields, with blanks between. */
  screens: v.array(v.string()),
  /** This copies the screen file's list of renames, all of which the folder has followed. */
  renamed: v.optional(v.array(renameSchema)),
});

export type LedgerEntry = v.InferOutput<typeof entrySchema>;
/** A program was last generated under these names. */
export type LedgerNames = v.InferOutput<typeof namesSchema>;
/**
 * The ledger is the file `.scrpaint` in memory. The planner reads it, brings it up to date, and
 * saves it with the output. `files` is keyed by path, and `names` by program.
 */
export type Ledger = Readonly<{files: Map<string, LedgerEntry>; names: Map<string, LedgerNames>}>;

/** The digest ignores line ends, which version control and editors change on their own. */
export function digestOf(content: Buffer): string {
  const hash = createHash('sha256');
  let from = 0;
  for (let at; (at = content.indexOf('\r\n', from)) >= 0; from = at + 1) {
    hash.update(content.subarray(from, at));
  }
  return hash.update(content.subarray(from)).digest('hex').slice(0, 32);
}

function parseLine(line: string): (LedgerEntry | LedgerNames)[] {
  try {
    return [v.parse(v.union([entrySchema, namesSchema]), JSON.parse(line))];
  } catch {
    // Forgetting a file is safe: at worst it gets a backup that it did not need.
    return [];
  }
}

export function parseLedger(text: string): Ledger {
  const ledger: Ledger = {files: new Map(), names: new Map()};
  for (const entry of text.split('\n').flatMap(parseLine)) {
    if ('path' in entry) ledger.files.set(entry.path, entry);
    else ledger.names.set(entry.program, entry);
  }
  return ledger;
}

export function formatLedger({files, names}: Ledger): string {
  const lines = [files, names].flatMap((entries) =>
    [...entries.keys()].sort().map((key) => JSON.stringify(entries.get(key))),
  );
  return [`# ${notice}`, ...lines, ''].join('\n');
}
