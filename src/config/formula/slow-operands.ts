/**
 * A very large or very small number makes an operation up to ten times slower than a formula's
 * `cost` says. Operands pass through here unchanged, so that the extra work can be counted.
 */

const LARGE = 1e30;
const SMALL = 1e-30;
const EXTREME_WORK = 60;
/** From about here, reducing an angle to one turn takes a longer method. */
const LARGE_ANGLE = 1e6;
const LARGE_ANGLE_WORK = 25;

let work = 0;

/** The extra work of all formulas so far, in arithmetic operations. */
export function slowOperandWork(): number {
  return work;
}

export function operand(value: number): number {
  const size = Math.abs(value);
  if (size > LARGE || (size < SMALL && size > 0)) work += EXTREME_WORK;
  return value;
}

export function angle(value: number): number {
  if (Math.abs(value) > LARGE_ANGLE) work += LARGE_ANGLE_WORK;
  return value;
}
