/** Two members trade places: one asks, the other agrees with a reaction. */
import { mentioning } from '../../render/mentions.js';
import { noticeHead } from '../../render/notices.js';
import * as decide from '../../roster/decisions.js';
import { looksLike, nameOf } from '../../roster/name.js';
import { rowsOf } from '../../roster/seats.js';
import type { Entry } from '../../roster/types.js';
import type { OccurrenceRecord, SwapRequest } from '../../store/state.js';
import { MINUTE } from '../../time.js';
import type { Context } from '../context.js';
import { inChat } from '../lists/gather.js';
import { readReactions } from '../lists/reactions.js';
import { settle } from '../lists/settle.js';
import { refuse, type Effect, type ListCall } from './call.js';
import { needsOrder, ownEntry, personNamed } from './people.js';
import { answerReason } from './reply.js';
import { rowAt } from './rows.js';

const OFFER_STANDS = 30 * MINUTE;
const AGREE = '👍';

const canSwap = (entry: Entry | undefined): entry is Entry =>
  entry?.status === 'in' || entry?.status === 'skip';

function otherEntry(call: ListCall): Entry {
  if (/^\d{1,5}$/.test(call.argument)) return rowAt(call, Number(call.argument));
  const person = personNamed(call);
  const listed = call.occurrence.list.entries.filter(({ leftAt }) => leftAt === undefined);
  const byName = listed.filter(
    (entry) => nameOf(entry.person).toLowerCase() === nameOf(person).toLowerCase(),
  );
  return (
    listed.find((entry) => entry.person.id === person.id || looksLike(entry.person, person)) ??
    (byName.length === 1 ? byName[0] : undefined) ??
    refuse(call.words.reply.otherNotListed(nameOf(person)))
  );
}

export function swap(call: ListCall): Effect {
  const { ctx, tx, occurrence, message, groupId, words, locale } = call;
  const asker = ownEntry(call);
  const other = otherEntry(call);
  needsOrder(call);
  if (asker === other || !canSwap(asker) || !canSwap(other)) refuse(words.reply.cannotSwap);
  const request: SwapRequest = {
    askerId: asker.person.id,
    otherId: other.person.id,
    groupId,
    expires: ctx.clock.now() + OFFER_STANDS,
    reason: answerReason(call),
    messageIds: [message.id],
  };
  tx.editOccurrence(occurrence.id, (draft) => {
    draft.swaps = [...draft.swaps.filter(({ askerId }) => askerId !== request.askerId), request];
  });

  const rows = rowsOf(occurrence.list, occurrence.settings.capacity).map(({ person }) => person.id);
  const [from, to] = [rows.indexOf(request.otherId) + 1, rows.indexOf(request.askerId) + 1];
  const allowed = tx.state.groups[groupId]?.info?.reactions ?? 'all';
  const emoji =
    allowed === 'all' || allowed.includes(AGREE) ? AGREE : occurrence.settings.reactions.join;
  const say = (name: string) => words.notice.swap(name, nameOf(asker.person), from, to, emoji);
  const [answer] = mentioning(noticeHead(occurrence, locale), [{ people: [other.person], say }]);
  return answer ? { answer } : {};
}

async function agreed(ctx: Context, occurrence: OccurrenceRecord, requests: SwapRequest[]) {
  const agreeing = [AGREE, occurrence.settings.reactions.join];
  const found: SwapRequest[] = [];
  for (const groupId of new Set(requests.map((request) => request.groupId))) {
    const group = ctx.ledger.state.groups[groupId];
    const own = requests.filter((request) => request.groupId === groupId);
    if (!group) continue;
    await inChat(ctx, group, async () => {
      const ids = own.flatMap(({ messageIds }) => messageIds).slice(0, 100);
      for (const { messageId, counts, recent } of await ctx.gateway.reactionSummaries(
        group.chat,
        ids,
      )) {
        const request = own.find(({ messageIds }) => messageIds.includes(messageId));
        if (!request || agreeing.every((emoji) => !counts[emoji])) continue;
        const all = Object.values(counts).reduce((sum, count) => sum + count, 0) === recent.length;
        const read = all
          ? undefined
          : await readReactions(ctx, group.chat, { messageId, marks: {} });
        const rows =
          read?.reactions.map(({ person, emoji }) => ({ personId: person.id, emoji })) ?? recent;
        if (
          rows.some(
            ({ personId, emoji }) => personId === request.otherId && agreeing.includes(emoji),
          )
        ) {
          found.push(request);
        }
      }
    });
  }
  return found;
}

export async function checkSwaps(ctx: Context, id: string): Promise<void> {
  const before = ctx.ledger.state.occurrences[id];
  if (!before || before.swaps.length === 0) return;
  const stands = ({ expires }: SwapRequest) => expires > ctx.clock.now();
  const done = before.ended ? [] : await agreed(ctx, before, before.swaps.filter(stands));
  await ctx.ledger.update((tx) => {
    for (const { reason, askerId, otherId } of done) {
      const occurrence = tx.state.occurrences[id];
      if (!occurrence?.swaps.some((request) => request.reason === reason)) continue;
      const [a, b] = [askerId, otherId].map((personId) => decide.listed(occurrence.list, personId));
      // Any other offer to or from these two named places that they no longer have.
      const concerns = (request: SwapRequest) =>
        [request.askerId, request.otherId].some((one) => one === askerId || one === otherId);
      tx.editOccurrence(id, (draft) => {
        if (canSwap(a) && canSwap(b)) draft.list = decide.swap(occurrence.list, a, b);
        draft.swaps = occurrence.swaps.filter((request) => !concerns(request));
      });
      settle(ctx, tx, id);
    }
    tx.editOccurrence(id, (draft) => {
      if (!draft.swaps.every(stands)) draft.swaps = draft.swaps.filter(stands);
    });
  });
}
