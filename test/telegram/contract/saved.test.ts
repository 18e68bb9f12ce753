import { randomBytes } from 'node:crypto';
import { expect } from 'chai';
import { SAVED_MESSAGES } from '../../../src/chat/group.js';
import { DAY, MINUTE, SECOND } from '../../../src/time.js';
import { draft } from '../../trial/sandbox/support.js';
import { ids, kindOf, throughEachDoor } from './support.js';

const fileOf = (content) => ({ name: 'copy.gz', mimeType: 'application/gzip', content });

throughEachDoor('the gateway and Saved Messages', (connect) => {
  let clock, world, gateway, ann;
  beforeEach(async () => {
    ({ clock, world, gateway, ann } = await connect());
  });
  const save = (caption, content = randomBytes(10)) =>
    gateway.send(SAVED_MESSAGES, draft(caption, { file: fileOf(content) }));

  it('carries binary files of several parts both ways, and replaces them', async () => {
    const [first, second] = [randomBytes(256 * 1024), new Uint8Array(randomBytes(600_001))];
    const { id } = await save('First', first);
    expect(world.saved.files[0].file.bytes.equals(first)).to.equal(true);
    await gateway.replaceFile(id, draft('Second'), fileOf(second));
    const [message] = await gateway.messages(SAVED_MESSAGES, [id]);
    expect(message).to.include({ text: 'Second', editDate: clock.now() });
    expect(Buffer.compare(await gateway.download(message.file), second)).to.equal(0);
    expect(ids(world.saved.files)).to.eql([id]);
    world.saved.files[0].delete();
    expect(await kindOf(gateway.replaceFile(id, draft('Third'), fileOf('x')))).to.equal(
      'message-gone',
    );
  });

  it('finds every file by its caption, under thousands of notes, and tells forwards apart', async () => {
    world.switches.shortPages = true;
    const own = [
      await save('queuebot copy 1'),
      await save('queuebot copy 2'),
      await save('queuebot copy 3'),
    ];
    await save('Holiday');
    const forward = world.saved.files[0].forwardTo(world.saved);
    world.faults.stoppedPushes = 'all';
    for (let i = 0; i < 3000; i++) world.saved.say(world.owner, `About queuebot, ${i}`);
    world.journal.clear();
    const found = await gateway.findSaved('queuebot');
    expect(ids(found)).to.eql(ids([...own, forward]).reverse());
    expect(found.map(({ forwarded }) => forwarded)).to.eql([true, false, false, false]);
    expect(found[1].file).to.include({ name: 'copy.gz', size: 10 });
    expect(world.journal.calls).to.have.length(2);
    world.saved.files[2].corruptFile();
    expect(await gateway.download(found[1].file)).to.have.length(5);
  });

  it('deletes there, and nowhere else', async () => {
    const saved = await save('Copy');
    const letter = world.privateChat(ann).say(ann, 'Keep me');
    const steps = [];
    gateway.listen((hint) => hint.kind === 'step' && !hint.pushed && steps.push(hint.pts));
    await gateway.deleteSaved([saved.id, letter.id, 9999]);
    await gateway.deleteSaved([saved.id]);
    expect([world.saved.files, letter.deleted]).to.eql([[], false]);
    expect(steps).to.eql([world.counters.pts]);
  });

  it('schedules, moves, lists and takes back', async () => {
    const soon = clock.now() + MINUTE;
    const [kept, dropped] = [
      await gateway.schedule(draft('A'), soon),
      await gateway.schedule(draft('B'), soon),
    ];
    await gateway.reschedule(kept, draft('Later'), soon + MINUTE);
    await gateway.reschedule(kept, draft('Later'), soon + MINUTE);
    await gateway.unschedule([dropped]);
    await gateway.unschedule([dropped]);
    const waiting = await gateway.scheduled();
    expect(waiting.map(({ id, text, date }) => [id, text, date])).to.eql([
      [kept, 'Later', soon + MINUTE],
    ]);
    expect(await kindOf(gateway.reschedule(dropped, draft('B'), soon))).to.equal('message-gone');
    expect(await kindOf(gateway.schedule(draft('C'), soon + 400 * DAY))).to.equal('refused');
    expect(world.saved.messages).to.eql([]);
  });

  it('schedules a repeated draft once', async () => {
    const [note, at] = [draft('Once'), clock.now() + MINUTE];
    expect(await gateway.schedule(note, at)).to.equal(await gateway.schedule(note, at));
    for (const name of ['repeatGivesOnlyId', 'repeatIsError']) {
      world.switches[name] = true;
      expect(await kindOf(gateway.schedule(note, at))).to.equal('duplicate');
    }
    expect(world.scheduled.waiting).to.have.length(1);
  });

  it('rings the owner only by a message that waited, even while offline', async () => {
    const { id: userId, accessHash } = world.owner;
    const entities = [{ type: 'mention', offset: 0, length: 5, userId, accessHash }];
    await gateway.send(world.group('Lab'), draft('Olive, your turn', { entities }));
    await gateway.send(SAVED_MESSAGES, draft('Note'));
    expect(await gateway.schedule(draft('Too soon'), clock.now() + 9 * SECOND)).to.equal(undefined);
    await gateway.schedule(draft('Alarm'), clock.now() + 10 * SECOND);
    world.network.offline();
    await clock.advance(10 * SECOND);
    expect(world.saved.sent.map(({ text }) => text)).to.eql(['Note', 'Too soon', 'Alarm']);
    expect(world.rang.map(({ text }) => text)).to.eql(['Alarm']);
    expect(world.scheduled.waiting).to.eql([]);
  });
});
