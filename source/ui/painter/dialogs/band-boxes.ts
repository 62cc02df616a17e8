// These boxes make a field on a band into a total.
import type {Procedure} from '../../../model/app/application.ts';
import type {Box} from '../../dialog/types.ts';

export const totalChoices = [
  {value: 'sum', label: 'Sum'},
  {value: 'avg', label: 'Average'},
  {value: 'cnt', label: 'Count'},
];

export function totalBoxes({group = []}: Procedure, choices = totalChoices): Box[] {
  const scopes = [
    {value: '', label: 'What this band ends'},
    ...group.map((value) => ({value, label: `${value} group`})),
    {value: 'page', label: 'Page'},
    {value: 'report', label: 'Report'},
  ];
  // prettier-ignore
  return [
    {kind: 'choice', id: 'total', label: 'Total', choices, hint: 'S sum, A average, C count.'},
    {kind: 'choice', id: 'reset', label: 'Over', choices: scopes, applies: ({total}) => !!total,
      hint: 'The total starts again with each of these.'},
  ];
}
