/** Showing that one date was changed. */
import type { Locale } from '../config/types.js';
import type { ChangedPlan, Plan } from '../list/date-change.js';
import { dateOf } from './dates.js';
import { SIGN } from './signs.js';
import { WORDS } from '../languages/index.js';

const PLACE = '📍 ';
const BETWEEN = ' · ';

/** One line for a post, which also lists the changed keys that the post does not show in full. */
export function changedLines(changed: ChangedPlan | undefined, locale: Locale): string[] {
  if (!changed) return [];
  const { planned, change } = changed;
  const words = WORDS[locale.language].dates;
  const head =
    change.starts === undefined
      ? words.changed
      : words.movedFrom(dateOf(planned.timing.starts, locale));
  return [`${SIGN.changed} ${[head, ...change.lines].join(BETWEEN)}`];
}

const NOTE = '📅 ';

/** The answer about a date that has no post yet. `outcome` is the line of a cancelled one. */
export function dateNote(
  { settings, timing }: Plan,
  changed: ChangedPlan | undefined,
  outcome: string | undefined,
): string {
  const { where, description } = changed?.change.settings ?? {};
  const head = [
    NOTE + settings.name,
    `${SIGN.unposted} ${dateOf(timing.starts, settings)}`,
    where && PLACE + where,
    description,
  ];
  const state = [
    ...changedLines(changed, settings),
    outcome ?? WORDS[settings.language].dates.opensAt(dateOf(timing.opens, settings)),
  ];
  return `${head.filter(Boolean).join('\n')}\n\n${state.join('\n')}`;
}
