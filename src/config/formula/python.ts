/** Arithmetic as Python does it, over functions of `t`. */

import { angle, operand } from './slow-operands.js';

export type Evaluate = (t: number) => number;

export function roundHalfEven(value: number): number {
  const rounded = Math.round(value);
  // Adding 0 turns -0 into 0.
  return (rounded - value === 0.5 && rounded % 2 !== 0 ? rounded - 1 : rounded) + 0;
}

/** It takes the sign of the divisor. */
function remainder(a: number, b: number): number {
  const rest = operand(a) % operand(b);
  return rest !== 0 && rest < 0 !== b < 0 ? rest + b : rest;
}

/** Not `floor(a / b)`: `1 // 0.1` is 9. */
function floorDivide(a: number, b: number): number {
  return Math.round((a - remainder(a, b)) / b);
}

type Binary = (a: Evaluate, b: Evaluate) => Evaluate;

/** By mathjs's names. Each has its own closure, so that the engine can optimise it by itself. */
export const ARITHMETIC = new Map<string, Binary>([
  ['add', (a, b) => (t) => a(t) + b(t)],
  ['subtract', (a, b) => (t) => a(t) - b(t)],
  ['multiply', (a, b) => (t) => operand(a(t)) * operand(b(t))],
  ['divide', (a, b) => (t) => operand(a(t)) / operand(b(t))],
  ['dotDivide', (a, b) => (t) => floorDivide(a(t), b(t))],
  ['mod', (a, b) => (t) => remainder(a(t), b(t))],
  ['pow', (a, b) => (t) => operand(operand(a(t)) ** b(t))],
]);

export const COMPARISONS = new Map<string, (a: number, b: number) => boolean>([
  ['equal', (a, b) => a === b],
  ['unequal', (a, b) => a !== b],
  ['smaller', (a, b) => a < b],
  ['smallerEq', (a, b) => a <= b],
  ['larger', (a, b) => a > b],
  ['largerEq', (a, b) => a >= b],
]);

export const LOGIC = new Map<string, Binary>([
  ['bitAnd', (a, b) => (t) => a(t) & b(t)],
  ['bitOr', (a, b) => (t) => a(t) | b(t)],
]);

export const FUNCTIONS = new Map<string, (value: number) => number>([
  ['abs', Math.abs],
  ['floor', Math.floor],
  ['ceil', Math.ceil],
  ['sqrt', (value) => Math.sqrt(operand(value))],
  ['exp', Math.exp],
  ['log', Math.log],
  ['log10', Math.log10],
  ['sin', (value) => Math.sin(angle(value))],
  ['cos', (value) => Math.cos(angle(value))],
  ['tan', (value) => Math.tan(angle(value))],
]);
