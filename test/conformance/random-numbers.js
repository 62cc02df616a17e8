// Random number pictures, lists to type in, and the keys of a shell.
// prettier-ignore
const parts = [
  ['', '', '', '$', '-', '+', '(', '$(', '$$', '--', 'Fr. ', 'NZ$', '€ ', 'N\\-', '日'],
  ['9', '999', '9,999', '99,99,999', '0000', '#,##0', 'ZZ9', '**,**9', "9'999", '9 999', ''],
  ['', '', '.9', '.99', '.###'],
  ['', '', '', '%', '-', '+', ')', 'CR', ' DB', ' CZK', ' €', ' (kg)'],
];
// prettier-ignore
const clarionParts = [
  ['@N', '@n'], ['', '', '$', '-', '(', '$-', '~kr~'], ['', '', '0', '_', '*'], ['4', '7', '11'],
  ['', '', '_', '.'], ['', '.2', "'1", '`', 'v3'], ['', '', '-', ')', '~ F~'], ['', 'B'],
];

export function picturedShape({pick, oneIn, below}) {
  const picture = (oneIn(3) ? clarionParts : parts).map(pick).join('');
  const sizes = oneIn(4) ? {length: 6 + below(6)} : {};
  if (oneIn(3)) return {type: 'long', picture, ...sizes};
  const decimals = oneIn(4) ? {decimals: below(4)} : {};
  return {type: 'double', picture, exact: oneIn(3), ...sizes, ...decimals};
}

const labels = [
  'Éa',
  'ea b',
  'aa',
  'a',
  'ßa',
  'b ss',
  '11',
  '1',
  '10',
  'Ÿ日',
  'ǆ',
  'Öa',
  'bu\u0308l',
  'ä1',
];

export const spelledList = ({below}) => ({
  type: 'list',
  choices: labels.slice(below(8)),
  height: 1 + below(3),
});

// prettier-ignore
export const shellKeys = ['ctrl+a', 'ctrl+e', 'ctrl+k', 'ctrl+w', 'alt+backspace', 'ctrl+left',
  'ctrl+right', 'alt+left', 'alt+right', 'alt+f'];
