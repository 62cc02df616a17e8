// A plain text field may be painted for a column of dates or times. This file tells such fields of
// their columns, so that their screen's expressions can read them as dates.
import {expressionKeys} from '../expressions/of-fields.ts';
import {isTextLine} from '../screen/field-kinds.ts';
import {sameName} from '../screen/names.ts';
import type {Field, Screen, ScreenFile} from '../screen/types.ts';
import {pictureOf} from '../values/mask.ts';
import type {Table} from './dictionary.ts';
import {named} from './named.ts';
import {reach} from './relations.ts';

type Written = Partial<Pick<ScreenFile, 'tables' | 'procedures'>>;

/** A page has the table of the form that it is in. */
function tableShownBy({tables = [], procedures = []}: Written, screen: Screen): Table | undefined {
  const names = procedures
    .filter((procedure) => sameName(procedure.screen ?? procedure.name, screen.name))
    .flatMap(({name, table}) => {
      const form = procedures.find(({pages}) => pages?.some((page) => sameName(page, name)));
      return table ?? form?.table ?? [];
    });
  return names[0] === undefined ? undefined : named(tables, names[0]);
}

/** With one of these masks, a value is spelled as the database has it. */
const mayHoldMoment = (mask?: string): boolean =>
  !mask || /^(9999-99-99[ T])?99:99(:99)?$/.test(mask);

export function withColumnTypes(file: Written, screen: Screen): Screen {
  const computes = screen.fields.some((field) => expressionKeys.some((key) => field[key]));
  const table = computes && tableShownBy(file, screen);
  if (!table) return screen;
  const told = (field: Field): Field => {
    if (!isTextLine(field) || !mayHoldMoment(pictureOf(field))) return field;
    const type = reach(file.tables!, table, field.column ?? field.name)?.column.type;
    const isMoment = type === 'date' || type === 'time' || type === 'datetime';
    return isMoment ? {...field, columnType: type} : field;
  };
  return {...screen, fields: screen.fields.map(told)};
}
