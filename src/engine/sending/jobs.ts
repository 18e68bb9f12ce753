/** Everything that is waiting to be written, as the state has it now. */
import { SAVED_MESSAGES } from '../../chat/group.js';
import type { Bill } from '../../store/bill.js';
import type { Copy, OccurrenceRecord, Outgoing } from '../../store/state.js';
import { turnAt } from '../mutations/allowance.js';
import { HALT_NOTE } from '../mutations/restriction.js';
import type { Urgency } from '../pacing/limits.js';
import type { WriteMethod } from '../pacing/pacer.js';
import { billsIn } from '../state/bills.js';
import type { Known } from '../state/known.js';
import { currentPost, findPost } from '../state/lookup.js';
import { postsToEdit, wantedPin } from '../state/pages.js';
import { editBill, toEdit, topicOf } from './bills.js';
import type { SendContext } from './context.js';
import { editPost, pinPost } from './edit.js';
import { sendNotices } from './notices.js';
import { sendMessage } from './send.js';

export interface Job {
  key: string;
  groupId: string;
  topicId?: number | undefined;
  method: WriteMethod;
  urgency: Urgency;
  notBefore?: number;
  run(): Promise<void>;
}

/** After a restart, nothing is written about a list before its reactions have been read. */
const isChecked = (known: Known, { groupId, id, ended }: OccurrenceRecord) =>
  ended || known.watch(groupId).lists.get(id)?.checkedAt !== undefined;

/** A restored copy can have a list under an old name or time. Its post is then recognised only once the config is read. */
const mayHaveStray = (known: Known, groupId: string, list: OccurrenceRecord) =>
  list.eventKey !== undefined &&
  known.watch(groupId).strays.length > 0 &&
  !known.watch(list.groupId).configChecked;

function messageJob(ctx: SendContext, message: Outgoing): Job[] {
  const { reason, groupId, kind, topicId, askedBy, occurrenceId, tried } = message;
  const { occurrences, account } = ctx.state;
  const occurrence = occurrences[occurrenceId ?? ''];
  if (account.halted && groupId === SAVED_MESSAGES.id && !HALT_NOTE.test(reason)) return [];
  if (kind === 'notice' && occurrence && !isChecked(ctx, occurrence)) return [];
  if (kind === 'post' && occurrence && mayHaveStray(ctx, groupId, occurrence)) return [];
  // The post of a cancelled list waits for the list to come back.
  if (kind === 'post' && occurrence?.cancelled && !tried && findPost(occurrence, reason)) return [];
  const urgency = kind === 'post' ? 'due' : askedBy && !askedBy.organizer ? 'spare' : 'normal';
  const method = kind === 'pin' ? 'pin' : 'send';
  const run = () => sendMessage(ctx, reason);
  return [{ key: reason, groupId, topicId, method, urgency, notBefore: turnAt(ctx, message), run }];
}

function copyJobs(ctx: SendContext, occurrence: OccurrenceRecord, copy: Copy): Job[] {
  const { id } = occurrence;
  const { groupId, topicId } = copy;
  const job = (key: string, method: WriteMethod, run: Job['run']): Job => ({
    key,
    groupId,
    topicId,
    method,
    urgency: 'normal',
    run,
  });
  const jobs: Job[] = [];
  const outdated = postsToEdit(ctx.state, occurrence, copy);
  for (const post of copy.posts) {
    const { reason } = post;
    if (outdated.includes(post)) {
      jobs.push(job(`edit:${reason}`, 'edit', () => editPost(ctx, id, reason)));
    }
    if (wantedPin(occurrence, post) !== undefined) {
      jobs.push(job(`pin:${reason}`, 'pin', () => pinPost(ctx, id, reason)));
    }
  }
  const answerable = currentPost(copy)?.messageId !== undefined || occurrence.cancelled;
  if (copy.notices.length > 0 && answerable && !occurrence.ended) {
    const tell = job(`notices:${id}:${groupId}`, 'send', () =>
      sendNotices(ctx.transactions, id, groupId),
    );
    // A rule's message can mark a row, which an edit that is due anyway can then show.
    if (copy.notices.some((notice) => 'apart' in notice)) jobs.unshift(tell);
    else jobs.push(tell);
  }
  return jobs;
}

/** One `/q paid` can tick a year of bills, so only a group's newest goes along with the lists. */
function billJobs(ctx: SendContext, bill: Bill): Job[] {
  return toEdit(ctx, bill).map(({ reason, groupId }) => ({
    key: `edit:${reason}`,
    groupId,
    topicId: topicOf(bill, groupId),
    method: 'edit',
    urgency: billsIn(ctx.state, groupId).at(-1) === bill ? 'normal' : 'idle',
    run: () => editBill(ctx, bill.id, reason),
  }));
}

/** In the order in which jobs that came together should go: a list shows what its notice tells. */
export function jobsOf(ctx: SendContext): Job[] {
  const { occurrences, outbox } = ctx.state;
  return [
    ...Object.values(occurrences)
      .filter((occurrence) => isChecked(ctx, occurrence))
      .flatMap((occurrence) =>
        occurrence.copies.flatMap((copy) => copyJobs(ctx, occurrence, copy)),
      ),
    ...Object.values(ctx.state.bills)
      .toReversed()
      .flatMap((bill) => billJobs(ctx, bill)),
    ...Object.values(outbox).flatMap((message) => messageJob(ctx, message)),
  ];
}
