// This file holds a running list's records, and everything on its screen that follows from them.
import type {Query, Row} from '../../database/types.ts';
import type {FieldTexts} from '../../entry/index.ts';
import {locatorColumnOf} from '../../model/layout/list-choices.ts';
import {named} from '../../model/app/named.ts';
import type {Values} from '../../model/app/values.ts';
import {sameName} from '../../model/screen/names.ts';
import type {Field} from '../../model/screen/types.ts';
import type {ProcedureRequest, Result} from '../call.ts';
import type {Running} from '../running.ts';
import type {RecordLayout} from './layout.ts';
import {formatted, takesValues, textsOf} from './field-text.ts';
import {ColumnLayout} from './grid.ts';
import {hookedSource, runTotalLoop, type Walker} from './hooked.ts';
import {ListSheet} from './list-sheet.ts';
import {loadRecords, type Loaded} from './loaded.ts';
import {Locator} from './locator.ts';
import {Pager, type PageReader} from './pager.ts';
import {RepeatLayout} from './repeat.ts';
import {pictureIfDate, ListQuery} from './query.ts';
import {ListTotals} from './totals.ts';
import {paintedScreenOf} from '../../model/app/application.ts';

/**
 * A running list is the state of one list procedure. Its pager owns the records that have been
 * read, and the list box and the hot fields are worked out from those. `runList` makes it, and
 * `input.ts` changes it.
 */
export class RunningList {
  readonly window: ListSheet;
  readonly scope: ListQuery;
  readonly face: RecordLayout;
  readonly totals: ListTotals;
  readonly locator: Locator | undefined;
  /** This entry field shows the locator's text, if the screen has such a field. */
  readonly locatorField: Field | undefined;
  readonly pager: Pager;
  query: Query;
  loaded: Loaded | undefined;
  /** This is false until the first page has been read. */
  isOpen = false;
  /** A person stopped a read, so none is begun until the next key. */
  isStopped = false;
  /**
   * The bottom line shows `progress` while records load, and `problem` when something went wrong.
   */
  progress = '';
  problem = '';
  /** Setting the result ends the procedure. */
  result: Result | undefined;
  readonly #shownFields: readonly Field[];
  #records = new WeakMap<Row, Values>();

