/** The queue of Saved Messages. The account promises to schedule nowhere else. */
import { Api } from 'telegram';
import { SECOND } from '../../../time.js';
import { refuse } from '../model/refusal.js';
import type { Scheduled } from '../model/scheduled.js';
import type { Content } from '../model/text.js';
import type { World } from '../model/world.js';
import { long, make, seconds } from '../tl.js';
import { entityView } from '../views/entities.js';
import { peerOf, peersView } from '../views/peers.js';
import { newMessageUpdate, updatesView } from '../views/updates.js';
import { on } from './method.js';
import { readable, writable } from './resolve.js';

function scheduledView(world: World, { id, date, text, entities, silent }: Scheduled) {
  return make(Api.Message, {
    id,
    date: seconds(date),
    out: !world.switches.savedMessagesNotOut,
    peerId: peerOf(world.saved),
    message: text,
    entities: entities.length > 0 ? entities.map(entityView) : undefined,
    silent,
  });
}

const queued = (world: World, entry: Scheduled) =>
  new Api.UpdateNewScheduledMessage({ message: scheduledView(world, entry) });

const dequeued = (world: World, messages: number[]) =>
  new Api.UpdateDeleteScheduledMessages({ peer: peerOf(world.saved), messages });

export function sendLater(
  world: World,
  content: Content,
  fields: Pick<Scheduled, 'date' | 'randomId' | 'silent'>,
) {
  const { scheduled, switches } = world;
  const earlier = scheduled.known.get(fields.randomId);
  if (earlier && switches.repeatIsError) refuse('RANDOM_ID_DUPLICATE');
  const entry = earlier ?? scheduled.add(content, fields);
  const receipt = new Api.UpdateMessageID({ id: entry.id, randomId: long(fields.randomId) });
  const bare = earlier && (switches.repeatGivesOnlyId || !scheduled.find(entry.id));
  return updatesView(world, bare ? [receipt] : [receipt, queued(world, entry)], [world.owner]);
}

export function editScheduled(
  world: World,
  request: Api.messages.EditMessage,
  entities: Content['entities'],
) {
  const entry = world.scheduled.find(request.id) ?? refuse('MESSAGE_ID_INVALID');
  const content = request.message ? { text: request.message, entities } : entry;
  world.scheduled.change(entry, content, (request.scheduleDate ?? 0) * SECOND);
  const updates = entry.sent
    ? [dequeued(world, [entry.id]), newMessageUpdate(entry.sent)]
    : [queued(world, entry)];
  return updatesView(world, updates, [world.owner]);
}

export const getScheduledHistory = on(Api.messages.GetScheduledHistory, ({ peer }, { world }) => {
  const waiting = readable(world, peer).isSavedMessages ? world.scheduled.waiting : [];
  const messages = waiting.reverse().map((entry) => scheduledView(world, entry));
  return new Api.messages.Messages({ messages, ...peersView([world.owner]) });
});

export const deleteScheduledMessages = on(
  Api.messages.DeleteScheduledMessages,
  ({ peer, id }, { world }) => {
    const found = writable(world, peer).isSavedMessages
      ? id.flatMap((each) => world.scheduled.find(each) ?? [])
      : [];
    for (const entry of found) world.scheduled.delete(entry);
    return updatesView(
      world,
      [
        dequeued(
          world,
          found.map((entry) => entry.id),
        ),
      ],
      [],
    );
  },
);
