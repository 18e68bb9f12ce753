/** `members`: who is expected on each date. The core shows those of them who have not answered. */
import { z } from 'zod';
import { isOpen } from '../../list/phases.js';
import { SIGN } from '../../render/signs.js';
import { ruleData } from '../data.js';
import type { Rule } from '../rule.js';
import { MOST_MEMBERS } from './keys.js';
import { Member, recognised } from './match.js';

const Trouble = z.enum(['hidden', 'tooMany']);
export type Trouble = z.infer<typeof Trouble>;

export const membersData = ruleData(
  'members',
  z.object({
    expected: z.array(Member),
    /** Why `everyone` cannot be listed. */
    trouble: Trouble.optional(),
  }),
  {
    knows: ({ expected }) => expected.map(({ person }) => person),
    forget: (data, isGone) => ({
      ...data,
      expected: data.expected.filter(({ person }) => !isGone(person.id)),
    }),
  },
);

export const members: Rule = {
  isOn: (settings) => settings.members !== undefined,
  data: { list: membersData },
  beforeSeating({ settings, list }) {
    const data = settings.members && membersData.of(list);
    return membersData.set(list, data && { ...data, expected: recognised(data.expected, list) });
  },
  places: {
    expected: ({ list }) => membersData.of(list)?.expected ?? [],
    markAbsent(list, personId, isAbsent) {
      const data = membersData.of(list);
      if (!data) return list;
      const expected = data.expected.map(({ absent, ...member }) =>
        (member.person.id === personId ? isAbsent : absent) ? { ...member, absent: true } : member,
      );
      return membersData.set(list, { ...data, expected });
    },
  },
  post: {
    lines(occurrence, { words }) {
      const trouble = isOpen(occurrence) && membersData.of(occurrence.list)?.trouble;
      return [trouble && `${SIGN.failed} ${words.members[trouble](MOST_MEMBERS)}`];
    },
  },
  report: {
    count: { field: 'noAnswer', status: 'no-answer', heading: (words) => words.table.noAnswer },
    summary: (_, { unanswered: { length } }) => [length > 0 && `${length} with no answer`],
  },
};
