/** What the rules do in the engine, in the order of `index.ts`. */
import { billingActions } from './billing/actions.js';
import { brigadesActions } from './brigades/actions.js';
import { carryOverActions } from './carry-over/actions.js';
import { goNoGoActions } from './go-no-go/actions.js';
import { lateLeavingActions } from './late-leaving/actions.js';
import { membersActions } from './members/actions.js';
import { notesActions } from './notes/actions.js';
import { offersActions } from './offers/actions.js';
import { regularsActions } from './regulars/actions.js';
import type { RuleActions } from './rule-actions.js';
import { standingActions } from './standing/actions.js';
import { teachersTableActions } from './teachers-table/actions.js';
import { teamsActions } from './teams/actions.js';
import { waitlistOddsActions } from './waitlist-odds/actions.js';

export const RULE_ACTIONS: RuleActions[] = [
  brigadesActions,
  goNoGoActions,
  membersActions,
  regularsActions,
  carryOverActions,
  standingActions,
  offersActions,
  lateLeavingActions,
  waitlistOddsActions,
  notesActions,
  teamsActions,
  billingActions,
  teachersTableActions,
];

export const RULE_FILES = RULE_ACTIONS.flatMap(({ files = [] }) => files);
