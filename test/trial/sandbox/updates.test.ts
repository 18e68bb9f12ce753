import { expect } from 'chai';
import { Api } from 'telegram';
import { createWorld } from '../../../src/trial/sandbox/index.js';
import { HOUR } from '../../../src/time.js';
import { long, peerOf, scene } from './support.js';

const dialogsOf = (door, ...peers) =>
  door.invoke(
    new Api.messages.GetPeerDialogs({
      peers: peers.map((peer) => new Api.InputDialogPeer({ peer })),
    }),
  );

describe('sandbox updates', () => {
  for (const kind of ['supergroup', 'basic']) {
    it(`number every change in a ${kind} group without a gap, over pushes and answers`, async () => {
      const { world, ann, clock, door } = scene({ reactionsArriveAsEdits: true });
      const chat = world.group('Club', { kind, ownerIsAdmin: true });
      const peer = peerOf(chat);
      const current = async () => {
        const { dialogs, state } = await dialogsOf(door, peer);
        expect((await door.invoke(new Api.updates.GetState())).pts).to.equal(state.pts);
        return dialogs[0].pts ?? state.pts;
      };
      let pts = await current();
      const start = pts;
      const steps = [];
      door.listen(({ update }) => steps.push(update));
      const write = async (request) => {
        await clock.advance(0);
        const answer = await door.invoke(request);
        steps.push(...(answer.updates ?? [answer]));
      };
      const chatter = chat.say(ann, 'Hello').edit('Hello all').react(ann, '👍');
      await write(new Api.messages.SendMessage({ peer, message: 'List', randomId: long(1) }));
      const { id } = chat.sent[0];
      await write(new Api.messages.EditMessage({ peer, id, message: 'Longer list' }));
      await write(new Api.messages.UpdatePinnedMessage({ peer, id }));
      chatter.delete();
      chat.markRead();
      world.privateChat(ann).say(ann, 'Psst');
      await clock.advance(0);
      if (chat.isChannel) expect(steps.pop().className).to.equal('UpdateShortMessage');
      for (const step of steps.filter((it) => it.ptsCount !== undefined)) {
        expect(step.pts, step.className).to.equal((pts += step.ptsCount));
      }
      expect([pts - start, await current()]).to.eql([chat.isChannel ? 7 : 8, pts]);
    });
  }

  it("leave the account's pts alone for a basic group that it is out of", () => {
    const { world, ann } = scene();
    const chat = world.group('Club', { kind: 'basic' });
    chat.kick();
    const { pts } = world.counters;
    chat.say(ann, 'Unheard').edit('Still unheard');
    expect(world.counters.pts).to.equal(pts);
  });

  it('count what is unread until the owner writes or reads', async () => {
    const { world, lab, ann, door, post } = scene();
    const unread = async (peer = peerOf(lab)) => {
      const [dialog] = (await dialogsOf(door, peer)).dialogs;
      return [dialog.readInboxMaxId, dialog.unreadCount, dialog.topMessage];
    };
    const { id } = await post();
    lab.say(ann, 'Gone').delete();
    lab.say(ann, 'Here');
    expect(await unread()).to.eql([id, 1, id + 2]);
    lab.markRead();
    expect(await unread()).to.eql([id + 2, 0, id + 2]);
    const note = world.saved.say(world.owner, 'Note');
    expect(await unread(new Api.InputPeerSelf())).to.eql([note.id, 0, note.id]);
    world.switches.sendLeavesUnread = true;
    lab.say(ann, 'Unread');
    await post();
    expect(await unread()).to.eql([id + 2, 1, id + 4]);
  });

  it('say that some were missed', async () => {
    const { world, lab, clock, events } = scene();
    world.pushTooLong();
    world.pushTooLong(lab);
    await clock.advance(0);
    expect(events).to.eql(['UpdatesTooLong', 'UpdateChannelTooLong']);
  });

  it('stop and start again, all or only those of reactions', async () => {
    const { world, ann, clock, events, post } = scene({ noRemovalPushes: true });
    const message = await post();
    const heard = async (stopped) => {
      world.faults.stoppedPushes = stopped;
      message.edit(`Stopped: ${stopped}`).react(ann, '👍').unreact(ann);
      await clock.advance(0);
      return events.splice(0);
    };
    expect(await heard('all')).to.eql([]);
    expect(await heard('reactions')).to.eql(['UpdateEditChannelMessage']);
    expect(await heard()).to.eql(['UpdateEditChannelMessage', 'UpdateMessageReactions']);
  });

  it("tell by default only of the reactions of the owner's contacts", async () => {
    const { world, ann, clock, events, post } = scene();
    world.reactionNotifications = createWorld().reactionNotifications;
    const friend = world.user('Friend', { contact: true });
    const message = await post();
    message.react(ann, '👍').react(friend, '👍').unreact(ann);
    await clock.advance(0);
    expect(events).to.eql(['UpdateMessageReactions']);
  });

  it('thin out or stop in one supergroup alone', async () => {
    const { world, lab, ann, clock, events } = scene();
    const other = world.group('Other');
    const heard = async (chat) => {
      await clock.advance(0);
      events.length = 0;
      for (let i = 0; i < 100; i++) chat.say(ann, 'Hello');
      await clock.advance(0);
      return events.length;
    };
    world.faults.thinPushes(lab);
    expect([await heard(lab), await heard(other)]).to.eql([0, 100]);
    const clear = world.faults.thinPushes(lab, 0.5);
    expect(await heard(lab)).to.be.within(1, 99);
    clear();
    expect(await heard(lab)).to.equal(100);
  });

  it('stop after an hour without a request, until the next one', async () => {
    const { lab, ann, clock, door, events } = scene();
    await clock.advance(HOUR - 1);
    lab.say(ann, 'Heard');
    await clock.advance(1);
    const message = lab.say(ann, 'Unheard');
    await door.invoke(new Api.updates.GetState());
    message.delete();
    await clock.advance(0);
    expect(events).to.eql(['UpdateNewChannelMessage', 'UpdateDeleteChannelMessages']);
  });
});
