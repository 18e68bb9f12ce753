import { expect } from 'chai';
import { Api } from 'telegram';
import { STANDARD_REACTIONS } from '../../../src/trial/sandbox/index.js';
import { DAY, HOUR, SECOND } from '../../../src/time.js';
import { draft, failure, long, peerOf, scene } from './support.js';

const spans = ({ text, entities }) =>
  entities.map(({ type, offset, length }) => [type, text.slice(offset, offset + length)]);

describe('the sandbox world', () => {
  describe('text', () => {
    it('is trimmed with its entities, and linked outside code', () => {
      const { lab, ann } = scene();
      const entities = [
        { type: 'bold', offset: 0, length: 4 },
        { type: 'code', offset: 5, length: 4 },
      ];
      const message = lab.say(ann, ' \nHi @bob @ann t.me/x /start a/b #queue \n', { entities });
      expect(spans(message)).to.eql([
        ['bold', 'Hi'],
        ['code', '@bob'],
        ['username', '@ann'],
        ['url', 't.me/x'],
        ['command', '/start'],
        ['hashtag', '#queue'],
      ]);
    });

    it('has limits', () => {
      const { lab, ann, world } = scene();
      const bold = (length) =>
        Array.from({ length }, (_, offset) => ({ type: 'bold', offset, length: 1 }));
      const longest = 'x'.repeat(4096);
      expect(lab.say(ann, `${longest} `, { entities: bold(100) }).text).to.equal(longest);
      expect(() => lab.say(ann, `${longest}x`)).to.throw('MESSAGE_TOO_LONG');
      expect(() => lab.say(ann, ' ')).to.throw('MESSAGE_EMPTY');
      expect(() => lab.say(ann, 'x', { entities: bold(2) })).to.throw('ENTITY_BOUNDS_INVALID');
      expect(() => lab.say(ann, longest, { file: { name: 'a', content: 'b' } })).to.throw(
        'CAPTION',
      );
      expect(() => lab.say(ann, longest, { entities: bold(101) })).to.throw('ENTITIES_TOO_LONG');
      world.switches.extraEntitiesDropped = true;
      expect(lab.say(ann, longest, { entities: bold(101) }).entities).to.have.length(100);
    });

    it('is mangled when typed', () => {
      const { lab, ann } = scene();
      const message = lab.say(ann, '{"a": "2**t + 2**n"} -- << __b__\n  ```json\n1\n```', {
        typed: true,
      });
      expect(message.text).to.equal('{“a”: “2t + 2n”} — « b\n\u00a0\u00a01');
      expect(spans(message)).to.eql([
        ['bold', 't + 2'],
        ['italic', 'b'],
        ['pre', '1'],
      ]);
    });

    it('notifies the first five mentions, and none that an edit adds', () => {
      const { lab, ann, world } = scene();
      const users = [1, 2, 3, 4, 5, 6].map((n) => world.user('U', { username: `user${n}` }));
      const all = users.map(({ username }) => `@${username}`).join(' ');
      expect(lab.say(ann, all).notified).to.eql(users.slice(0, 5));
      const edited = lab.say(ann, 'Nobody').edit(all);
      expect([edited.notified, edited.mentioned()]).to.eql([[], users]);
      expect(edited.history.map(({ text }) => text)).to.eql(['Nobody', all]);
    });
  });

  describe('reactions', () => {
    it('are held to the emoji, the person and the group', () => {
      const { lab, ann, world } = scene();
      const rich = world.user('Rich', { premium: true });
      const message = lab.say(ann, 'List');
      for (const emoji of ['✅', '⚡️', '👍🏽', 'custom:1']) {
        expect(() => message.react(ann, emoji)).to.throw('REACTION_INVALID');
      }
      expect(message.canReact(ann, '👍', '🔥')).to.equal(false);
      expect(message.canReact(rich, '👍', '🔥', '👌')).to.equal(true);
      expect(message.canReact(rich, '👍', '🔥', '👌', '😴')).to.equal(false);
      for (const emoji of STANDARD_REACTIONS.slice(0, 11)) message.react(world.user('U'), emoji);
      expect([message.canReact(ann, '😴'), message.canReact(ann, '👍')]).to.eql([false, true]);
      lab.setReactions(['🔥']);
      expect([message.canReact(ann, '👍'), message.canReact(ann, '🔥')]).to.eql([false, true]);
    });

    for (const [switches, expected] of [
      [{}, ['Ann Lee 5', 'Bob 0']],
      [{ oldestReactionsFirst: true }, ['Bob 0', 'Ann Lee 5']],
      [{ changedEmojiKeepsDate: true }, ['Bob 0', 'Ann Lee 0']],
    ]) {
      it(`are listed after a change with ${JSON.stringify(switches)}`, async () => {
        const { lab, ann, world, clock, gateway } = scene(switches);
        const message = lab.say(ann, 'List').react(ann, '👍').react(world.user('Bob'), '👍');
        await clock.advance(5.5 * SECOND);
        message.react(ann, '😴');
        const { reactions } = await gateway.reactions(lab, message.id);
        const rows = reactions.map(
          ({ person, date }) => `${person.name} ${(date - message.date) / SECOND}`,
        );
        expect(rows).to.eql(expected);
      });
    }

    it('can be hidden from members', async () => {
      const { lab, ann, gateway } = scene();
      const { id } = lab.say(ann, 'List').react(ann, '👍');
      const summary = async () => (await gateway.reactionSummaries(lab, [id]))[0];
      expect((await summary()).canSeeList).to.equal(true);
      lab.set({ canSeeList: false });
      expect(await summary()).to.deep.include({ canSeeList: false, recent: [] });
      expect((await failure(gateway.reactions(lab, id))).code).to.equal('BROADCAST_FORBIDDEN');
    });

    it('slip and repeat between pages', async () => {
      const { lab, ann, world, gateway } = scene();
      const message = lab.say(ann, 'List');
      const crowd = Array.from({ length: 102 }, (_, i) => world.user(`${i}`));
      for (const member of crowd) message.react(member, '👍');
      const { nextOffset } = await gateway.reactions(lab, message.id);
      const secondPage = async (meanwhile) => {
        world.faults.before(meanwhile);
        const { reactions } = await gateway.reactions(lab, message.id, nextOffset);
        return reactions.map(({ person }) => person.name);
      };
      expect(await secondPage(() => message.unreact(crowd[50]))).to.eql(['0']);
      expect(await secondPage(() => message.react(crowd[50], '👍').react(ann, '👍'))).to.eql([
        '2',
        '1',
        '0',
      ]);
    });

    it('are pushed to the author only, if wanted, and leave pts alone', async () => {
      const { lab, ann, world, clock, events, post } = scene();
      const [own, other] = [await post(), lab.say(ann, 'Hello')];
      const { pts } = lab.counters;
      own.react(ann, '👍');
      other.react(ann, '👍');
      world.reactionNotifications = 'nobody';
      own.unreact(ann);
      world.reactionNotifications = 'everyone';
      world.switches.noReactionPushes = true;
      own.react(ann, '👍');
      await clock.advance(0);
      expect(events).to.eql(['UpdateNewChannelMessage', 'UpdateMessageReactions']);
      expect(lab.counters.pts).to.equal(pts);
    });
  });

  it('numbers messages by account in basic groups, which use the short forms', async () => {
    const { world, ann, door, clock, events } = scene();
    const [one, two] = ['One', 'Two'].map((title) => world.group(title, { kind: 'basic' }));
    await clock.advance(0);
    events.length = 0;
    const said = [one.say(ann, 'a'), world.saved.say(world.owner, 'b'), two.say(ann, 'c')];
    const sent = await door.invoke(
      new Api.messages.SendMessage({ peer: peerOf(one), message: 'd' }),
    );
    expect([...said, sent].map(({ id }) => id - said[0].id)).to.eql([0, 1, 2, 3]);
    expect(sent.className).to.equal('UpdateShortSentMessage');
    expect(events).to.eql(['UpdateShortChatMessage', 'UpdateNewMessage', 'UpdateShortChatMessage']);
    expect(one.upgrade().say(ann, 'e').id).to.equal(2);
  });

  it('holds people to the 48 hours too', async () => {
    const { world, ann, lab, clock } = scene();
    const basic = world.group('Basic', { kind: 'basic', admins: [ann] });
    const said = [lab.say(ann, 'a'), lab.say(world.user('Bob'), 'a'), basic.say(ann, 'a')];
    await clock.advance(48 * HOUR - 1);
    expect(said.map(({ editable }) => editable)).to.eql([true, true, true]);
    await clock.advance(1);
    expect(said.map(({ editable }) => editable)).to.eql([true, false, false]);
  });

  it('deletes what was sent under a timer, when it runs out', async () => {
    const { lab, ann, clock, gateway } = scene();
    const kept = lab.say(ann, 'Before');
    lab.setAutoDelete(DAY);
    const { id } = lab.say(ann, 'After');
    await clock.advance(DAY);
    expect(lab.messages).to.eql([kept]);
    expect(await gateway.messages(lab, [id])).to.eql([]);
  });

  it('shows a min user with a hash that carries no mention', async () => {
    const { lab, world, door, gateway } = scene();
    const shy = world.user('Shy', { min: true });
    const id = [new Api.InputMessageID({ id: lab.say(shy, 'Hello').id })];
    const { users } = await door.invoke(new Api.channels.GetMessages({ channel: peerOf(lab), id }));
    const accessHash = String(users[0].accessHash);
    const entities = [{ type: 'mention', offset: 0, length: 3, userId: shy.id, accessHash }];
    const { code } = await failure(gateway.send(lab, draft('Shy', { entities })));
    expect([users[0].min, code]).to.eql([true, 'ENTITY_MENTION_USER_INVALID']);
  });

  it('lets a file reference expire', async () => {
    const { lab, ann, clock, gateway } = scene();
    const { id } = lab.say(ann, '', { file: { name: 'a.json', content: '{}' } });
    const file = async () => (await gateway.messages(lab, [id]))[0].file;
    const stale = await file();
    await clock.advance(2 * HOUR);
    expect((await failure(gateway.download(stale))).code).to.equal('FILE_REFERENCE_EXPIRED');
    expect(String(await gateway.download(await file()))).to.equal('{}');
  });

  it('answers the look-ups that the gateway does not use', async () => {
    const { world, ann, lab, door } = scene();
    const basic = world.group('Basic', { kind: 'basic' });
    const channel = peerOf(lab);
    const { peer } = await door.invoke(new Api.contacts.ResolveUsername({ username: 'ANN' }));
    expect(String(peer.userId)).to.equal(ann.id);
    lab.mute();
    const self = { channel, participant: new Api.InputPeerSelf() };
    const answer = await door.invoke(new Api.channels.GetParticipant(self));
    expect(answer.participant.className).to.equal('ChannelParticipantBanned');
    lab.kick();
    const channels = await door.invoke(new Api.channels.GetChannels({ id: [channel] }));
    const chats = await door.invoke(new Api.messages.GetChats({ id: [long(basic.bareId)] }));
    const shown = [...channels.chats, ...chats.chats];
    expect(shown.map(({ className }) => className)).to.eql(['ChannelForbidden', 'Chat']);
    for (const it of [answer, channels, chats]) expect(it.getBytes()).not.to.be.empty;
  });

  it('tells a listener of every change, and pushes what the listener does', async () => {
    const { world, ann, clock, events, post } = scene();
    const seen = [];
    world.onChange(({ kind, message }) => {
      seen.push(kind);
      if (kind === 'said') message.react(ann, '👍');
    });
    await post();
    await clock.advance(0);
    expect([seen, events]).to.eql([['said', 'reacted'], ['UpdateMessageReactions']]);
  });
});
