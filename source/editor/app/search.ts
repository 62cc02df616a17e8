// The Find command searches the procedures and the dictionary here.
import {plainLabel} from '../../model/screen/label.ts';
import type {ScreenFile} from '../../model/screen/types.ts';
import {folded} from '../search.ts';

/** A part is a procedure, a table or a column. `column` is an index into the table's columns. */
export type ApplicationPart = Readonly<{procedure?: string; table?: string; column?: number}>;
export type FoundPart = ApplicationPart & Readonly<{context: string}>;

function textsIn(value: unknown): string[] {
  if (typeof value === 'string') return [plainLabel(value)];
  return typeof value === 'object' && value ? Object.values(value).flatMap(textsIn) : [];
}

export function findParts({procedures, tables}: ScreenFile, text: string): FoundPart[] {
  const sought = folded(text);
  if (sought.trim() === '') return [];
  const found = (
    part: ApplicationPart,
    title: string,
    {name, ...rest}: {name: string},
  ): FoundPart[] => {
    const word = [name, ...textsIn(rest)].find((each) => folded(each).includes(sought));
    return word ? [{...part, context: word === name ? title : `${title}: ${word}`}] : [];
  };
  return [
    ...procedures.flatMap((each) => found({procedure: each.name}, each.name, each)),
    ...tables.flatMap(({columns, keys, relations, ...table}) => [
      ...found({table: table.name}, table.name, table),
      ...columns.flatMap(({type, ...each}, column) =>
        found({table: table.name, column}, `${table.name}.${each.name}`, each),
      ),
    ]),
  ];
}
