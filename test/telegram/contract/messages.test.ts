import { expect } from 'chai';
import { SAVED_MESSAGES } from '../../../src/chat/group.js';
import { draft } from '../../trial/sandbox/support.js';
import { ids, kindOf, throughEachDoor } from './support.js';

throughEachDoor('the gateway and messages', (connect) => {
  let clock, world, gateway, hints, ann, bob, post, hintsSoFar;
  beforeEach(async () => {
    ({ clock, world, gateway, hints, ann, bob, post, hintsSoFar } = await connect());
  });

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
    const config = lab.say(ann, '#queue');
    await hintsSoFar();
    const { id } = config.react(bob, '👍');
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
});
