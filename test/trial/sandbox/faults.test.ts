import { expect } from 'chai';
import { Api } from 'telegram';
import { openDoor } from '../../../src/trial/sandbox/index.js';
import { MINUTE, SECOND } from '../../../src/time.js';
import { draft, failure, peerOf, scene } from './support.js';

describe('sandbox faults', () => {
  it('meet only their target, as often as asked', async () => {
    const { world, lab, gateway, post } = scene();
    const other = world.group('Other');
    world.faults.refuse('CHAT_RESTRICTED', { method: 'sendMessage', chat: lab, times: 2 });
    await post(other);
    await gateway.history(lab, {});
    for (let i = 0; i < 3; i++) await post().catch(() => {});
    expect(world.journal.calls.map(({ kind, chat, outcome }) => [kind, chat, outcome])).to.eql([
      ['write', other.id, 'ok'],
      ['read', lab.id, 'ok'],
      ['write', lab.id, 'CHAT_RESTRICTED'],
      ['write', lab.id, 'CHAT_RESTRICTED'],
      ['write', lab.id, 'ok'],
    ]);
    expect(() => world.faults.ignore({ method: 'sendMesage' })).to.throw('no method');
  });

  for (const [fault, sent] of [
    ['ignore', 0],
    ['loseAnswer', 1],
  ]) {
    it(`${fault} leaves a request unsure after 15 s`, async () => {
      const { world, lab, clock, post } = scene();
      let kind;
      world.faults[fault]();
      post().catch((error) => (kind = error.kind));
      await clock.advance(15 * SECOND - 1);
      expect(kind).to.equal(undefined);
      await clock.advance(1);
      expect([kind, lab.sent.length]).to.eql(['unsure', sent]);
    });
  }

  it('keep a delayed send in flight', async () => {
    const { world, lab, clock, gateway } = scene();
    const once = draft('Once');
    world.faults.delay(20 * SECOND);
    const first = failure(gateway.send(lab, once));
    await clock.advance(16 * SECOND);
    const second = await failure(gateway.send(lab, once));
    expect([(await first).kind, second.kind, lab.sent.length]).to.eql(['unsure', 'duplicate', 0]);
    await clock.advance(4 * SECOND);
    expect((await gateway.send(lab, once)).id).to.equal(lab.sent[0].id);
  });

  it('keep a flood wait, and blame only calls made after it was heard', async () => {
    const { world, clock, post } = scene();
    world.faults.flood(MINUTE);
    await Promise.all([failure(post()), failure(post())]);
    expect(world.journal.violations).to.eql([]);
    await clock.advance(50 * SECOND);
    expect((await failure(post(world.group('Other')))).wait).to.equal(10 * SECOND);
    expect(world.journal.violations).to.eql(['messages.sendMessage comes inside a flood wait']);
    await clock.advance(10 * SECOND);
    expect((await post()).text).to.equal('List');
  });

  it('drop, double and delay pushes', async () => {
    const { world, lab, ann, clock, events } = scene();
    const plans = [[], [0, SECOND]];
    world.faults.pushes = () => plans.shift();
    lab.say(ann, 'Lost').edit('Doubled');
    await clock.advance(0);
    expect(events).to.eql(['UpdateEditChannelMessage']);
    await clock.advance(SECOND);
    expect(events).to.have.length(2);
  });

  it('let nothing through a silent network', async () => {
    const { world, lab, ann, clock, door, events, post } = scene();
    world.network.silent();
    lab.say(ann, 'Unheard');
    const outcome = failure(post());
    await clock.advance(15 * SECOND);
    expect([door.connected(), (await outcome).kind, lab.sent]).to.eql([true, 'unsure', []]);
    world.network.restore();
    await clock.advance(0);
    expect(events).to.eql(['connected']);
  });
});

describe('the in-process door', () => {
  it('lets a request of a killed process take effect, and never answers it', async () => {
    const { lab, clock, door, post } = scene({}, { latency: 100 });
    let settled = false;
    post().finally(() => (settled = true));
    await clock.advance(49);
    door.close();
    expect(lab.sent).to.eql([]);
    await clock.advance(MINUTE);
    expect([lab.sent.length, settled]).to.eql([1, false]);
  });

  it('ends a login that two doors use at once, but not one that is reopened', async () => {
    const { world, door } = scene();
    const { login } = door;
    const ask = (wire) => wire.invoke(new Api.updates.GetState());
    door.close();
    const reopened = openDoor(world, { login });
    await ask(reopened);
    openDoor(world, { login });
    expect(await failure(ask(reopened))).to.include({
      code: 406,
      errorMessage: 'AUTH_KEY_DUPLICATED',
    });
  });

  it('records broken promises and unknown methods', async () => {
    const { world, lab, ann, door, gateway, post } = scene();
    const peer = peerOf(lab);
    await gateway.send(ann, draft('Psst'));
    await door.invoke(new Api.messages.SendMessage({ peer, message: 'a', clearDraft: true }));
    await door.invoke(new Api.account.UpdateStatus({ offline: false }));
    await door.invoke(new Api.messages.DeleteMessages({ id: [world.privateChat(ann).sent[0].id] }));
    for (const request of [
      new Api.messages.SendReaction({ peer, msgId: 1 }),
      new Api.messages.ReadHistory({ peer }),
      new Api.messages.SaveDraft({ peer, message: '' }),
      new Api.auth.SignUp({}),
      new Api.help.GetSupport(),
    ]) {
      expect((await failure(door.invoke(request))).errorMessage).to.equal('INPUT_METHOD_INVALID');
    }
    lab.setSlowMode(MINUTE);
    await failure(post());
    await failure(post());
    expect(world.journal.violations).to.eql([
      'messages.sendMessage writes in a private chat',
      'messages.sendMessage touches a draft',
      'account.updateStatus shows the owner as online',
      'messages.deleteMessages deletes outside Saved Messages',
      'messages.sendReaction reacts',
      'messages.readHistory marks something read',
      'messages.saveDraft touches a draft',
      'auth.signUp signs up',
      'help.getSupport is unknown to the sandbox',
      'messages.sendMessage comes inside a slow-mode wait',
    ]);
  });
});
