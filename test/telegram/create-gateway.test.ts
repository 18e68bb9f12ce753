// Answers that the sandbox never gives. Each goes through GramJS's own bytes, as off a socket.
import { expect } from 'chai';
import { Api, errors, extensions } from 'telegram';
import { createGateway } from '../../src/telegram/create-gateway.js';
import { long } from '../../src/telegram/peers.js';
import { unpack } from '../../src/telegram/updates.js';

const reread = (object) => new extensions.BinaryReader(object.getBytes()).tgReadObject();

function scripted(...answers) {
  const requests = [];
  const hints = [];
  let push;
  const gateway = createGateway({
    async invoke(request) {
      requests.push(reread(request));
      const answer = answers.shift();
      if (answer instanceof Error) throw answer;
      return Array.isArray(answer) ? answer.map(reread) : reread(answer);
    },
    listen(listener) {
      push = (container) => unpack(reread(container)).forEach(listener);
      return () => undefined;
    },
    connected: () => true,
  });
  gateway.listen((hint) => hint.kind === 'step' || hints.push(hint));
  return { gateway, requests, hints, push };
}

const refusal = (errorCode, errorMessage) =>
  errors.RPCMessageToError(new Api.RpcError({ errorCode, errorMessage }), undefined);
const failureOf = (promise) =>
  promise.then(
    () => expect.fail('it worked'),
    (error) => error,
  );

const GROUP = { id: '-1000000000077', accessHash: '5' };
const DRAFT = { text: '**a** __b__', entities: [], randomId: '-42' };
const peerId = new Api.PeerChannel({ channelId: long(77) });
const owner = new Api.User({ id: long(1), self: true, firstName: 'Olga' });
const message = (more = {}) => new Api.Message({ id: 9, peerId, date: 100, message: 'x', ...more });
const fresh = (raw) => new Api.UpdateNewChannelMessage({ message: raw, pts: 1, ptsCount: 1 });
const updates = (list, chats = []) =>
  new Api.Updates({ updates: list, users: [], chats, date: 200, seq: 0 });
const channel = (more = {}) =>
  new Api.Channel({
    ...{ id: long(77), accessHash: long(5), megagroup: true, title: 'Lab', date: 1 },
    ...{ photo: new Api.ChatPhotoEmpty(), ...more },
  });
const page = (...messages) => new Api.messages.Messages({ messages, chats: [], users: [] });

function full(chat, more = {}) {
  const fullChat = new Api.ChannelFull({
    ...{ id: long(77), about: '', readInboxMaxId: 0, readOutboxMaxId: 0, unreadCount: 0, pts: 1 },
    chatPhoto: new Api.PhotoEmpty({ id: long(0) }),
    notifySettings: new Api.PeerNotifySettings({}),
    botInfo: [],
    ...more,
  });
  return new Api.messages.ChatFull({ fullChat, chats: [chat], users: [] });
}

