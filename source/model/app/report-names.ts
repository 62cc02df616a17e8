// The words that mean something of their own in a report.
import type {GlobalVariable, Procedure} from './application.ts';

/** This stands in place of a band's screen to say that the band is not printed. */
export const noBand = 'none';

/** What every band and formula can show. */
export const reportVariables: readonly GlobalVariable[] = [
  {name: 'PageNumber', type: 'number'},
  {name: 'LineNumber', type: 'number'},
  {name: 'RecordNumber', type: 'number'},
  {name: 'ReportDate', type: 'date'},
];

export const isReport = ({template}: Procedure): boolean =>
  template === 'report' || template === 'print';

/** The formula classes that are named after its tables and groups, in lower case. */
export function ownClassesOf(procedure: Procedure): string[] {
  const {template, table = '', children = [], group = []} = procedure;
  if (template !== 'report') return [];
  const ofTables = [table, ...children].flatMap((name) => [name, `${name}:filter`]);
  return [...ofTables, ...group].map((name) => name.toLowerCase());
}
