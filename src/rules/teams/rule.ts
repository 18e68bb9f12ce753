/** `/q teams`: the last deal is remembered, so that the next one differs from it. */
import { z } from 'zod';
import { ruleData } from '../data.js';
import type { Rule } from '../rule.js';

/** For each recent event, with everyone as `identityOf` gives them. */
export const lastDeals = ruleData(
  'teams',
  z.array(z.object({ event: z.string(), teams: z.array(z.array(z.string())) })),
  {
    forget: (deals, isGone) =>
      deals.map(({ event, teams }) => ({
        event,
        teams: teams.map((team) => team.filter((id) => !isGone(id))),
      })),
  },
);

export const teams: Rule = { data: { group: lastDeals } };