  /** `call` runs each procedure that the screen's fields and buttons name. */
  constructor(
    readonly running: Running,
    call: (list: RunningList, name: string, request?: ProcedureRequest) => Promise<Result>,
  ) {
    const {database, file, procedure, stage} = running;
    const source: PageReader = (request) =>
      this.loaded?.page(request) ?? database.page(this.query, request);
    const walk: Walker = (request) =>
      this.loaded?.walk(request) ?? database.walk(this.query, request);
    this.pager = new Pager(hookedSource(running, walk) ?? source);
    this.window = new ListSheet(running, {
      record: () => ({...this.#ownFields(), ...this.pager.current?.values}),
      call: (name, request) => call(this, name, request),
    });
    const {sheet} = this.window;
    const fields = sheet.screen.fields.filter(takesValues);
    const repeat = procedure.repeat ? named(file.screens, procedure.repeat) : undefined;
    const repeated = repeat?.fields.map((field) => ({...field, display: true})) ?? [];
    this.scope = new ListQuery(running, [...fields, ...repeated]);
    this.face = repeat ? new RepeatLayout(running, repeat) : new ColumnLayout(running);
    this.totals = new ListTotals(running, (problem) => {
      this.problem = problem ?? this.problem;
      this.showRecord(true);
      stage.refresh();
    });

    const {table, rangeColumns, givenRange} = this.scope;
    const locatorColumn = locatorColumnOf(table, procedure);
    this.locator = locatorColumn && new Locator(database, file, this.pager, locatorColumn);
    this.locatorField = locatorColumn && this.scope.entryFieldOf(locatorColumn);
    const typedIn = new Set([this.locatorField]);
    for (const column of rangeColumns) {
      const [field, value = null] = [this.scope.entryFieldOf(column), givenRange[column.name]];
      typedIn.add(field);
      if (field && value) sheet.set({[field.name]: formatted(value, pictureIfDate(field, column))});
    }
    this.#shownFields = fields.filter((field) => !typedIn.has(field));
    this.showRecord();
    this.query = this.scope.queryFor(this.texts);
  }

  /** Fields that only echo a variable or a formula are left out, since they may be out of date. */
  get texts(): FieldTexts {
    const isEcho = (name: string): boolean =>
      ['variable', 'formula'].includes(this.running.meaningOf(name)?.kind ?? '');
    const texts = Object.entries(this.window.sheet.values);
    return Object.fromEntries(texts.filter(([name]) => !isEcho(name)));
  }

  /** The footer shows the totals that have no field of their own. */
  get footer(): string {
    const isShown = (total: string): boolean =>
      this.#shownFields.some(({name, column = name}) => sameName(column, total));
    return this.totals.line(isShown);
  }

  /** The height counts records, not rows. */
  get height(): number {
    const {headingRows, recordRows} = this.face;
    const rows = this.window.list.height - headingRows - (this.footer ? 1 : 0);
    return Math.max(1, Math.floor(rows / recordRows));
  }

  /** The result adds the screen's own fields and the results of the `list` formulas to the row. */
  recordOf(row: Row): Values {
    if (!this.#records.has(row)) {
      const stored = {...this.#ownFields(), ...row.values};
      this.#records.set(row, {...stored, ...this.running.runFormulas('list', stored)});
    }
    return this.#records.get(row)!;
  }

  /**
   * This method brings the hot fields up to date. Pass `isStale` if a value that the rows' formulas
   * read may have changed.
   */
  showRecord(isStale = false): void {
    const {running, pager, window} = this;
    if (isStale) this.#records = new WeakMap();
    const record = pager.current ? this.recordOf(pager.current) : this.#ownFields();
    const computed = {...record, ...running.runFormulas('', record)};
    const isPainted = paintedScreenOf(running.file, running.procedure) !== undefined;
    window.sheet.set(textsOf(running, this.#shownFields, computed, isPainted));
  }

  /**
   * The list is outdated when its range or filter has changed, as after typing in a field that it
   * reads.
   */
  get isOutdated(): boolean {
    const {equal, filter} = this.scope.queryFor(this.texts);
    return (
      JSON.stringify([equal, filter]) !== JSON.stringify([this.query.equal, this.query.filter])
    );
  }

  /** The list is read afresh. The bar goes on or near `row`, or else on the first record. */
  async fill(row?: Row, line = this.pager.line): Promise<void> {
    this.query = this.scope.queryFor(this.texts);
    this.isOpen = false;
    if (this.running.procedure.template === 'list') await this.#load();
    if (this.result) return;
    this.pager.height = this.height;
    await (row ? this.pager.land(row, line) : this.pager.first());
    this.isOpen = true;
    await this.retotal();
  }

  async retotal(): Promise<void> {
    this.totals.start(this.query, this.texts);
    await runTotalLoop(this.running, this.query);
  }

  /**
   * The record under the bar is read afresh with all its columns, and becomes its table's current
   * record.
   */
  async take(): Promise<Row | undefined> {
    const {running, pager, query} = this;
    const related = [...query.columns, ...query.optional!].filter((path) => path.includes('.'));
    const row = pager.current && (await running.database.read(pager.current, related));
    if (row) running.session.records.set(query.table, row);
    else running.session.records.delete(query.table);
    return row;
  }

  #ownFields(): Values {
    const texts = Object.entries(this.window.sheet.values);
    return Object.fromEntries(
      texts.filter(([name]) => this.running.meaningOf(name)?.kind === 'field'),
    );
  }

  async #load(): Promise<void> {
    const say = (message: string): void => {
      this.progress = message;
      this.running.stage.showProgress();
    };
    try {
      this.loaded = await loadRecords(this.running, this.query, say);
      if (!this.loaded) this.result = {done: false};
    } finally {
      this.progress = '';
    }
  }
}
