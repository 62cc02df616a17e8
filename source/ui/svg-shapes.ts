// Box lines and blocks are drawn as SVG paths, since a font would leave gaps between the cells.

export const cell = {width: 9, height: 18, baseline: 14};

// The digits are a character's up, right, down and left arms: 0 is none, 1 single, 2 double and 3
// heavy.
const lineTable = `
  ─0101 │1010 ┌0110 ┐0011 └1100 ┘1001 ├1110 ┤1011 ┬0111 ┴1101 ┼1111 ╴0001 ╵1000 ╶0100 ╷0010
  ═0202 ║2020 ╔0220 ╗0022 ╚2200 ╝2002 ╠2220 ╣2022 ╦0222 ╩2202 ╬2222
  ╒0210 ╕0012 ╘1200 ╛1002 ╞1210 ╡1012 ╤0212 ╧1202 ╪1212
  ╓0120 ╖0021 ╙2100 ╜2001 ╟2120 ╢2021 ╥0121 ╨2101 ╫2121
  ━0303 ┃3030 ┏0330 ┓0033 ┗3300 ┛3003 ┣3330 ┫3033 ┳0333 ┻3303 ╋3333`;
const armsOf = new Map(
  lineTable.match(/\S+/g)!.map((entry) => [entry[0]!, Array.from(entry.slice(1), Number)]),
);
/**
 * The arms meet at the pixel `middle`, and each rail of a double line lies `gap` pixels from it.
 */
const middle = {x: 4, y: 8};
const gap = 2;

type PixelRectangle = readonly [left: number, top: number, right: number, bottom: number];

/**
 * The arm starts `from` pixels past the middle and runs to the edge. `near` and `far` are the
 * offsets of its sides.
 */
function armRectangle(arm: number, from: number, near: number, far = near): PixelRectangle {
  const {x, y} = middle;
  if (arm === 0) return [x + near, 0, x + far + 1, y - from + 1];
  if (arm === 1) return [x + from, y + near, cell.width, y + far + 1];
  if (arm === 2) return [x + near, y + from, x + far + 1, cell.height];
  return [0, y + near, x - from + 1, y + far + 1];
}

function lineRectangles(arms: readonly number[]): PixelRectangle[] {
  return arms.flatMap((weight, arm): PixelRectangle[] => {
    // These say whether the two arms at right angles to this one are double, the lower coordinate
    // first.
    const [low, high] = (arm % 2 ? [0, 2] : [3, 1]).map((side) => arms[side] === 2);
    const goesOn = arms[(arm + 2) % 4] !== 0;
    if (weight === 0) return [];
    if (weight === 3) return [armRectangle(arm, -1, -1, 1)];
    if (weight === 1) {
      const from = goesOn || !(low || high) ? 0 : low && high ? gap : -gap;
      return [armRectangle(arm, from, 0)];
    }
    const start = (own?: boolean, other?: boolean): number => (own ? gap : other ? -gap : 0);
    return [armRectangle(arm, start(low, high), -gap), armRectangle(arm, start(high, low), gap)];
  });
}

function blockRectangles(char: string): PixelRectangle[] | undefined {
  const {width, height} = cell;
  const [x, y] = [width >> 1, height >> 1];
  const lower = '▁▂▃▄▅▆▇'.indexOf(char) + 1;
  if (lower) return [[0, height - Math.round((lower * height) / 8), width, height]];
  const left = '▏▎▍▌▋▊▉'.indexOf(char) + 1;
  if (left) return [[0, 0, Math.floor((left * width) / 8), height]];
  if (char === '■') return [[1, 5, width - 1, 12]];
  // A character's place in this string has a bit for each quarter that it fills.
  const bits = ' ▘▝▀▖▌▞▛▗▚▐▜▄▙▟█'.indexOf(char);
  // prettier-ignore
  const quarters: PixelRectangle[] = [
    [0, 0, x, y], [x, 0, width, y], [0, y, x, height], [x, y, width, height],
  ];
  return bits > 0 ? quarters.filter((_, index) => bits & (1 << index)) : undefined;
}

/**
 * The corner is a curve one pixel wide, from the middle of a side to the middle of the top or
 * bottom.
 */
function roundedCorner(char: string, left: number, top: number): string {
  const [toRight, toBottom] = ['╭╰'.includes(char), '╭╮'.includes(char)];
  const [across, down] = [toRight ? 1 : -1, toBottom ? 1 : -1];
  const [sideEdge, endEdge] = [
    left + (toRight ? cell.width : 0),
    top + (toBottom ? cell.height : 0),
  ];
  const [x, y] = [left + middle.x + (toRight ? 0 : 1), top + middle.y + (toBottom ? 0 : 1)];
  const [innerX, innerY, bend] = [x + across, y + down, y + 5 * down];
  const outer = `M${sideEdge} ${y}Q${x} ${y} ${x} ${bend}V${endEdge}`;
  return `${outer}H${innerX}V${bend}Q${innerX} ${innerY} ${sideEdge} ${innerY}z`;
}

/**
 * `x` and `y` are the cell's top left corner. The result is undefined for a character that is left
 * to the font.
 */
export function svgPathOf(char: string, x: number, y: number): string | undefined {
  if (!/^[─-■]$/.test(char)) return undefined;
  if ('╭╮╯╰'.includes(char)) return roundedCorner(char, x, y);
  const arms = armsOf.get(char);
  return (arms ? lineRectangles(arms) : blockRectangles(char))
    ?.map(
      ([left, top, right, bottom]) =>
        `M${x + left} ${y + top}h${right - left}v${bottom - top}h${left - right}z`,
    )
    .join('');
}
