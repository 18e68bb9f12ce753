import { expect } from 'chai';
import { STANDARD_REACTIONS } from '../../../src/trial/sandbox/index.js';
import { HOUR, MINUTE, SECOND } from '../../../src/time.js';
import { draft, failure, until } from '../../trial/sandbox/support.js';
import { ids, kindOf, throughEachDoor } from './support.js';

throughEachDoor('the gateway and the account', (connect) => {
  let clock, world, gateway, hints, ann, post, ticking;
  beforeEach(async () => {
    ({ clock, world, gateway, hints, ann, post, ticking } = await connect());
  });

  it('describes the account and Telegram', async () => {
    expect(await gateway.me()).to.include({ id: world.owner.id, name: 'Olive Owner' });
    expect(await gateway.limits()).to.eql({ editLimit: 48 * HOUR, serverTime: clock.now() });
    expect(await gateway.availableReactions()).to.eql(STANDARD_REACTIONS);
    for (const setting of ['nobody', 'contacts', 'everyone']) {
      world.reactionNotifications = setting;
      expect(await gateway.reactionNotifications()).to.equal(setting);
    }
  });

  it('shows the owner online after a send, until told otherwise', async () => {
    const lab = world.group('Lab');
    await gateway.history(lab, {});
    expect(world.ownerOnline).to.equal(false);
    const { id } = await post(lab);
    expect(world.ownerOnline).to.equal(true);
    for (const editsShowOnline of [false, true]) {
      world.switches.editsShowOnline = editsShowOnline;
      await gateway.setOffline();
      await gateway.edit(lab, id, draft(`Edited: ${editsShowOnline}`));
      expect(world.ownerOnline).to.equal(editsShowOnline);
    }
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
