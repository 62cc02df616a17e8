// This file works out what each field of a report's band shows.
import {isNumberColumn, typeOf, type Column} from '../../model/app/dictionary.ts';
import type {Band} from '../../model/layout/report-bands.ts';
import {reportColumn, totalsOf} from '../../model/layout/report-columns.ts';
import {averageDecimalsOf} from '../../model/layout/report-grid.ts';
import {valueOfResult, type Value, type Values} from '../../model/app/values.ts';
import {currentDay, isoPicture} from '../../model/values/date.ts';
import {conditionHolds, evaluateCode, type Scope} from '../../model/expressions/run.ts';
import {compiledExpressions, variableOfField} from '../../model/expressions/of-fields.ts';
import {decimalOf, decimalPattern, fractionOf} from '../../model/values/fraction.ts';
import {
  holdsDecimals,
  holdsMoment,
  holdsValue,
  isTextLine,
  momentTypeOf,
} from '../../model/screen/field-kinds.ts';
import {storedMomentOf} from '../../model/app/stored-moment.ts';
import {recordOfMoment} from '../../model/values/moment.ts';
import {sameName} from '../../model/screen/names.ts';
import type {Field} from '../../model/screen/types.ts';
import {say} from '../../model/locale/say.ts';
import type {Running} from '../running.ts';
import {printedText} from './format.ts';
import {readerOf} from './plan.ts';
import type {TotalSpan, ReportTotals} from './totals.ts';
import {columnTypeOfResult} from '../../model/app/meanings.ts';
import {lookOf, totalLook} from '../shown-value.ts';

export type BandField = Readonly<{
  field: Field;
  /** Only text is ever cut. */
  mayBeCut: boolean;
  textFor: (record: Values) => string;
}>;

type Bound = Readonly<{column: Partial<Column>; read: (record: Values) => Value}>;

/**
 * A total in a group's or a page's footer covers that group or page. In any other band, it runs on
 * through the report.
 */
export const spanOf = ({key, level}: Band): TotalSpan =>
  key === 'group_footers' ? level! : key === 'page_footer' ? 'page' : 'report';

function resetOf({procedure}: Running, reset: string): TotalSpan {
  const level = (procedure.group ?? []).findIndex((name) => sameName(name, reset));
  return level >= 0 ? level : (reset.toLowerCase() as TotalSpan);
}

function bound(running: Running, totals: ReportTotals, band: Band, field: Field): Bound {
  const {file, procedure} = running;
  const name = field.column ?? field.name;
  // In a laid-out band, these fields show the report's own values, even if a column has the same
  // name.
  if (!band.isPainted && band.key === 'page_header')
    return {
      column: holdsMoment(field) ? {} : {type: 'integer'},
      read: () => running.locals.get(name)!,
    };
  if (!band.isPainted && field.total === 'cnt' && isTextLine(field))
    return {column: {type: 'integer'}, read: totals.watch('1', 'cnt', spanOf(band))};
  const kind = running.meaningOf(name)?.kind;
  if (kind === 'field' || (!kind && field.column === undefined))
    return {column: {}, read: () => null};
  const {source, column} = reportColumn(file, procedure, name);
  const isFooter = /footer|totals/.test(band.key) && band.isPainted;
  const listed = totalsOf(file, procedure).find((each) => !each.heading && each.source === source);
  const total = field.total ?? (isFooter ? listed?.kind : undefined);
  if (!total) return {column, read: readerOf(running, source)};
  const span = field.reset === undefined ? spanOf(band) : resetOf(running, field.reset);
  const places = band.isPainted && holdsDecimals(field) ? field.decimals : undefined;
  const decimals = total === 'avg' ? (places ?? averageDecimalsOf(column)) : undefined;
  const shape = total === 'sum' ? column.decimals : 0;
  return {
    column: totalLook(total === 'cnt' ? {} : column, total === 'avg' ? undefined : shape),
    read: totals.watch(source, total, span, decimals),
  };
}

/** An expression reads a date or time field in the record's form, however its column spells it. */
function inRecordForm(field: Field, value: string): string {
  const type = momentTypeOf(field);
  const stored = type && storedMomentOf(type, value);
  return stored ? recordOfMoment(type, stored.moment) : value;
}

export function fieldsOfBand(running: Running, totals: ReportTotals, band: Band): BandField[] {
  const {screen, isPainted} = band;
  const today = currentDay();
  const emptyGroup = say(running.locale, 'report_no_group');
  const blankGroup = say(running.locale, 'report_blank_group');
  const readers = new Map<string, Bound['read']>();
  const fieldsByName = new Map(screen.fields.map((field) => [field.name, field]));
  const scopeFor = (record: Values): Scope => ({
    today,
    locale: running.locale,
    field: (name) => ({
      text: inRecordForm(fieldsByName.get(name)!, readers.get(name)!(record) ?? ''),
      picture: isoPicture,
    }),
  });
  const fields = screen.fields.map((field): BandField => {
    const {formula, when} = compiledExpressions(field, screen);
    const {column, read: stored} = bound(running, totals, band, field);
    const {type} = variableOfField(field);
    const read: Bound['read'] = formula
      ? (record) => valueOfResult(evaluateCode(formula, scopeFor(record)), type)
      : stored;
    readers.set(field.name, read);
    const rounds = isPainted && holdsDecimals(field);
    const held = rounds
      ? ({...column, type: 'decimal', decimals: field.decimals} as const)
      : column;
    const computed = formula && !column.type ? {type: columnTypeOfResult[type]} : {};
    const look = lookOf(running, field, {...computed, ...held}, isPainted);
    const textFor = (record: Values): string => {
      if (when && !conditionHolds(when, scopeFor(record))) return '';
      const value = read(record);
      if (value === null) return field.initial ?? '';
      if (field.initial === emptyGroup && value.trim() === '') return blankGroup;
      const isRounded = rounds && decimalPattern.test(value);
      const plain = isRounded ? decimalOf(fractionOf(value), field.decimals) : value;
      return printedText(plain, look, running.locale);
    };
    const typed = {name: field.name, ...column};
    const isText = !isNumberColumn(typed) && ['text', 'other'].includes(typeOf(typed));
    return {field, textFor, mayBeCut: isText && type === 'text' && !holdsMoment(field)};
  });
  return fields.filter(({field}) => !field.hidden && holdsValue(field));
}
