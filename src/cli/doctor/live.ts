/** One test message, to learn what Telegram's documents leave open. The report names nobody. */
import { failedAs } from '../../chat/failure.js';
import type { Gateway } from '../../chat/gateway.js';
import type { GroupInfo } from '../../chat/group.js';
import type { Reaction } from '../../chat/reaction.js';
import { MINUTE, SECOND, sleep, type Clock } from '../../time.js';
import { newDraft, plain, refusal, yesNo } from './trial.js';

const POLL = 2 * SECOND;
const WAIT_FOR_OWNER = 2 * MINUTE;
const WAIT_FOR_MEMBER = 30 * SECOND;

interface Probe {
  gateway: Gateway;
  group: GroupInfo;
  ownerId: string;
  clock: Clock;
  tell: (instruction: string) => void;
}

/** Resolves to each question with what was seen. */
export async function probe(given: Probe): Promise<Record<string, string>> {
  const { gateway, group } = given;
  const draft = {
    ...newDraft('A test of queuebot. It takes a minute; this message can then be deleted.'),
    silent: true,
  };
  const { id } = await gateway.send(group, draft);
  const pushes = new Set<string>();
  const stopListening = gateway.listen((hint) => {
    if ('messageId' in hint && hint.chatId === group.id && hint.messageId === id) {
      pushes.add(hint.kind);
    }
  });
  const report = {
    'Kind of group': group.kind,
    'Reaction notifications are on for': await gateway.reactionNotifications().catch(refusal),
    'Reactions of a message with none': await gateway
      .reactions(group, id)
      .then(
        ({ count }) => (count === 0 ? 'an empty list' : 'not tried: someone was quicker'),
        refusal,
      ),
    'Sending with the same random_id again': await gateway
      .send(group, draft)
      .then((again) => (again.id === id ? 'the earlier message' : 'a second message'), refusal),
    ...(await watchReactions(given, id).finally(stopListening)),
    'A reaction was pushed': yesNo(pushes.has('reactions')),
    'A reaction came as an edit of the message': yesNo(pushes.has('edited')),
  };
  const edit = await gateway
    .edit(group, id, plain('The test of queuebot is over. This message can be deleted.'))
    .then(() => 'works', refusal);
  return { ...report, 'Editing the message': edit };
}

async function watchReactions({ gateway, group, ownerId, clock, tell }: Probe, id: number) {
  /** The list once it satisfies `done`, or nothing if it never does in time. */
  async function listWhen(done: (list: Reaction[]) => boolean, patience: number) {
    for (const start = clock.monotonic(); clock.monotonic() - start < patience;) {
      const page = await gateway.reactions(group, id).catch((error: unknown) => {
        if (!failedAs(error, 'message-gone')) throw error;
      });
      if (page && done(page.reactions)) return page.reactions;
      await sleep(clock, POLL);
    }
    return undefined;
  }
  const ownIn = (list: Reaction[] = []) => list.filter(({ person }) => person.id === ownerId);

  tell('The test message is posted. In Telegram, react to it with any emoji.');
  const [first] = ownIn(await listWhen((list) => ownIn(list).length > 0, WAIT_FOR_OWNER));
  if (!first) return { 'Your reaction': 'not seen in two minutes, so the rest was not tried' };
  const [summary] = await gateway.reactionSummaries(group, [id]);

  // Dates count whole seconds, so a quicker change could not show a new one.
  await sleep(clock, SECOND);
  tell('Now change your reaction to another emoji.');
  const isChange = ({ emoji }: Reaction) => emoji !== first.emoji;
  const changed = await listWhen((list) => ownIn(list).some(isChange), WAIT_FOR_OWNER);
  const second = ownIn(changed).find(isChange);

  tell('If someone else can react too, have them do it within 30 seconds.');
  const several = await listWhen(
    (list) => new Set(list.map(({ date }) => date)).size > 1,
    WAIT_FOR_MEMBER,
  );
  return {
    'Polling shows the reaction': yesNo(summary !== undefined),
    'The list of who reacted may be read': yesNo(summary?.canSeeList === true),
    'A changed emoji gets a new date': second ? yesNo(second.date > first.date) : 'not tried',
    'Order of the list': several ? orderOf(several) : 'not tried: it takes two people',
  };
}

function orderOf(list: Reaction[]): string {
  const dates = list.map(({ date }) => date);
  const rising = dates.toSorted((a, b) => a - b);
  if (dates.join() === rising.join()) return 'oldest first';
  return dates.join() === rising.reverse().join() ? 'newest first' : 'not by date';
}
