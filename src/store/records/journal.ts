/** One thing that happened to a list. The words in these shapes are also those of the export. */
import { z } from 'zod';
import { Currency } from '../../config/types.js';
import { StoredPerson } from '../../list/types.js';

/** What other programs are told. Add to these, and change none. */
export const POSTED_TYPES = [
  'list.opened',
  'list.moved',
  'list.closed',
  'list.confirmed',
  'list.started',
  'list.ended',
  'list.cancelled',
  'list.resumed',
  'person.joined',
  'person.left',
  'person.placed',
  'person.called',
  'bill.issued',
  'payment.recorded',
] as const;

const Named = StoredPerson.pick({ id: true, name: true, username: true });

export const JournalEntry = z.object({
  type: z.enum([
    ...POSTED_TYPES,
    'list.reopened',
    'person.moved',
    'person.displaced',
    'person.offered',
    'person.changed',
    'person.answered',
    'person.recognised',
    'bill.corrected',
    'organizer.decided',
  ]),
  at: z.number(),
  /** Telegram gave no time, so `at` is when queuebot found it. */
  noticed: z.boolean().optional(),
  how: z.enum(['tap', 'typed', 'command', 'config', 'left-group', 'rule']),
  command: z.string().optional(),
  person: Named.optional(),
  by: Named.optional(),
  /** The ticket of the person's row, which outlasts a change of who stands in it. */
  row: z.number().optional(),
  /** The row's number after the step, and before it. There is none until a draw. */
  place: z.number().optional(),
  formerPlace: z.number().optional(),
  waiting: z.boolean().optional(),
  /** Back while the place was still held. */
  returned: z.boolean().optional(),
  status: z.enum(['in', 'skip', 'done', 'absent', 'maybe', 'no', 'late', 'if']).optional(),
  guests: z.number().optional(),
  role: z.string().optional(),
  slot: z.number().optional(),
  formerStarts: z.number().optional(),
  /** What a booking of this kind did to the person's debt. Of a bill, the sum of its charges. */
  booking: z.string().optional(),
  money: z.object({ amount: z.number(), currency: Currency }).optional(),
});
export type JournalEntry = z.infer<typeof JournalEntry>;

/** A webhook that is still to be delivered. `list` is as it was then, in the export's shape. */
export const Unsent = z.object({
  id: z.string(),
  list: z
    .looseObject({
      cancelReason: z.string().nullable(),
      people: z
        .array(
          z.looseObject({
            id: z.string().nullable(),
            name: z.string(),
            username: z.string().nullable(),
          }),
        )
        .optional(),
    })
    .optional(),
  /** In place of the list, for an entry of a group's credit. */
  group: z.object({ id: z.string(), title: z.string() }).optional(),
});
export type Unsent = z.infer<typeof Unsent>;

export interface NewEntry extends JournalEntry {
  /** Or the id of a group's credit. */
  listId: string;
  unsent?: Unsent | undefined;
}

export interface StoredEntry extends NewEntry {
  /** Its place in the order of all entries. */
  number: number;
  /** The same for all entries that one change made. */
  step: number;
}
