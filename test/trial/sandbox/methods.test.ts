import { expect } from 'chai';
import { Api } from 'telegram';
import { createWorld, openDoor, virtualClock } from '../../../src/trial/sandbox/index.js';
import { DAY, SECOND } from '../../../src/time.js';
import { failure, long, peerOf, scene } from './support.js';

const PAGE = { offsetId: 0, offsetDate: 0, addOffset: 0, limit: 100, maxId: 0, minId: 0 };
const history = (chat, more = {}) =>
  new Api.messages.GetHistory({ ...PAGE, peer: peerOf(chat), ...more });
const pins = (chat) =>
  new Api.messages.Search({
    ...PAGE,
    peer: peerOf(chat),
    q: '',
    minDate: 0,
    maxDate: 0,
    filter: new Api.InputMessagesFilterPinned(),
  });
const reactors = ({ chat, id }, offset) =>
  new Api.messages.GetMessageReactionsList({ peer: peerOf(chat), id, limit: 100, offset });
const details = async (door, chat) =>
  (await door.invoke(new Api.channels.GetFullChannel({ channel: peerOf(chat) }))).fullChat;

describe('sandbox reads', () => {
  it('are limited for each method by itself', async () => {
    const clock = virtualClock();
    const world = createWorld({ clock, readLimits: true });
    const [lab, door] = [world.group('Lab'), openDoor(world)];
    world.readLimits.set('search', { calls: 1, per: 5 * SECOND });
    for (let i = 0; i < 10; i++) {
      await door.invoke(history(lab));
      await clock.advance(SECOND);
    }
    await failure(door.invoke(history(lab)));
    await door.invoke(pins(lab));
    await failure(door.invoke(pins(lab)));
    await clock.advance(20 * SECOND);
    await door.invoke(history(lab));
    const outcomes = world.journal.calls.slice(9).map(({ outcome }) => outcome);
    expect(outcomes).to.eql(['ok', 'FLOOD_WAIT_20', 'ok', 'FLOOD_WAIT_5', 'ok']);
  });

  it('can give short pages, with honest counts and nothing skipped', async () => {
    const { world, ann, door } = scene({ shortPages: true });
    const chat = world.group('Club', { kind: 'basic' });
    const [first] = ['a', 'b', 'c'].map((text) => chat.say(ann, text).pin());
    const found = await door.invoke(pins(chat));
    expect([found.className, found.count, found.messages.length]).to.eql([
      'messages.MessagesSlice',
      3,
      2,
    ]);
    const { messages } = await door.invoke(history(chat));
    const rest = await door.invoke(history(chat, { offsetId: messages.at(-1).id }));
    expect([messages.length, rest.messages.length, rest.count]).to.eql([5, 2, 7]);

    for (const name of ['Bob', 'Cat', 'Dan']) first.react(world.user(name), '👍');
    const page = await door.invoke(reactors(first));
    const last = await door.invoke(reactors(first, page.nextOffset));
    expect([page.count, page.reactions.length, last.reactions.length]).to.eql([3, 2, 1]);
    expect(last.nextOffset).to.equal(undefined);

    world.group('Third');
    const dialogs = await door.invoke(new Api.messages.GetDialogs(PAGE));
    expect([dialogs.count, dialogs.dialogs.length]).to.eql([3, 2]);
  });

  it('can count a reactor who is not listed', async () => {
    const { world, lab, ann, door, post } = scene();
    const message = (await post()).react(ann, '👍').react(world.user('Bob'), '👍').hideReactor(ann);
    const list = await door.invoke(reactors(message));
    const [shown] = (await door.invoke(history(lab))).messages;
    expect([list.count, list.reactions.length, shown.reactions.results[0].count]).to.eql([2, 1, 2]);
  });

  it('can leave the allowed reactions unstated', async () => {
    const { lab, door } = scene({ reactionsAllIsUnstated: true });
    expect((await details(door, lab)).availableReactions).to.equal(undefined);
  });

  it('hide the history from before the account joined, pins too', async () => {
    const { world, lab, ann, door } = scene();
    const { id } = lab.say(ann, 'Old').pin();
    lab.set({ hiddenPrehistory: true });
    lab.readmit();
    expect((await door.invoke(pins(lab))).messages).to.eql([]);
    expect(await details(door, lab)).to.include({
      hiddenPrehistory: true,
      pinnedMsgId: id,
      availableMinId: id + 1,
    });
    world.switches.hiddenPinIsUnstated = true;
    expect((await details(door, lab)).pinnedMsgId).to.equal(undefined);
  });

  it('give no text for a message of a newer kind', async () => {
    const { lab, ann, door } = scene();
    lab.say(ann, '#queue', { newerKind: true }).pin();
    const [{ message, entities, media }] = (await door.invoke(pins(lab))).messages;
    expect([message, entities, media.className]).to.eql(['', undefined, 'MessageMediaUnsupported']);
  });

  it('tell who has left or was removed', async () => {
    const { world, lab, door } = scene();
    const bob = world.user('Bob');
    const participant = new Api.InputPeerUser({
      userId: long(bob.id),
      accessHash: long(bob.accessHash),
    });
    const standing = () =>
      door.invoke(new Api.channels.GetParticipant({ channel: peerOf(lab), participant })).then(
        (answer) => answer.participant.className,
        (error) => error.errorMessage,
      );
    lab.join(bob);
    expect(await standing()).to.equal('ChannelParticipant');
    lab.leave(bob);
    const note = lab.log.at(-1);
    expect([note.from, note.options.action.className]).to.eql([bob, 'MessageActionChatDeleteUser']);
    expect(await standing()).to.equal('USER_NOT_PARTICIPANT');
    world.switches.noMemberMessages = true;
    lab.join(bob);
    lab.remove(bob);
    expect([await standing(), lab.log.at(-1)]).to.eql(['USER_NOT_PARTICIPANT', note]);
    lab.promote();
    expect(await standing()).to.equal('ChannelParticipantBanned');
  });
});

