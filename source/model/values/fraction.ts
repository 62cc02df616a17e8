// Arithmetic is done on exact fractions, so that no digit of a decimal is lost.

/**
 * A `Fraction` is the exact number `over / under`. `under` is positive, and the two are not
 * reduced.
 */
export type Fraction = Readonly<{over: bigint; under: bigint}>;

export const decimalPattern = /^[-+]?(\d+\.?\d*|\.\d+)$/;

export const wholeFraction = (value: number | bigint): Fraction => ({
  over: BigInt(value),
  under: 1n,
});

/** The text is a decimal such as `-12.50`. Empty text counts as 0. */
export function fractionOf(decimal: string): Fraction {
  const [before = '', after = ''] = decimal.split('.');
  return {over: BigInt(decimal === '' ? 0 : before + after), under: 10n ** BigInt(after.length)};
}

export const negate = ({over, under}: Fraction): Fraction => ({over: -over, under});

export function add(a: Fraction, b: Fraction): Fraction {
  if (a.under === b.under) return {over: a.over + b.over, under: a.under};
  return {over: a.over * b.under + b.over * a.under, under: a.under * b.under};
}

export function multiply(a: Fraction, b: Fraction): Fraction {
  return {over: a.over * b.over, under: a.under * b.under};
}

export function divide(a: Fraction, b: Fraction): Fraction | undefined {
  if (b.over === 0n) return undefined;
  const sign = b.over < 0n ? -1n : 1n;
  return multiply(a, {over: sign * b.under, under: sign * b.over});
}

export function compare(a: Fraction, b: Fraction): number {
  const {over} = add(a, negate(b));
  return Number(over > 0n) - Number(over < 0n);
}

/** A half is rounded away from zero. */
export function round({over, under}: Fraction, decimals: number): Fraction {
  const scale = 10n ** BigInt(decimals);
  const half = over < 0n ? -under : under;
  return {over: (2n * over * scale + half) / (2n * under), under: scale};
}

/** The number is rounded or padded to exactly that many decimals. */
export function decimalOf(value: Fraction, decimals: number): string {
  const {over} = round(value, decimals);
  const digits = String(over < 0n ? -over : over).padStart(decimals + 1, '0');
  const point = digits.length - decimals;
  return (
    (over < 0n ? '-' : '') + digits.slice(0, point) + (decimals ? `.${digits.slice(point)}` : '')
  );
}

/** `1.5e-7` becomes `0.00000015`. */
export function withoutExponent(number: string): string {
  const parts = number.includes('e') && /^(-?)(\d)\.?(\d*)e([-+]?\d+)$/.exec(number);
  if (!parts) return number;
  const [, sign = '', first = '', rest = '', exponent] = parts;
  const power = Number(exponent);
  if (power < 0) return `${sign}0.${'0'.repeat(-power - 1)}${first}${rest}`;
  const fraction = rest.slice(power);
  return sign + first + rest.slice(0, power).padEnd(power, '0') + (fraction && `.${fraction}`);
}
