/**
 * Telegram limits each method by itself, so each has a budget of reads.
 * https://core.telegram.org/api/errors#420-flood
 */
import type { Gateway } from '../../chat/gateway.js';
import { HOUR, SECOND } from '../../time.js';

/** Telegram is reported to allow about ten calls in 30 s for the history and the chat list. */
const WINDOW = 31 * SECOND;
const STRICT = 9;
const BUDGETS: Partial<Record<keyof Gateway, number>> = {
  history: STRICT,
  groups: STRICT,
  reactions: 60,
  reactionSummaries: 60,
};
const USUAL = 30;

/** After a flood wait a method gets the strict budget, and a smaller one after each further wait. */
const TIGHT_FOR = HOUR;
const SMALLEST = 2;

interface Spending {
  calls: number[];
  tight?: { most: number; until: number };
}

export interface Budgets {
  /** When the next call may go. */
  nextAt(method: keyof Gateway, now: number): number;
  spend(method: keyof Gateway, now: number): void;
  tighten(method: keyof Gateway, now: number): void;
}

export function createBudgets(): Budgets {
  const all = new Map<keyof Gateway, Spending>();
  function spendingOf(method: keyof Gateway, now: number) {
    const spending = all.get(method) ?? { calls: [] };
    all.set(method, spending);
    spending.calls = spending.calls.filter((at) => at + WINDOW > now);
    const { tight } = spending;
    return { spending, most: tight && tight.until > now ? tight.most : (BUDGETS[method] ?? USUAL) };
  }
  return {
    nextAt(method, now) {
      const { spending, most } = spendingOf(method, now);
      return (spending.calls.at(-most) ?? -Infinity) + WINDOW;
    },
    spend(method, now) {
      spendingOf(method, now).spending.calls.push(now);
    },
    tighten(method, now) {
      const { spending, most } = spendingOf(method, now);
      const smaller = Math.min(STRICT, Math.floor(most * 0.7));
      spending.tight = { most: Math.max(SMALLEST, smaller), until: now + TIGHT_FOR };
    },
  };
}
