import { z } from 'zod';
import type { Draft } from '../../chat/message.js';

const StoredDraft: z.ZodType<Draft> = z.object({
  randomId: z.string(),
  text: z.string(),
  entities: z.array(z.custom<Draft['entities'][number]>()),
});

export const Outgoing = z
  .object({
    /** Unique for ever: a second message with the same reason is never stored, so never sent. */
    reason: z.string(),
    /** `me` for Saved Messages. */
    groupId: z.string(),
    kind: z.enum(['post', 'notice', 'answer', 'pin', 'bill']),
    occurrenceId: z.string().optional(),
    /** The text to send with no entities if a mention is refused. */
    fallback: z.string().optional(),
    /** What to say instead if the file is refused. */
    withoutFile: z.string().optional(),
    askedBy: z.object({ personId: z.string(), organizer: z.boolean() }).optional(),
    /** A note that goes as a scheduled message, which rings the owner's phone. */
    rings: z.enum(['always', 'sparingly']).optional(),
    createdAt: z.number(),
    expires: z.number().optional(),
    /** It calls this person, and is stale once it is no longer their turn. */
    turnOf: z.string().optional(),
    /** A rule wrote it, for a notice of this kind, to the entries with these tickets. */
    byRule: z.object({ kind: z.string(), tickets: z.array(z.number()) }).optional(),
    /** An own message from this time on that reads the same is this one, sent before data was lost. */
    causedAt: z.number().optional(),
    /** It may have gone out, in this chat and after this message. */
    tried: z.object({ chatId: z.string(), afterId: z.number() }).optional(),
    /** How often Telegram has answered that it has had this message already. */
    duplicates: z.number().optional(),
    /** Once there is an outcome, the row keeps no text and leaves the state. */
    outcome: z
      .union([z.object({ chatId: z.string(), messageId: z.number() }), z.literal('dropped')])
      .optional(),
  })
  .and(StoredDraft);
export type Outgoing = z.infer<typeof Outgoing>;
