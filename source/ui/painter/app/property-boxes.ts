// Each property of a procedure gets its box here, and the names that can be picked for it.
import {
  paintedScreenOf,
  tableOf,
  variablesOf,
  type Procedure,
} from '../../../model/app/application.ts';
import {namesIn, withoutRecord} from '../../../model/app/meanings.ts';
import {namesOf} from '../../../model/app/named.ts';
import {properties, type Property, type PropertyKey} from '../../../model/app/properties.ts';
import type {ScreenFile} from '../../../model/screen/types.ts';
import {choicesFrom} from '../../dialog/keyed-values.ts';
import type {Box} from '../../dialog/types.ts';

const hints: Partial<Record<Property['kind'], string>> = {
  flag: 'Space switches it.',
  choice: 'Space goes through the choices.',
  text: 'Any words.',
  key: 'Such as F2, Alt-N or Ctrl-S.',
  table: 'A table of the dictionary.',
  screen: 'A screen of this file.',
  screens: 'A screen or none for each group, with commas between.',
  tables: 'Each a child of the one before, with commas between.',
  variable: 'A global variable of text. FileSpec if empty.',
  encoding: 'Such as cp866. Guessed if empty.',
  size: 'A whole number.',
  procedure: 'A procedure. A new name is a ToDo.',
  procedures: 'Procedures, with commas between.',
  column: "One of the table's columns.",
  order: "Columns with commas between, or a key's name.",
  shown: 'With commas between: Name, Album.Title.',
  field: 'A field of its screen.',
  fields: 'Fields of its screen, with commas between.',
  names: 'Names, with commas between.',
  condition: "A condition, such as Country = 'US'.",
  given: 'A value that a caller holds: Invoice.InvoiceId.',
};

export const isList = (key: PropertyKey): boolean => properties[key].schema.type === 'array';

/** The result is undefined for a property that does not hold names. */
export function namesFor(
  file: ScreenFile,
  procedure: Procedure,
  {kind}: Property,
): string[] | undefined {
  const table = tableOf(file, procedure);
  const columns = namesOf(table?.columns ?? []);
  switch (kind) {
    case 'table':
    case 'screen':
    case 'procedure':
      return namesOf(file[`${kind}s`]);
    case 'tables':
    case 'screens':
    case 'procedures':
      return namesOf(file[kind]);
    case 'variable':
      return namesOf(variablesOf(file).filter(({type = 'text'}) => type === 'text'));
    case 'column':
      return columns;
    case 'order':
      return [...columns, ...(table?.keys ?? []).flatMap(({name}) => name ?? [])];
    case 'field':
    case 'fields': {
      const screen = paintedScreenOf(file, procedure);
      return screen ? namesOf(screen.fields) : namesIn(file, procedure);
    }
    case 'shown':
    case 'condition':
      return namesIn(file, procedure);
    case 'given':
      return [
        ...namesIn(file, withoutRecord(procedure)),
        ...file.tables.flatMap((each) => each.columns.map(({name}) => `${each.name}.${name}`)),
      ];
    default:
      return undefined;
  }
}

export function propertyBoxOf(id: PropertyKey, property: Property, picks: boolean): Box {
  const {kind, label, choices = [], usual} = property;
  const common = {id, label, hint: `${hints[kind] ?? ''}${picks ? ' F4 picks.' : ''}`};
  if (kind === 'flag') return {...common, kind: 'check'};
  if (kind !== 'choice') return {...common, kind: 'text'};
  const none = usual === undefined ? [{value: '', label: 'None'}] : [];
  return {...common, kind: 'choice', choices: [...none, ...choicesFrom(choices)]};
}
