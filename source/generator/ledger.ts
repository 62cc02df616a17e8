// The ledger lies in the output folder and says what the last run wrote there. It is how a run
// tells a file that was edited by hand from one that is merely out of date.
import {createHash} from 'node:crypto';
import * as v from 'valibot';
import {notice, staysInside} from './output.ts';

export const ledgerName = '.scrpaint';

const entrySchema = v.object({
  path: v.pipe(v.string(), v.check(staysInside)),
  /** Several programs may share a folder. */
  program: v.string(),
  /** For a generator's file, with its embeds empty. */
  digest: v.optional(v.string()),
  /** The digest of the text that the template put in an embed, if any. */
  embeds: v.optional(v.record(v.string(), v.string())),
  /** For a user's file: the hooks that it has been given. */
  hooks: v.optional(v.array(v.string())),
});

export type LedgerEntry = v.InferOutput<typeof entrySchema>;
export type Ledger = Map<string, LedgerEntry>;

/** Blind to line ends, which version control and editors change on their own. */
export function digestOf(content: Buffer): string {
  const hash = createHash('sha256');
  let from = 0;
  for (let at; (at = content.indexOf('\r\n', from)) >= 0; from = at + 1) {
    hash.update(content.subarray(from, at));
  }
  return hash.update(content.subarray(from)).digest('hex').slice(0, 32);
}

function parseEntry(line: string): LedgerEntry[] {
  try {
    return [v.parse(entrySchema, JSON.parse(line))];
  } catch {
    // Forgetting a file is safe: at worst it gets a backup that it did not need.
    return [];
  }
}

export function parseLedger(text: string): Ledger {
  const entries = text.split('\n').flatMap(parseEntry);
  return new Map(entries.map((entry) => [entry.path, entry]));
}

export function formatLedger(ledger: Ledger): string {
  const lines = [...ledger.keys()].sort().map((path) => JSON.stringify(ledger.get(path)));
  return [`# ${notice}`, ...lines, ''].join('\n');
}