describe('sandbox writes', () => {
  const edit = (door, { chat, id }) =>
    door.invoke(new Api.messages.EditMessage({ peer: peerOf(chat), id, message: 'New' }));

  it('hold a plain member of a public supergroup to 48 hours, whatever its rights', async () => {
    const { world, clock, door, post } = scene();
    const closed = await post(world.group('Closed', { membersCanPin: true }));
    const open = await post(world.group('Open', { membersCanPin: true, username: 'open' }));
    const pin = new Api.messages.UpdatePinnedMessage({ peer: peerOf(open.chat), id: open.id });
    expect((await failure(door.invoke(pin))).errorMessage).to.equal('CHAT_ADMIN_REQUIRED');
    await clock.advance(2 * DAY);
    await edit(door, closed);
    expect((await failure(edit(door, open))).errorMessage).to.equal('MESSAGE_EDIT_TIME_EXPIRED');
  });

  it('meet each restriction only where it holds', async () => {
    const { world, lab, door, post } = scene();
    const message = await post();
    world.faults.restriction = 'USER_BANNED_IN_CHANNEL';
    await failure(post(world.group('Other')));
    await post(world.group('Basic', { kind: 'basic' }));
    world.faults.restriction = 'EDIT_MESSAGE_TEMP_RESTRICTED';
    await failure(edit(door, message));
    await post();
    lab.set({ paidMessages: true });
    await failure(post());
    world.faults.refuseLayer();
    await failure(post());
    expect(world.journal.writes.slice(1).map(({ outcome }) => outcome)).to.eql([
      'USER_BANNED_IN_CHANNEL',
      'ok',
      'EDIT_MESSAGE_TEMP_RESTRICTED',
      'ok',
      'ALLOW_PAYMENT_REQUIRED',
      'CONNECTION_LAYER_INVALID',
    ]);
  });
});
