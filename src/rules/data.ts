/** A rule's data is stored under the rule's name, in the `rules` of a row, a list or a group. */
import { isDeepStrictEqual } from 'node:util';
import type { z } from 'zod';
import type { Person } from '../chat/person.js';

interface Holder {
  rules?: Record<string, unknown> | undefined;
}

/** For data that can name people. A row's own person is erased with the row. */
interface Personal<T> {
  forget(data: T, isGone: (personId: string) => boolean): T;
  /** Those whom it keeps with their names. `/q remove` takes them off, too. */
  people?(data: T): Person[];
  /** Those whose names it has, though they need not be on the list. */
  knows?(data: T): Person[];
}

export interface RuleData<T> extends Personal<T> {
  name: string;
  /** Checked on load. Change it by a migration. */
  shape: z.ZodType;
  of(holder: Holder): T | undefined;
  /** Returns the same holder if it has this already. */
  set<H extends Holder>(holder: H, data: T | undefined): H;
}

export function ruleData<T>(
  name: string,
  shape: z.ZodType<T>,
  personal: Personal<T> | 'names nobody',
): RuleData<T> {
  return {
    name,
    shape,
    ...(personal === 'names nobody' ? { forget: (data) => data } : personal),
    of: ({ rules }) => rules?.[name] as T | undefined,
    set(holder, data) {
      if (isDeepStrictEqual(holder.rules?.[name], data)) return holder;
      const all = Object.entries({ ...holder.rules, [name]: data });
      const kept = all.filter(([, value]) => value !== undefined);
      return { ...holder, rules: kept.length > 0 ? Object.fromEntries(kept) : undefined };
    },
  };
}

/** The holder with these people erased from the given kinds of data. */
export const withForgotten = <H extends Holder>(
  holder: H,
  kinds: RuleData<unknown>[],
  isGone: (personId: string) => boolean,
): H =>
  kinds.reduce((rest, kind) => {
    const data = kind.of(rest);
    return data === undefined ? rest : kind.set(rest, kind.forget(data, isGone));
  }, holder);

/** Everyone whose name the given kinds of data have. */
export const knownBy = (holder: Holder, kinds: RuleData<unknown>[]): Person[] =>
  kinds.flatMap((kind) => (kind.of(holder) ? (kind.knows?.(kind.of(holder)) ?? []) : []));
