// These words have a meaning of their own in a report.
import type {GlobalVariable, Procedure} from './application.ts';

/** This stands in place of a band's screen to say that the band is not printed. */
export const noBand = 'none';

/** Every band and formula of a report can use these variables. */
export const reportVariables: readonly GlobalVariable[] = [
  {name: 'PageNumber', type: 'number'},
  {name: 'LineNumber', type: 'number'},
  {name: 'RecordNumber', type: 'number'},
  {name: 'ReportDate', type: 'date'},
];

export const isReport = ({template}: Procedure): boolean =>
  template === 'report' || template === 'print';

/** A report also has formula classes named after its tables and groups. They are in lower case. */
export function ownClassesOf(procedure: Procedure): string[] {
  const {template, table = '', children = [], group = []} = procedure;
  if (template !== 'report') return [];
  const ofTables = [table, ...children].flatMap((name) => [name, `${name}:filter`]);
  return [...ofTables, ...group].map((name) => name.toLowerCase());
}