describe('the gateway', () => {
  describe('a send', () => {
    const receipt = (id, random) => new Api.UpdateMessageID({ id, randomId: long(random) });
    const short = { id: 9, pts: 1, ptsCount: 1, date: 100 };
    const shapes = {
      'a short receipt': [new Api.UpdateShortSentMessage(short), 100],
      'a receipt among other messages': [
        updates([fresh(message({ id: 8 })), receipt(8, 7), receipt(9, -42), fresh(message())]),
        100,
      ],
      'a receipt alone': [updates([receipt(9, -42)]), 200],
      'the message alone': [new Api.UpdateShort({ update: fresh(message()), date: 200 }), 100],
      'a short chat message': [
        new Api.UpdateShortChatMessage({ ...short, fromId: long(1), chatId: long(2), message: '' }),
        100,
      ],
    };
    for (const [shape, [answer, seconds]] of Object.entries(shapes)) {
      it(`finds its message in ${shape}`, async () => {
        const sent = await scripted(answer).gateway.send(GROUP, DRAFT);
        expect(sent).to.eql({ id: 9, date: seconds * 1000 });
      });
    }

    it('is a duplicate if the answer names no message', async () => {
      for (const answer of [updates([]), new Api.UpdatesTooLong()]) {
        const failure = await failureOf(scripted(answer).gateway.send(GROUP, DRAFT));
        expect(failure.kind).to.equal('duplicate');
      }
    });

    it('keeps its text and id, previews nothing, and leaves the draft alone', async () => {
      const { gateway, requests } = scripted(new Api.UpdateShortSentMessage(short));
      const mention = { type: 'mention', offset: 0, length: 1, userId: '3' };
      await gateway.send(GROUP, { ...DRAFT, entities: [mention], topicId: 4, replyTo: 6 });
      const [request] = requests;
      expect(request).to.include({ message: DRAFT.text, noWebpage: true, clearDraft: false });
      expect(request.randomId.toString()).to.equal('-42');
      expect(request.entities).to.eql([]);
      expect(request.replyTo).to.include({ replyToMsgId: 6, topMsgId: 4 });
    });

    it('goes as the owner where the default is a channel, until Telegram forbids that', async () => {
      const sent = new Api.UpdateShortSentMessage(short);
      const forbidden = refusal(400, 'SEND_AS_PEER_INVALID');
      const info = full(channel(), { defaultSendAs: peerId });
      const { gateway, requests } = scripted(info, sent, forbidden, sent, sent);
      await gateway.groupInfo(GROUP);
      for (let i = 0; i < 3; i++) await gateway.send(GROUP, DRAFT);
      const voices = requests.slice(1).map(({ sendAs }) => sendAs?.className);
      expect(voices).to.eql(['InputPeerSelf', 'InputPeerSelf', undefined, undefined]);
    });
  });

  const failures = [
    [420, 'FLOOD_WAIT_7', 'flood', 7000],
    [420, 'SLOWMODE_WAIT_30', 'slow-mode', 30000],
    [420, 'FROZEN_METHOD_INVALID', 'restricted', 0],
    [400, 'PEER_FLOOD', 'restricted', 0],
    [406, 'AUTH_KEY_DUPLICATED', 'logged-out', 0],
    [401, 'SOME_NEW_REASON', 'logged-out', 0],
    [500, 'RANDOM_ID_DUPLICATE', 'duplicate', 0],
    [-503, 'Timeout', 'unsure', 0],
    [406, 'CHANNEL_PRIVATE', 'no-access', 0],
    [403, 'CHAT_SEND_DOCS_FORBIDDEN', 'refused', 0],
  ];
  for (const [status, code, kind, wait] of failures) {
    it(`tells ${code} as ${kind}, after one request`, async () => {
      const { gateway, requests } = scripted(refusal(status, code));
      expect(await failureOf(gateway.send(GROUP, DRAFT))).to.include({ kind, wait });
      expect(requests).to.have.length(1);
    });
  }

  it('does not quote an answer that it cannot read', async () => {
    const { gateway } = scripted(new Error('No more data left to read: private words'));
    const failure = await failureOf(gateway.history(GROUP, {}));
    expect(failure).to.include({ kind: 'unsure', message: 'UNREADABLE_ANSWER' });
  });

  it("knows an anonymous owner's message, a hidden edit, and a reply from a topic's link", async () => {
    const reply = (more) => new Api.MessageReplyHeader({ forumTopic: true, ...more });
    const { gateway } = scripted(
      page(
        message({ id: 3, out: true, editDate: 150, editHide: true }),
        message({ id: 2, replyTo: reply({ replyToMsgId: 4 }) }),
        message({ id: 1, replyTo: reply({ replyToMsgId: 6, replyToTopId: 4 }) }),
      ),
    );
    const [anonymous, inTopic, answer] = (await gateway.history(GROUP, {})).messages;
    expect(anonymous).to.include({ own: true, editDate: undefined });
    expect(anonymous.from.id).to.equal(GROUP.id);
    expect(inTopic).to.include({ own: false, topicId: 4, replyTo: undefined });
    expect(answer).to.include({ topicId: 4, replyTo: 6 });
  });

  it("never passes off another chat's message as a basic group's", async () => {
    const inPrivate = message({ peerId: new Api.PeerUser({ userId: long(4567) }) });
    const { gateway } = scripted(page(inPrivate, new Api.MessageEmpty({ id: 8 })));
    expect(await gateway.messages({ id: '-4567' }, [8, 9])).to.eql([]);
  });

  const ban = (rights) => new Api.ChatBannedRights({ untilDate: 0, ...rights });
  const strict = { defaultBannedRights: ban({ sendMessages: true, pinMessages: true }) };
  const forbidden = new Api.ChannelForbidden({ id: long(77), accessHash: long(5), title: 'Lab' });
  const rights = {
    'a member, with no optional field': [channel(), true, true, true],
    'a member of a strict group': [channel(strict), true, false, false],
    'a muted member': [channel({ bannedRights: ban({ sendPlain: true }) }), true, false, true],
    'an admin who may not pin': [
      channel({ ...strict, adminRights: new Api.ChatAdminRights({}) }),
      ...[true, true, false],
    ],
    'the creator': [channel({ ...strict, creator: true }), true, true, true],
    'someone who left': [channel({ left: true }), false, false, false],
    'someone who was removed': [forbidden, false, false, false],
  };
  for (const [who, [chat, member, canWrite, canPin]] of Object.entries(rights)) {
    it(`knows the rights of ${who}`, async () => {
      const info = await scripted(full(chat)).gateway.groupInfo(GROUP);
      expect(info).to.include({ member, canWrite, canPin, reactions: 'all', reactionsLimit: 11 });
    });
  }

  describe('a push', () => {
    const privately = (userId, text) =>
      new Api.UpdateShortMessage({ id: 1, userId, message: text, pts: 1, ptsCount: 1, date: 1 });

    it('gives a group’s chatter as text, and nothing from a private chat, but a command in Saved Messages', async () => {
      const { gateway, hints, push } = scripted([owner]);
      await gateway.me();
      const stranger = new Api.PeerUser({ userId: long(2) });
      const edit = { message: message({ peerId: stranger }), pts: 1, ptsCount: 1 };
      push(updates([fresh(message({ message: '/quit' })), new Api.UpdateEditMessage(edit)]));
      push(privately(long(2), '/q status'));
      push(privately(long(1), 'a note'));
      push(privately(long(1), '/q status'));
      expect(hints.map(({ kind }) => kind)).to.eql(['text', 'command']);
      expect(hints[1]).to.nested.include({ 'chat.id': 'me', 'message.own': true });
    });

    it("gives a command its group's access hash, unless that is a useless one", () => {
      const { hints, push } = scripted();
      const command = fresh(message({ message: '/q on', out: true }));
      push(updates([command], [channel()]));
      push(updates([command], [channel({ min: true })]));
      expect(hints.map(({ chat }) => chat)).to.eql([GROUP, { id: GROUP.id }]);
    });

    it('tells the account joining a group, in each way, from somebody else doing so', async () => {
      const { gateway, hints, push } = scripted([owner]);
      await gateway.me();
      for (const id of [1, 2].map(long)) {
        const [self, admin] = [id, long(3)].map((userId) => new Api.PeerUser({ userId }));
        const ways = [
          [admin, new Api.MessageActionChatAddUser({ users: [long(4), id] })],
          [self, new Api.MessageActionChatJoinedByLink({ inviterId: long(3) })],
          [self, new Api.MessageActionChatJoinedByRequest()],
        ];
        for (const [fromId, action] of ways)
          push(
            updates([fresh(new Api.MessageService({ id: 1, peerId, date: 1, fromId, action }))]),
          );
      }
      expect(hints.map(({ kind }) => kind).join()).to.equal(
        'joined,joined,joined,group,group,group',
      );
    });

    it('points at the pins or the group for a service message about them', () => {
      const { hints, push } = scripted();
      const actions = [
        new Api.MessageActionPinMessage(),
        new Api.MessageActionSetMessagesTTL({ period: 60 }),
        new Api.MessageActionScreenshotTaken(),
      ];
      const service = (action) => new Api.MessageService({ id: 1, peerId, date: 1, action });
      push(updates(actions.map(service).map(fresh)));
      expect(hints).to.eql(['pins', 'group'].map((kind) => ({ kind, chatId: GROUP.id })));
    });
  });
});
