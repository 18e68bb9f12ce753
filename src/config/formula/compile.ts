import type {
  ConstantNode,
  FunctionNode,
  MathNode,
  OperatorNode,
  ParenthesisNode,
  RelationalNode,
  SymbolNode,
} from 'mathjs';
import { MAX_FORMULA } from '../limits.js';
import { refuse } from '../problem.js';
import { nearest, tidy, withinLength } from '../text.js';
import { parseTree } from './mathjs.js';
import { ARITHMETIC, COMPARISONS, FUNCTIONS, LOGIC, type Evaluate } from './python.js';

export interface Formula {
  evaluate: Evaluate;
  varies: boolean;
  /** The work of one evaluation, in arithmetic operations. */
  cost: number;
}

type Allowed =
  ConstantNode | SymbolNode | ParenthesisNode | OperatorNode | RelationalNode | FunctionNode;

const NAMES = ['t', 'n', 'where', ...FUNCTIONS.keys()];
const TOKEN = /(?:\d+\.?\d*|\.\d+)(?:e[+-]?\d+)?|[\p{L}_][\p{L}\d_]*|\*\*|\/\/|[<>=!]=|\S/gu;
const NUMBER = /^[+-]?(?:\d+\.?\d*|\.\d+)(?:e[+-]?\d+)?$/;
const SIGN = /^(?:[-+*/%^&|~<>(),]|\*\*|\/\/|[<>=!]=)$/;
/** Operators of the same rank in mathjs, whose own `%` can mean a percentage. */
const SPELLINGS: Partial<Record<string, string>> = { '**': '^', '//': './', '%': 'mod' };
const TYPED_SIGNS: Partial<Record<string, string>> = {
  '×': '*',
  '·': '*',
  '÷': '/',
  '≤': '<=',
  '≥': '>=',
  '≠': '!=',
};
/** These take several times as long as an addition. */
const SLOW = new Set(['mod', 'dotDivide', 'pow', ...FUNCTIONS.keys()]);
const SLOW_COST = 6;

function inMathjsSpelling(tokens: string[], value: string): string {
  const spelt = tokens.map((token) => {
    if (NUMBER.test(token)) return Number.isFinite(Number(token)) ? Number(token) : '(1 / 0)';
    if (NAMES.includes(token) || SIGN.test(token)) return SPELLINGS[token] ?? token;
    if (!/^[\p{L}_]/u.test(token)) refuse({ code: 'formula-syntax', value });
    const suggestion = token.length > 2 ? nearest(token, NAMES) : undefined;
    const choices = NAMES.join(', ');
    return refuse({ code: 'formula-name', value, word: token, choices, suggestion });
  });
  return spelt.join(' ');
}

/** Python ranks `&` above `<` and mathjs below, so only bracketed comparisons mean one thing. */
function isCondition(tree: MathNode, bracketed = false): boolean {
  const node = tree as Allowed;
  if (node.type === 'ParenthesisNode') return isCondition(node.content, true);
  if (node.type === 'RelationalNode') return bracketed;
  if (node.type !== 'OperatorNode') return false;
  return LOGIC.has(node.fn) || node.fn === 'bitNot' || (bracketed && COMPARISONS.has(node.fn));
}

function compileTree(root: MathNode, value: string): Evaluate {
  const wrong = (): never => refuse({ code: 'formula-syntax', value });

  const comparison = (name: string, a: Evaluate, b: Evaluate): Evaluate => {
    const holds = COMPARISONS.get(name) ?? wrong();
    return (t) => (holds(a(t), b(t)) ? 1 : 0);
  };

  /** `1 < t < 4`, with each term evaluated once. */
  const chain = ({ params, conditionals }: RelationalNode): Evaluate => {
    const [first = wrong(), ...terms] = params.map(compile);
    const links = terms.map((term, index) => ({
      term,
      holds: COMPARISONS.get(conditionals[index] ?? '') ?? wrong(),
    }));
    return (t) => {
      let left = first(t);
      for (const { term, holds } of links) {
        const right = term(t);
        if (!holds(left, right)) return 0;
        left = right;
      }
      return 1;
    };
  };

  const operator = ({ fn, args, implicit }: OperatorNode): Evaluate => {
    if (implicit) wrong();
    const logical = LOGIC.has(fn) || fn === 'bitNot';
    if (logical && !args.every((arg) => isCondition(arg))) refuse({ code: 'formula-logic', value });
    const [a = wrong(), b] = args.map(compile);
    if (b) return (ARITHMETIC.get(fn) ?? LOGIC.get(fn))?.(a, b) ?? comparison(fn, a, b);
    if (fn === 'bitNot') return (t) => 1 - a(t);
    if (fn === 'unaryMinus') return (t) => -a(t);
    return fn === 'unaryPlus' ? a : wrong();
  };

  const call = ({ fn, args }: FunctionNode): Evaluate => {
    const [a = wrong(), b, c] = args.map(compile);
    if (fn.name === 'where' && b && c && args.length === 3) return (t) => (a(t) ? b(t) : c(t));
    const apply = FUNCTIONS.get(fn.name);
    return apply && !b ? (t) => apply(a(t)) : wrong();
  };

  function compile(tree: MathNode): Evaluate {
    const node = tree as Allowed;
    switch (node.type) {
      case 'ConstantNode': {
        const constant: unknown = node.value;
        return typeof constant === 'number' ? () => constant : wrong();
      }
      case 'SymbolNode':
        if (node.name === 't') return (t) => t;
        return node.name === 'n' ? (t) => t + 1 : wrong();
      case 'ParenthesisNode':
        return compile(node.content);
      case 'OperatorNode':
        return operator(node);
      case 'FunctionNode':
        return call(node);
      case 'RelationalNode':
        return chain(node);
      default:
        return wrong();
    }
  }
  return compile(root);
}

function costOf(node: MathNode): number {
  const { fn } = node as { fn?: string | SymbolNode };
  let cost = SLOW.has(typeof fn === 'object' ? fn.name : (fn ?? '')) ? SLOW_COST : 1;
  node.forEach((child) => (cost += costOf(child)));
  return cost;
}

/** The result is not rounded yet, and need not be finite. */
export function compileFormula(value: string, key: string): Formula {
  withinLength(value, key, MAX_FORMULA);
  // Tidying would turn t² into t2.
  const text = tidy(value.replace(/[²³]/g, '^$&'))
    .toLowerCase()
    .replace(/[×·÷≤≥≠]/g, (sign) => TYPED_SIGNS[sign] ?? sign);
  if (NUMBER.test(text)) {
    const constant = Number(text);
    return { evaluate: () => constant, varies: false, cost: 1 };
  }
  const tokens: string[] = text.match(TOKEN) ?? [];
  const tree =
    parseTree(inMathjsSpelling(tokens, value)) ?? refuse({ code: 'formula-syntax', value });
  return {
    evaluate: compileTree(tree, value),
    varies: tokens.includes('t') || tokens.includes('n'),
    cost: costOf(tree),
  };
}
