// A box-drawing character is described by its four arms, so that lines can join where they meet.

export type LineStyle = 'single' | 'double' | 'rounded';

/** Each arm is 0 for no line, 1 for a single line and 2 for a double line. */
export type Arms = readonly [up: number, down: number, left: number, right: number];

// prettier-ignore
const shapes =
  '─0011 │1100 ┌0101 ┐0110 └1001 ┘1010 ├1101 ┤1110 ┬0111 ┴1011 ┼1111 ' +
  '═0022 ║2200 ╔0202 ╗0220 ╚2002 ╝2020 ╠2202 ╣2220 ╦0222 ╩2022 ╬2222 ' +
  '╒0102 ╕0120 ╘1002 ╛1020 ╞1102 ╡1120 ╤0122 ╧1022 ╪1122 ' +
  '╓0201 ╖0210 ╙2001 ╜2010 ╟2201 ╢2210 ╥0211 ╨2011 ╫2211';
const rounded: Record<string, string | undefined> = {'┌': '╭', '┐': '╮', '└': '╰', '┘': '╯'};

const charOfArms = new Map(shapes.split(' ').map((shape) => [shape.slice(1), shape.charAt(0)]));
const armsOfChar = new Map(
  [...charOfArms].flatMap(([digits, char]) =>
    [char, rounded[char] ?? char].map(
      (each) => [each, Array.from(digits, Number) as unknown as Arms] as const,
    ),
  ),
);

export function armsOf(char = ' '): Arms {
  return armsOfChar.get(char) ?? [0, 0, 0, 0];
}

/**
 * No character mixes single and double lines along one axis, so there the added line's weight wins.
 */
export function joinedLineChar(old: Arms, added: Arms, style: LineStyle): string {
  const axis = (first: 0 | 2): number[] => {
    const weight = added[first] || added[first + 1] || old[first] || old[first + 1]!;
    return [first, first + 1].map((arm) => (added[arm] || old[arm] ? weight : 0));
  };
  let [vertical, horizontal] = [axis(0), axis(2)];
  // A line that ends in the open fills its last cell.
  if (!horizontal.some(Boolean)) vertical = vertical.map(() => Math.max(...vertical));
  else if (!vertical.some(Boolean)) horizontal = horizontal.map(() => Math.max(...horizontal));
  const char = charOfArms.get([...vertical, ...horizontal].join('')) ?? ' ';
  return (style === 'rounded' && rounded[char]) || char;
}

/** Gives the vertical line that joins two characters, if each has an arm towards the other. */
export function verticalBetween(above?: string, below?: string): string | undefined {
  const weight = armsOf(above)[1] && armsOf(below)[0];
  return weight ? charOfArms.get(`${weight}${weight}00`) : undefined;
}
