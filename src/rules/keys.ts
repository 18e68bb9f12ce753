/** The keys that the rules add to the config, in the order of their lines in its answer. */
import { BILLING_KEYS } from './billing/keys.js';
import { CARRY_OVER_KEYS } from './carry-over/keys.js';
import { DESK_KEYS } from './desks/keys.js';
import { GO_NO_GO_KEYS } from './go-no-go/keys.js';
import { LATE_LEAVING_KEYS } from './late-leaving/keys.js';
import { MEMBER_KEYS } from './members/keys.js';
import { OFFER_KEYS } from './offers/keys.js';
import { REGULAR_KEYS } from './regulars/keys.js';

export const RULE_KEYS = {
  ...MEMBER_KEYS,
  ...REGULAR_KEYS,
  ...CARRY_OVER_KEYS,
  ...OFFER_KEYS,
  ...LATE_LEAVING_KEYS,
  ...DESK_KEYS,
  ...GO_NO_GO_KEYS,
  ...BILLING_KEYS,
};
