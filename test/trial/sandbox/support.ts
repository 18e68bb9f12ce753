import { expect } from 'chai';
import { Api, helpers } from 'telegram';
import { createWorld, openDoor, virtualClock } from '../../../src/trial/sandbox/index.js';
import { createGateway } from '../../../src/telegram/create-gateway.js';

export const long = helpers.returnBigInt;

let drafts = 0;
export const draft = (text, more = {}) => ({
  text,
  entities: [],
  randomId: String(++drafts),
  ...more,
});

export const peerOf = (chat) =>
  chat.isChannel
    ? new Api.InputPeerChannel({ channelId: long(chat.bareId), accessHash: long(chat.accessHash) })
    : new Api.InputPeerChat({ chatId: long(chat.bareId) });

/** The error that a promise is rejected with. */
export const failure = (promise) =>
  promise.then(
    () => expect.fail('It did not fail.'),
    (error) => error,
  );

export async function until(check) {
  for (const deadline = Date.now() + 10_000; !check();) {
    if (Date.now() > deadline) expect.fail(`Still false: ${check}`);
    await new Promise((resolve) => setTimeout(resolve, 2));
  }
}

/** A world on a virtual clock, with a door and a gateway. */
export function scene(switches = {}, doorOptions = {}) {
  const clock = virtualClock();
  const world = createWorld({ clock, switches, reactionNotifications: 'everyone' });
  const ann = world.user('Ann Lee', { username: 'ann' });
  const lab = world.group('Lab', { admins: [ann] });
  const door = openDoor(world, doorOptions);
  const events = [];
  door.listen((event) => events.push(event.update?.className ?? event.kind));
  const gateway = createGateway(door);
  const post = async (chat = lab) => chat.message((await gateway.send(chat, draft('List'))).id);
  return { clock, world, ann, lab, door, events, gateway, post };
}
