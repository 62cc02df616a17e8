// This file turns the way that a hook's command ended into changes, or into a refusal.
import {valuesOf, type Entry} from '../../entry/index.ts';
import {say} from '../../model/locale/say.ts';
import {ProblemsError} from '../../model/problem.ts';
import {holdsRows} from '../../model/screen/field-kinds.ts';
import {columnsOf} from '../../model/screen/grid.ts';
import {decodeText} from '../../model/text/encoding.ts';
import {reportNote} from '../report-error.ts';
import {BadInput} from './bad-input.ts';
import {fieldsOf, membersIn, shownText, withChanges, type Changed} from './changes.ts';
import {jsonText, type JsonMember} from './json.ts';
import type {HookOutcome} from './shell-hook.ts';

export type Verdict = Changed & Readonly<{objection?: string}>;

/** `record` is the JSON that the hook was given. */
export type HookCall = Readonly<{name: string; entry: Entry; record: string; charset: string}>;

/** A shorter secret may be an ordinary word of a message, so it is hidden only inside quotes. */
const shortestUnquoted = 6;

function secretsIn(entry: Entry): string[] {
  const values = valuesOf(entry);
  return fieldsOf(entry).flatMap((field) => {
    if (field.secret) return values[field.name]!.text;
    const columns = columnsOf(field).filter(({secret}) => secret);
    if (!holdsRows(field) || columns.length === 0) return [];
    const rows = JSON.parse(values[field.name]!.text || '[]') as Record<string, string | number>[];
    return rows.flatMap((row) => columns.map(({name}) => String(row[name] ?? '')));
  });
}

/** Tools such as jq quote their input in their errors. */
function withoutSecrets(text: string, entry: Entry): string {
  return secretsIn(entry)
    .filter(Boolean)
    .flatMap((secret) => [JSON.stringify(secret).slice(1, -1), secret])
    .flatMap((secret) =>
      secret.length < shortestUnquoted ? [`"${secret}"`, `'${secret}'`] : secret,
    )
    .sort((a, b) => b.length - a.length)
    .reduce((shown, secret) => shown.replaceAll(secret, '***'), text);
}

function refusalOf({name, entry}: HookCall, status: number, stderr: Buffer): string {
  const [line = ''] = withoutSecrets(stderr.toString(), entry)
    .trimStart()
    .split(/[\r\n]/, 1);
  if (shownText(line)) return shownText(line);
  const {locale, awaiting} = entry;
  const {constants} = process.getBuiltinModule('node:os');
  const [signal] =
    Object.entries(constants.signals).find(([, code]) => code === status - 128) ?? [];
  if (signal) return say(locale, 'hook_killed', {name, signal});
  // This is how test and grep say no, and the engine has its own words for that.
  if (status === 1 && awaiting?.field?.valid === name) return '';
  return say(locale, 'hook_exited', {name, status});
}

/** A hook may print its whole record back. What it has not changed stays as it was typed. */
function changedMembers({name, record}: HookCall, stdout: Buffer): readonly JsonMember[] {
  try {
    const {text} = decodeText(stdout, name);
    if (text.trim() === '') return [];
    const sent = new Map(membersIn(record).map((member) => [member.name, jsonText(member.value)]));
    return membersIn(text).filter((member) => sent.get(member.name) !== jsonText(member.value));
  } catch (error) {
    throw error instanceof ProblemsError ? new BadInput('This is not UTF-8 text.', 0) : error;
  }
}

const noted = new Set<string>();

export function verdictOf(call: HookCall, outcome: HookOutcome): Verdict {
  const {name, entry, charset} = call;
  if (outcome.how !== 'ended')
    return {entry, objection: say(entry.locale, `hook_${outcome.how}`, {name})};
  if (outcome.status !== 0)
    return {entry, objection: refusalOf(call, outcome.status, outcome.stderr)};
  try {
    const changed = withChanges(entry, changedMembers(call, outcome.stdout), {
      charset,
      takesUnchecked: true,
    });
    return {...changed, message: changed.message && withoutSecrets(changed.message, entry)};
  } catch (error) {
    if (!(error instanceof BadInput)) throw error;
    const advice = error.reason === 'input_not_json' ? ' Send other output to /dev/null.' : '';
    const note = `The output of the hook ${name} was refused. ${error.message}${advice}`;
    if (!noted.has(note)) reportNote(withoutSecrets(note, entry));
    noted.add(note);
    return {entry, objection: withoutSecrets(error.onScreen(entry.locale, name), entry)};
  }
}
