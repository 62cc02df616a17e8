// A report goes through its records here, with its group breaks, formulas, hooks and totals.
import type {Scanned} from '../../database/types.ts';
import type {Point} from '../../model/app/embed-points.ts';
import {classOf} from '../../model/app/meanings.ts';
import type {Value} from '../../model/app/values.ts';
import type {Running} from '../running.ts';
import type {ReportFormat} from './format.ts';
import {
  hasHooks,
  levelOf,
  scannedRecord,
  type Level,
  type ReportPlan,
  type ReportRecord,
} from './plan.ts';
import type {ReportTotals} from './totals.ts';

/** With a NULL in its key, a record has no children, and so just one row. */
function identityOf({identity}: Level, read: ReportRecord): string | undefined {
  const values = identity.map((path) => read[path]);
  return values.includes(null) ? undefined : JSON.stringify(values);
}

/**
 * Each run of a report makes one pass, unless it is plain CSV or a Print. The pass takes the rows
 * in parts, and tells the format what to print.
 */
export class ReportPass {
  /** This record was the last to be printed. */
  record: ReportRecord = {};
  readonly #hasHooks: boolean;
  /** Only these classes of formula have something to compute. */
  readonly #classes: Set<string>;
  /**
   * These levels are above the lowest one that is grouped by, so the rows of one of their records
   * need not be together.
   */
  readonly #scattered: readonly Level[];
  /** This is the last row as it was read, before any hook or formula changed it. */
  #read: ReportRecord | undefined;
  /**
   * For each level, this holds what hooks and formulas changed in its present record, or undefined
   * if that record is passed over.
   */
  readonly #changes: (ReportRecord | undefined)[] = [];
  /** This is the highest level whose record is not yet in the totals. */
  #uncounted = 0;
  /** The database numbers the groups, and these are the numbers of the open ones. */
  #open: Value[] = [];
  #count = 0;

  constructor(
    readonly running: Running,
    readonly plan: ReportPlan,
    readonly totals: ReportTotals,
    readonly format: ReportFormat,
  ) {
    this.#hasHooks = hasHooks(running);
    const computed = (running.procedure.formulas ?? []).filter(
      (each) => classOf(each) !== '' || running.meaningOf(each.name!)?.kind !== 'formula',
    );
    this.#classes = new Set(computed.map(classOf));
    const grouped = plan.groups.map((path) => levelOf(running, path));
    this.#scattered = plan.levels.slice(0, Math.max(0, ...grouped));
  }

  /** The result is false once a hook has ended the loop. */
  async take(part: Scanned): Promise<boolean> {
    const lowest = this.plan.levels.length - 1;
    for (let at = 0; at < part.count; at++) {
      const read = scannedRecord(this.plan, part, at);
      const from = this.#firstNewLevel(read);
      this.#uncounted = Math.min(this.#uncounted, from);
      this.#read = read;
      if (from === 0 && this.#hasHooks && !(await this.running.hook('top_of_loop'))) return false;
      const record = this.#hasHooks || this.#classes.size > 0 ? {...read} : read;
      if (!(await this.#admits(record, from))) continue;

      const groups = part.groups.map((column) => column[at]!);
      const broken = groups.findIndex((rank, level) => rank !== this.#open[level]);
      if (broken >= 0) await this.closeGroups(broken);
      const deepest = await this.#work(record, from);
      if (deepest < 0) continue;
      if (broken >= 0) await this.#openGroups(groups, broken, record);
      this.record = record;
      const first = this.#uncounted;
      this.#uncounted = deepest + 1;
      const scattered = this.#scattered.map((level) => identityOf(level, read));
      const count = (): void => this.totals.add(record, first, deepest, scattered);
      if (deepest < lowest) count();
      else await this.#detail(record, count);
    }
    return true;
  }

  async closeGroups(from = 0): Promise<void> {
    const {running, plan, record} = this;
    for (let level = this.#open.length - 1; level >= from; level--) {
      this.totals.publish(level);
      this.#compute(running.procedure.group![level]!, record);
      const details = {record, field: plan.groups[level]};
      await running.hook('before_group_footer', details);
      this.format.groupFooter(level, record);
      await running.hook('after_group_footer', details);
      this.totals.reset(level);
    }
    this.#open = this.#open.slice(0, from);
  }

  async #openGroups(groups: Value[], from: number, record: ReportRecord): Promise<void> {
    this.#open = groups;
    for (let level = from; level < groups.length; level++) {
      const details = {record, field: this.plan.groups[level]};
      await this.running.hook('before_group_header', details);
      this.format.groupHeader(level, record);
      await this.running.hook('after_group_header', details);
    }
  }

  async #detail(record: ReportRecord, count: () => void): Promise<void> {
    this.running.locals.set('RecordNumber', String(++this.#count));
    if (this.#hasHooks) await this.running.hook('before_detail', {record});
    this.format.detail(record, count);
    if (this.#hasHooks) await this.running.hook('after_detail', {record});
  }

  #firstNewLevel(read: ReportRecord): number {
    const before = this.#read;
    return this.plan.levels.findIndex(
      ({identity}) =>
        !before ||
        identity.length === 0 ||
        identity.some((path) => read[path] === null || read[path] !== before[path]),
    );
  }

  /** The hooks that see the table's record as it was read may turn it away. */
  async #admits(record: ReportRecord, from: number): Promise<boolean> {
    if (from > 0) return this.#changes[0] !== undefined;
    const isAdmitted = await this.#ask(['after_next', 'before_lookups'], record);
    if (!isAdmitted) this.#changes[0] = undefined;
    return isAdmitted;
  }

  /**
   * Each record that is new in this row is filtered and computed. The result is the lowest level
   * that has a record, or -1.
   */
  async #work(record: ReportRecord, from: number): Promise<number> {
    const {running, plan} = this;
    for (const [level, {name, link, filters}] of plan.levels.entries()) {
      if (level >= from) {
        this.#changes[level] = undefined;
        const isThere = link === undefined || record[link] !== null;
        if (!isThere || filters.some((f) => running.evaluate(f, record) !== 'true'))
          return level - 1;
        this.#compute(name, record);
        this.#compute('', record);
        if (level === 0 && !(await this.#ask(['after_lookups'], record))) return -1;
        const changed = record === this.#read ? [] : Object.entries(record);
        this.#changes[level] = Object.fromEntries(changed.filter(([k, v]) => v !== this.#read![k]));
      } else if (this.#changes[level]) Object.assign(record, this.#changes[level]);
      else return level - 1;
    }
    return plan.levels.length - 1;
  }

  async #ask(points: readonly Point[], record: ReportRecord): Promise<boolean> {
    if (this.#hasHooks)
      for (const point of points) if (!(await this.running.hook(point, {record}))) return false;
    return true;
  }

  /**
   * Only columns go into the record, since a variable or formula there would hide its own later
   * values.
   */
  #compute(className: string, record: ReportRecord): void {
    const kind = className.toLowerCase();
    if (!this.#classes.has(kind)) return;
    for (const [name, value] of Object.entries(this.running.runFormulas(kind, record)))
      if (this.running.meaningOf(name)?.kind === 'column') record[name] = value;
  }
}
