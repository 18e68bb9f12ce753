/** The rules, in the order in which they apply. */
import type { EventSettings } from '../config/types.js';
import { billing } from './billing/rule.js';
import { brigades } from './brigades/rule.js';
import { carryOver } from './carry-over/rule.js';
import type { RuleData } from './data.js';
import { desks } from './desks/rule.js';
import { goNoGo } from './go-no-go/rule.js';
import { guests } from './guests/rule.js';
import { lateLeaving } from './late-leaving/rule.js';
import { members } from './members/rule.js';
import { notes } from './notes/rule.js';
import { offers } from './offers/rule.js';
import { regulars } from './regulars/rule.js';
import type { Rule } from './rule.js';
import { standing } from './standing/rule.js';
import { teams } from './teams/rule.js';
import { waitlistOdds } from './waitlist-odds/rule.js';

export const RULES: Rule[] = [
  guests,
  brigades,
  goNoGo,
  members,
  regulars,
  carryOver,
  standing,
  offers,
  lateLeaving,
  waitlistOdds,
  desks,
  notes,
  teams,
  billing,
];

export const rulesOn = (settings: EventSettings): Rule[] =>
  RULES.filter((rule) => rule.isOn?.(settings));

export const dataIn = (holder: 'row' | 'list' | 'group'): RuleData<unknown>[] =>
  RULES.flatMap(({ data }) => data?.[holder] ?? []);
