import type { z } from 'zod';
import { ByRule } from '../../list/types.js';
import { dataIn } from '../../rules/index.js';

/** Checks what the rules store, each by its own schema. */
export const byRulesOf = (holder: 'row' | 'list' | 'group'): z.ZodOptional<typeof ByRule> =>
  ByRule.superRefine((stored, context) => {
    for (const [name, data] of Object.entries(stored)) {
      const kind = dataIn(holder).find((one) => one.name === name);
      if (!kind?.shape.safeParse(data).success) context.addIssue({ code: 'custom', path: [name] });
    }
  }).optional();
