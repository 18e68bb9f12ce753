/** `decide`: whether a date happens, by how many have signed up for it at a set time. */
import { z } from 'zod';
import { isOpen } from '../../list/phases.js';
import { headCount, staying } from '../../list/rows.js';
import type { Occurrence } from '../../list/types.js';
import { dateOf } from '../../render/dates.js';
import { before } from '../../schedule/span.js';
import { isoSecond } from '../../time.js';
import { ruleData } from '../data.js';
import type { Rule, ListView } from '../rule.js';

/** What became of the decision at the time `at`. `short`: too few, and the organizers know it. */
const Verdict = z.object({ at: z.number(), is: z.enum(['pending', 'on', 'short']) });
type Verdict = z.infer<typeof Verdict>;

export const verdictData = ruleData('goNoGo', Verdict, 'names nobody');

function decideAt({ settings, starts, poll }: Occurrence): number | undefined {
  if (poll || !settings.decide || settings.minimum === undefined) return undefined;
  return before(starts, settings.decide, settings.timezone);
}

/** The time of the decision, while that is still to be made. */
function pendingAt({ list, cancelled, started }: Occurrence): number {
  const verdict = verdictData.of(list);
  return verdict?.is === 'pending' && !cancelled && !started ? verdict.at : Infinity;
}

/** A deadline that had passed before a post could show it decides nothing. */
function rescheduled(occurrence: Occurrence, now: number): Verdict | undefined {
  const verdict = verdictData.of(occurrence.list);
  const at = decideAt(occurrence);
  if (at === undefined) return undefined;
  if (verdict?.at !== at && at > now) return { at, is: 'pending' };
  if (verdict?.is !== 'pending') return verdict;
  // An organizer who resumes the date after its deadline has made the decision.
  if (occurrence.cancelled && at <= now) return { at, is: 'short' };
  return verdict.at === at ? verdict : undefined;
}

export interface Judged {
  verdict: Verdict | undefined;
  /** What has just become true. */
  news?: 'on' | 'off' | 'short';
}

/** Reactions are known up to `checkedAt`. Nothing is decided once the date has begun. */
export function judge(occurrence: Occurrence, now: number, checkedAt: number): Judged {
  const { list, settings, starts, cancelled } = occurrence;
  const verdict = rescheduled(occurrence, now);
  if (!verdict || cancelled || starts <= now) return { verdict };
  const { minimum = 0 } = settings;
  if (verdict.is === 'pending' && verdict.at <= checkedAt) {
    return headCount(staying(list.entries)) >= minimum
      ? { verdict: { ...verdict, is: 'on' }, news: 'on' }
      : { verdict: { ...verdict, is: 'short' }, news: 'off' };
  }
  // A leaver whose place is still held may be back in a moment.
  return verdict.is === 'on' && headCount(list.entries) < minimum
    ? { verdict: { ...verdict, is: 'short' }, news: 'short' }
    : { verdict };
}

const isDeclaredOn = ({ list }: Occurrence) =>
  (verdictData.of(list)?.is ?? 'pending') !== 'pending';

function lines(occurrence: Occurrence, view: ListView): string[] {
  const { decidesAt, isOn } = view.words.goNoGo;
  const at = pendingAt(occurrence);
  if (!isOpen(occurrence)) return [];
  if (isDeclaredOn(occurrence)) return [`✅ ${isOn}`];
  return at < Infinity
    ? [`⚖️ ${decidesAt(occurrence.settings.minimum ?? 0, dateOf(at, view))}`]
    : [];
}

export const goNoGo: Rule = {
  data: { list: verdictData },
  moments: (occurrence) => [{ at: pendingAt(occurrence), what: '# is declared on or called off' }],
  post: {
    signs: ['✅', '⚖️'],
    lines,
    news: { 'rule:goNoGo': (_, { words }) => words.goNoGo.declaredOn },
  },
  report: {
    // A date that was called off and then resumed is on by an organizer's word.
    confirms: (occurrence) =>
      verdictData.of(occurrence.list)?.is === 'on' ||
      (isDeclaredOn(occurrence) && !occurrence.cancelled),
    status: (occurrence) => ({
      ...(pendingAt(occurrence) < Infinity && { decidesAt: isoSecond(pendingAt(occurrence)) }),
      ...(isDeclaredOn(occurrence) && !occurrence.cancelled && { on: true }),
    }),
    describe: ({ decidesAt, on }, time) =>
      typeof decidesAt === 'string'
        ? [`on or off at ${time(decidesAt)}`]
        : on
          ? ['declared on']
          : [],
    summary: lines,
  },
};
