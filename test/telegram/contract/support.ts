/** What every `Gateway` must do is tested through both of the sandbox's doors. */
import { expect } from 'chai';
import {
  createWorld,
  leadToSandbox,
  openDoor,
  serve,
  virtualClock,
} from '../../../src/trial/sandbox/index.js';
import { createConnection } from '../../../src/telegram/connection.js';
import { createGateway } from '../../../src/telegram/create-gateway.js';
import { parseSession } from '../../../src/telegram/session.js';
import { SECOND } from '../../../src/time.js';
import { draft, failure, until } from '../../trial/sandbox/support.js';

const log = { error() {}, warn() {}, info() {}, debug() {} };

const DOORS = {
  'the in-process door': async (world) => {
    const wire = openDoor(world);
    return { wire, close: () => wire.close() };
  },
  'GramJS and TCP': async (world) => {
    const server = await serve(world);
    const undo = leadToSandbox(server);
    // A test's jump of Telegram's time is none of the machine's, which would look like a sleep.
    const clock = { ...world.clock, now: () => world.clock.monotonic() };
    const dialling = { apiId: 1, version: '0', clock, log };
    const wire = createConnection(dialling, await parseSession(server.session()));
    wire.open();
    await until(() => wire.connected());
    return {
      wire,
      async close() {
        wire.close();
        undo();
        await server.close();
      },
    };
  },
};

export const kindOf = async (promise) => (await failure(promise)).kind;
export const ids = (messages) => messages.map(({ id }) => id);

/** `define` writes the tests. It is given a function that connects, to call before each. */
export function throughEachDoor(subject, define) {
  for (const [name, open] of Object.entries(DOORS)) {
    describe(`${subject}, through ${name}`, () => {
      let world, door;

      afterEach(async () => {
        await door.close();
        expect(world.journal.violations).to.eql([]);
      });

      define(async () => {
        const clock = virtualClock(Math.floor(Date.now() / SECOND) * SECOND);
        world = createWorld({ clock, reactionNotifications: 'everyone' });
        const ann = world.user('Ann Lee', { username: 'ann' });
        const bob = world.user('Bob', { premium: true });
        door = await open(world);
        const gateway = createGateway(door.wire);
        await gateway.me();
        const hints = [];
        gateway.listen((hint) => hint.kind === 'step' || hints.push(hint));
        return {
          clock,
          world,
          gateway,
          hints,
          ann,
          bob,
          post: async (chat, more) =>
            chat.message((await gateway.send(chat, draft('List', more))).id),
          /** An answer comes behind every push that was sent before it. */
          async hintsSoFar() {
            await gateway.limits();
            return hints.splice(0);
          },
          ticking: (check) =>
            until(() => {
              void clock.advance(SECOND / 4, async () => {});
              return check();
            }),
        };
      });
    });
  }
}
