import { expect } from 'chai';
import { SAVED_MESSAGES } from '../../src/chat/group.js';
import {
  createWorld,
  leadToSandbox,
  openDoor,
  serve,
  STANDARD_REACTIONS,
  virtualClock,
} from '../../src/sandbox/index.js';
import { createConnection } from '../../src/telegram/connection.js';
import { createGateway } from '../../src/telegram/create-gateway.js';
import { parseSession } from '../../src/telegram/session.js';
import { DAY, HOUR, MINUTE, SECOND } from '../../src/time.js';
import { draft, failure, until } from '../sandbox/support.js';

const log = { error() {}, warn() {}, info() {}, debug() {} };

const DOORS = {
  'the in-process door': async (world) => {
    const wire = openDoor(world);
    return { wire, close: () => wire.close() };
  },
  'GramJS and TCP': async (world) => {
    const server = await serve(world);
    const undo = leadToSandbox(server);
    const dialling = { apiId: 1, version: '0', clock: world.clock, log };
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

for (const [name, open] of Object.entries(DOORS)) {
  describe(`the gateway, through ${name}`, () => {
    let clock, world, door, gateway, hints, ann, bob;

    beforeEach(async () => {
      clock = virtualClock(Math.floor(Date.now() / SECOND) * SECOND);
      world = createWorld({ clock });
      ann = world.user('Ann Lee', { username: 'ann' });
      bob = world.user('Bob', { premium: true });
      door = await open(world);
      gateway = createGateway(door.wire);
      await gateway.me();
      hints = [];
      gateway.listen((hint) => hint.kind === 'step' || hints.push(hint));
    });

    afterEach(async () => {
      await door.close();
      expect(world.journal.violations).to.eql([]);
    });

    const post = async (chat, more) =>
      chat.message((await gateway.send(chat, draft('List', more))).id);
    const kindOf = async (promise) => (await failure(promise)).kind;
    const ids = (messages) => messages.map(({ id }) => id);
    /** An answer comes behind every push that was sent before it. */
    const hintsSoFar = async () => {
      await gateway.limits();
      return hints.splice(0);
    };
    const ticking = (check) =>
      until(() => {
        void clock.advance(SECOND / 4, async () => {});
        return check();
      });

    it('describes the account and Telegram', async () => {
      expect(await gateway.me()).to.include({ id: world.owner.id, name: 'Olive Owner' });
      expect(await gateway.limits()).to.eql({ editLimit: 48 * HOUR, serverTime: clock.now() });
      expect(await gateway.availableReactions()).to.eql(STANDARD_REACTIONS);
      expect(await gateway.reactionNotificationsOn()).to.equal(true);
      world.reactionNotifications = false;
      expect(await gateway.reactionNotificationsOn()).to.equal(false);
    });

    it('lists each of its groups once, across pages and folders', async () => {
      const groups = Array.from({ length: 105 }, (_, i) =>
        world.group(`Group ${i}`, {
          kind: i % 2 ? 'basic' : 'supergroup',
          archived: i % 7 === 0,
          keptOnTop: i === 4,
        }),
      );
      groups.push(world.group('Old', { kind: 'basic' }).upgrade());
      world.group('Gone').kick();
      world.group('Gone too', { kind: 'basic' }).kick();
      world.channel('News', { joined: true });
      world.privateChat(ann).say(ann, 'Hello');
      const first = await gateway.groups();
      const second = await gateway.groups(first.next);
      expect(second.next).to.equal(undefined);
      expect(ids([...first.groups, ...second.groups])).to.have.members(ids(groups));
    });

    for (const kind of ['basic', 'supergroup']) {
      describe(`in a ${kind === 'basic' ? 'basic group' : kind}`, () => {
        let lab;
        beforeEach(() => {
          lab = world.group('Lab', { kind, admins: [ann] });
        });

        it('reads its settings, rights and admins', async () => {
          expect(await gateway.groupInfo(lab)).to.include({
            id: lab.id,
            title: 'Lab',
            kind,
            member: true,
            canWrite: true,
            canPin: false,
            forum: false,
            reactions: 'all',
            reactionsLimit: 11,
            autoDelete: 0,
          });
          lab.set({ reactions: ['👍'], reactionsLimit: 3, autoDelete: DAY, membersCanPin: true });
          lab.promote(bob);
          expect(await gateway.groupInfo(lab)).to.deep.include({
            reactions: ['👍'],
            reactionsLimit: 3,
            autoDelete: DAY,
            canPin: true,
          });
          expect(await gateway.admins(lab)).to.have.members([ann.id, bob.id]);
          lab.setReactions([]);
          expect((await gateway.groupInfo(lab)).reactions).to.eql([]);
          world.switches.reactionsOffIsUnstated = true;
          expect((await gateway.groupInfo(lab)).reactionsUnstated).to.equal(true);
          expect(await gateway.groupByInvite(lab.inviteHash)).to.include({ id: lab.id });
          expect(await gateway.groupByInvite('unknown')).to.equal(undefined);
        });

        it('sends, edits and reads back', async () => {
          const question = lab.say(ann, 'Who is in?');
          const mention = { type: 'mention', offset: 3, length: 3, userId: bob.id };
          const entities = [{ ...mention, accessHash: bob.accessHash }];
          const sent = await gateway.send(
            lab,
            draft('👍 Bob __x__', { entities, replyTo: question.id }),
          );
          expect(sent).to.eql({ id: lab.sent[0].id, date: clock.now() });
          expect(lab.sent[0].notified).to.eql([bob]);
          const [read] = await gateway.messages(lab, [sent.id, 9999]);
          expect(read).to.deep.include({ text: '👍 Bob __x__', entities: [mention], own: true });
          expect(read).to.include({ replyTo: question.id, editDate: undefined, service: false });

          const content = { text: 'New', entities: [{ type: 'bold', offset: 0, length: 3 }] };
          expect(await gateway.edit(lab, sent.id, content)).to.equal(clock.now());
          expect(await gateway.edit(lab, sent.id, content)).to.equal(undefined);
          expect((await gateway.messages(lab, [sent.id]))[0]).to.deep.include(content);
          lab.sent[0].delete();
          expect(await gateway.messages(lab, [sent.id])).to.eql([]);
          expect(await kindOf(gateway.edit(lab, sent.id, content))).to.equal('message-gone');
        });

        it('never sends a repeat', async () => {
          const once = draft('Once');
          world.faults.failAfter({ method: 'sendMessage' });
          expect(await kindOf(gateway.send(lab, once))).to.equal('unsure');
          expect((await gateway.send(lab, once)).id).to.equal(lab.sent[0].id);
          world.switches.repeatGivesOnlyId = true;
          expect((await gateway.send(lab, once)).id).to.equal(lab.sent[0].id);
          world.switches.repeatIsError = true;
          expect(await kindOf(gateway.send(lab, once))).to.equal('duplicate');
          expect(lab.sent).to.have.length(1);
        });

        it('pages history, and searches pins and own messages', async () => {
          const said = Array.from({ length: 110 }, (_, i) => lab.say(bob, `Line ${i}`));
          const newest = (await gateway.history(lab, { afterId: said[4].id })).messages;
          const rest = (
            await gateway.history(lab, { afterId: said[4].id, beforeId: newest[99].id })
          ).messages;
          expect(ids([...newest, ...rest])).to.eql(ids(said.slice(5)).reverse());
          said[9].pin();
          said[2].pin();
          const own = await post(lab);
          expect(ids((await gateway.search(lab, 'pinned', {})).messages)).to.eql([
            said[9].id,
            said[2].id,
          ]);
          expect(ids((await gateway.search(lab, 'own', {})).messages)).to.eql([own.id]);
          expect(await gateway.activity([lab])).to.eql([
            {
              chatId: lab.id,
              topMessageId: own.id,
              pts: lab.isChannel ? lab.counters.pts : undefined,
            },
          ]);
        });

        it('pins only with the right to', async () => {
          const { id } = await post(lab);
          expect(await kindOf(gateway.pin(lab, id, true))).to.equal('refused');
          lab.promote();
          await gateway.pin(lab, id, true);
          await gateway.pin(lab, id, true);
          expect(ids(lab.pins)).to.eql([id]);
          await gateway.pin(lab, id, false);
          expect(lab.pins).to.eql([]);
        });

        it('meets the 48-hour limit, which a right to pin lifts in supergroups only', async () => {
          const { id } = await post(lab);
          const edit = () => gateway.edit(lab, id, { text: 'Late', entities: [] });
          clock.jump(48 * HOUR);
          expect(await kindOf(edit())).to.equal('edit-expired');
          lab.promote();
          if (kind === 'basic') expect(await kindOf(edit())).to.equal('edit-expired');
          else expect(await edit()).to.equal(clock.now());
        });

        it('tells a mute and a kick', async () => {
          lab.mute();
          expect(await gateway.groupInfo(lab)).to.include({ member: true, canWrite: false });
          expect(await kindOf(post(lab))).to.equal('muted');
          lab.kick();
          const info = await gateway.groupInfo(lab).catch((error) => error);
          expect(info).to.include(kind === 'basic' ? { member: false } : { kind: 'no-access' });
          lab.readmit();
          expect((await post(lab)).text).to.equal('List');
        });

        it('accounts for every step of pts, pushed or its own', async () => {
          const ptsNow = async () =>
            kind === 'basic' ? gateway.accountPts() : (await gateway.activity([lab]))[0].pts;
          lab.say(ann, 'first');
          const before = await ptsNow();
          const steps = [];
          gateway.listen((hint) => hint.kind === 'step' && steps.push(hint));
          const { id } = await gateway.send(lab, draft('post'));
          await gateway.edit(lab, id, { text: 'list', entities: [] });
          lab.message(id).react(ann, '👍');
          lab.say(ann, 'chatter').edit('more').delete();
          const after = await ptsNow();
          expect(steps.map(({ pushed }) => pushed)).to.eql([false, false, true, true, true]);
          expect(steps.map(({ pts }) => pts - before)).to.eql([1, 2, 3, 4, 5]);
          expect(steps.at(-1)).to.include({
            pts: after,
            chatId: kind === 'basic' ? undefined : lab.id,
          });
        });

        it('lists recent groups with their last message, and no private chat', async () => {
          world.privateChat(ann).say(ann, 'secret');
          const said = lab.say(ann, 'hello');
          const chats = await gateway.recentChats();
          expect(chats.map(({ chatId }) => chatId)).to.eql([lab.id]);
          expect(chats[0]).to.nested.include({ 'top.text': 'hello', topMessageId: said.id });
        });

        it('turns pushes into hints', async () => {
          const list = await post(lab);
          await hintsSoFar();
          const chatId = lab.id;
          list.react(ann, '👍');
          const chatter = lab.say(ann, 'Hello').react(bob, '👍').edit('Hello all').pin();
          chatter.delete();
          lab.mute();
          expect(await hintsSoFar()).to.eql([
            { kind: 'reactions', chatId, messageId: list.id },
            { kind: 'edited', chatId, messageId: chatter.id },
            { kind: 'pins', chatId },
            { kind: 'pins', chatId },
            {
              kind: 'deleted',
              chatId: lab.isChannel ? chatId : undefined,
              messageIds: [chatter.id],
            },
            { kind: 'group', chatId },
          ]);
          for (const noShortMessages of [false, true]) {
            world.switches.noShortMessages = noShortMessages;
            lab.say(ann, '/q next', { replyTo: list });
            lab.say(world.owner, '/q on');
            const [next, on] = await hintsSoFar();
            expect(next.chat.id).to.equal(chatId);
            expect(next.message).to.include({ text: '/q next', replyTo: list.id, own: false });
            expect(next.message.from.id).to.equal(ann.id);
            expect(on.message).to.include({ text: '/q on', own: true });
          }
        });
      });
    }

    it('reads who reacted', async () => {
      const lab = world.group('Lab');
      const [list, idle] = [await post(lab), await post(lab)];
      const shy = world.user('Shy', { min: true });
      const news = world.channel('News');
      const crowd = Array.from({ length: 100 }, (_, i) => world.user(`Member ${i}`));
      for (const member of crowd) list.react(member, '👍');
      list.react(bob, '👍', 'custom:7').react(shy, '😴').react(news, '❤‍🔥');

      const first = await gateway.reactions(lab, list.id);
      const second = await gateway.reactions(lab, list.id, first.nextOffset);
      expect(first.count).to.equal(104);
      expect(second.nextOffset).to.equal(undefined);
      const rows = [...first.reactions, ...second.reactions];
      expect(rows.map(({ person }) => person.id)).to.eql(
        ids([...crowd, bob, bob, shy, news]).reverse(),
      );
      expect(
        rows.slice(0, 3).map((row) => [row.person.name, row.emoji, row.person.accessHash]),
      ).to.eql([
        ['News', '❤‍🔥', undefined],
        ['Shy', '😴', undefined],
        ['Bob', 'custom:7', bob.accessHash],
      ]);
      expect(await gateway.reactionSummaries(lab, [list.id, idle.id, 999])).to.eql([
        {
          messageId: list.id,
          counts: { '👍': 101, 'custom:7': 1, '😴': 1, '❤‍🔥': 1 },
          recent: rows
            .slice(0, 3)
            .map(({ person, emoji }) => ({ personId: person.id, emoji, date: clock.now() })),
          canSeeList: true,
        },
      ]);
      expect((await gateway.reactions(lab, idle.id)).reactions).to.eql([]);
      world.switches.noReactionsIsError = true;
      expect(await kindOf(gateway.reactions(lab, idle.id))).to.equal('message-gone');
    });

    it('does not take a reaction for an edit', async () => {
      world.switches.reactionsArriveAsEdits = true;
      const lab = world.group('Lab');
      const { id } = lab.say(ann, '#queue').react(bob, '👍');
      expect(await hintsSoFar()).to.eql([{ kind: 'edited', chatId: lab.id, messageId: id }]);
      expect((await gateway.messages(lab, [id]))[0].editDate).to.equal(undefined);
    });

    it('names anonymous admins, channels and forwards', async () => {
      const lab = world.group('Lab', { admins: [ann] });
      const news = world.channel('News');
      for (const anonymousNamesGroup of [false, true]) {
        world.switches.anonymousNamesGroup = anonymousNamesGroup;
        const { id } = lab.say(ann, 'Rules', { anonymous: true });
        expect((await gateway.messages(lab, [id]))[0].from.id).to.equal(lab.id);
      }
      const { id } = lab.say(news, 'Advert', { forwardedFrom: bob });
      const [advert] = await gateway.messages(lab, [id]);
      expect([advert.from.id, advert.forwarded]).to.eql([news.id, true]);
    });

    it('writes as the owner wherever it may', async () => {
      const masked = world.group('Masked', { ownerWritesAs: world.channel('Blog') });
      const hidden = world.group('Hidden', {
        ownerIsAdmin: true,
        ownerWritesAs: 'anonymous-admin',
      });
      for (const group of [masked, hidden]) {
        expect((await gateway.groupInfo(group)).disguised).to.equal(true);
      }
      expect((await post(masked)).from).to.equal(world.owner);
      expect((await post(hidden)).from).to.equal(hidden);
    });

    it('keeps chats that share message ids apart', async () => {
      const lab = world.group('Lab', { kind: 'basic' });
      const secret = world.privateChat(ann).say(ann, '/q secret');
      expect(await gateway.messages(lab, [secret.id])).to.eql([]);
      expect((await hintsSoFar()).filter(({ kind }) => kind === 'command')).to.eql([]);
    });

    it('uses Saved Messages', async () => {
      for (const savedMessagesNotOut of [false, true]) {
        world.switches.savedMessagesNotOut = savedMessagesNotOut;
        const sent = await gateway.send(SAVED_MESSAGES, draft('Alert'));
        const typed = world.saved.say(world.owner, '/q status');
        const [hint] = await hintsSoFar();
        expect([hint.chat, hint.message.own]).to.eql([SAVED_MESSAGES, true]);
        const history = (await gateway.history(SAVED_MESSAGES, { afterId: sent.id - 1 })).messages;
        expect(ids(history)).to.eql([typed.id, sent.id]);
      }
    });

    it('follows an upgrade', async () => {
      const old = world.group('Lab', { kind: 'basic' });
      old.say(ann, '#queue').pin();
      const lab = old.upgrade();
      const { upgradedTo } = await gateway.groupInfo(old);
      expect(upgradedTo).to.eql({ id: lab.id, accessHash: lab.accessHash });
      expect((await gateway.groupInfo(upgradedTo)).upgradedFrom.id).to.equal(old.id);
      expect((await gateway.search(upgradedTo, 'pinned', {})).messages).to.eql([]);
      expect(await kindOf(post(old))).to.equal('no-access');
      expect(hints).to.deep.include({ kind: 'group', chatId: old.id });
    });

    it('posts in topics', async () => {
      const lab = world.group('Lab', { forum: true });
      const topic = lab.createTopic('Sign-ups');
      const list = await post(lab, { topicId: topic.id });
      const reply = await post(lab, { topicId: topic.id, replyTo: list.id });
      const general = await post(lab, { topicId: 1 });
      const read = await gateway.messages(lab, ids([general, reply, list]));
      expect(read.map(({ topicId, replyTo }) => [topicId, replyTo])).to.eql([
        [undefined, undefined],
        [topic.id, list.id],
        [topic.id, undefined],
      ]);
      topic.close();
      expect(await gateway.topics(lab, 'sign')).to.eql([
        { id: topic.id, title: 'Sign-ups', closed: true },
      ]);
      expect(await kindOf(post(lab, { replyTo: list.id }))).to.equal('topic-closed');
      topic.delete();
      expect(await kindOf(post(lab, { topicId: topic.id }))).to.equal('topic-deleted');
    });

    it('sends and fetches files, from other data centres too', async () => {
      const lab = world.group('Lab');
      const file = { name: 'list.csv', mimeType: 'text/csv', content: 'Імʼя\n'.repeat(200) };
      const sent = await post(lab, { file });
      const far = lab.say(ann, '#queue', { file: { ...file, dc: 2 } });
      for (const message of await gateway.messages(lab, [sent.id, far.id])) {
        expect(message.file).to.include({
          name: 'list.csv',
          size: Buffer.byteLength(file.content),
        });
        expect(Buffer.from(await gateway.download(message.file)).toString()).to.equal(file.content);
      }
      lab.set({ membersCanSendFiles: false });
      expect(await kindOf(post(lab, { file }))).to.equal('refused');
    });

    it('names each refusal', async () => {
      const lab = world.group('Lab', { slowMode: MINUTE });
      const entities = [{ type: 'mention', offset: 0, length: 1, userId: ann.id, accessHash: '1' }];
      expect(await kindOf(post(lab, { entities }))).to.equal('bad-mention');
      expect(await kindOf(gateway.send(lab, draft('x'.repeat(4097))))).to.equal('refused');
      expect(await kindOf(gateway.history({ id: lab.id, accessHash: '1' }, {}))).to.equal(
        'no-access',
      );
      for (const restriction of ['PEER_FLOOD', 'FROZEN_METHOD_INVALID']) {
        world.faults.restriction = restriction;
        expect(await kindOf(post(lab))).to.equal('restricted');
      }
      world.faults.clear();
      await post(lab);
      expect((await gateway.groupInfo(lab)).slowMode).to.equal(MINUTE);
      expect(await failure(post(lab))).to.include({ kind: 'slow-mode', wait: MINUTE });
      world.faults.flood(7 * SECOND);
      expect(await failure(gateway.history(lab, {}))).to.include({
        kind: 'flood',
        wait: 7 * SECOND,
      });

      expect(await kindOf(gateway.history(lab, {}))).to.equal('flood');
      expect(world.journal.violations.splice(0)).to.eql([
        'messages.getHistory comes inside a flood wait',
      ]);
    });

    it('gives up on a request with no answer, and does not send it again', async () => {
      const lab = world.group('Lab');
      world.faults.loseAnswer({ method: 'sendMessage' });
      const outcome = kindOf(post(lab));
      await until(() => lab.sent.length === 1);
      await clock.advance(15 * SECOND);
      expect(await outcome).to.equal('unsure');
      await ticking(() => gateway.connected());
      await gateway.limits();
      expect(world.journal.writes).to.have.length(1);
    });

    it('fails at once while offline, and says when it is back', async () => {
      const lab = world.group('Lab');
      world.network.offline();
      await until(() => !gateway.connected());
      expect(await kindOf(post(lab))).to.equal('offline');
      world.network.restore();
      await ticking(() => hints.some(({ kind }) => kind === 'connected'));
      await post(lab);
      expect(lab.sent).to.have.length(1);
    });

    it('reports a revoked login', async () => {
      world.logins.revoke();
      expect(await kindOf(gateway.me())).to.equal('logged-out');
      expect(hints).to.eql([{ kind: 'logged-out', code: 'SESSION_REVOKED' }]);
      expect(gateway.connected()).to.equal(false);
    });
  });
}
