import { expect } from 'chai';
import { DAY, HOUR } from '../../../src/time.js';
import { draft } from '../../trial/sandbox/support.js';
import { ids, kindOf, throughEachDoor } from './support.js';

throughEachDoor('the gateway in each kind of group', (connect) => {
  let clock, world, gateway, ann, bob, post, hintsSoFar;
  beforeEach(async () => {
    ({ clock, world, gateway, ann, bob, post, hintsSoFar } = await connect());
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

      it('tells who is still a member', async () => {
        lab.join(bob);
        const message = await post(lab);
        message.react(bob, '👍');
        const [{ person }] = (await gateway.reactions(lab, message.id)).reactions;
        const isIn = async () => [
          (await gateway.members(lab)).listed.some((one) => one.person.id === bob.id),
          await gateway.isMember(lab, person),
        ];
        expect(await isIn()).to.eql([true, true]);
        lab.leave(bob);
        expect(await isIn()).to.eql([false, false]);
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
        const rest = (await gateway.history(lab, { afterId: said[4].id, beforeId: newest[99].id }))
          .messages;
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

      it('tells when only admins may react', async () => {
        const list = await post(lab);
        expect((await gateway.groupInfo(lab)).onlyAdminsReact).to.equal(undefined);
        lab.set({ membersCanReact: false });
        expect([list.canReact(lab.creator, '👍'), list.canReact(world.user('Cat'), '👍')]).to.eql([
          true,
          false,
        ]);
        expect(await gateway.groupInfo(lab)).to.include({
          onlyAdminsReact: true,
          canWrite: true,
          reactions: 'all',
        });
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
        const hints = await hintsSoFar();
        expect(hints.splice(1, 1)[0]).to.nested.include({
          kind: 'text',
          'message.from.id': ann.id,
        });
        expect(hints).to.eql([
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
});
