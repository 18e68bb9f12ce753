import { expect } from 'chai';
import { probeSaved } from '../../../src/cli/doctor/live-saved.js';
import { MINUTE } from '../../../src/time.js';
import { draft, scene } from '../../trial/sandbox/support.js';

/** Whatever happens, the owner's own note and reminder must be all that is left. */
async function reportAfter(prepare) {
  const { world, clock, gateway } = scene({ shortPages: true });
  await gateway.me();
  for (const text of ['Shopping', 'A test of queuebot', 'Ideas'])
    world.saved.say(world.owner, text);
  await gateway.schedule(draft('Call Ann'), clock.now() + 60 * MINUTE);
  prepare(world.faults);
  const report = probeSaved(gateway, clock);
  await clock.advance(5 * MINUTE);
  expect(world.saved.messages).to.have.length(3);
  expect(world.scheduled.waiting.map(({ text }) => text)).to.eql(['Call Ann']);
  expect(world.journal.violations).to.eql([]);
  return [Object.values(await report), world.rang.length];
}

describe('the live test in Saved Messages', () => {
  it('replaces a file, rings once, and cleans up', async () => {
    expect(await reportAfter(() => undefined)).to.eql([['works', 'works', 'yes', 'yes'], 1]);
  });

  it('reports refused edits, and cleans up', async () => {
    const refused = 'the error MEDIA_PREV_INVALID';
    const edits = { method: 'editMessage', times: Infinity };
    expect(await reportAfter((faults) => faults.refuse('MEDIA_PREV_INVALID', edits))).to.eql([
      [refused, refused, 'yes', 'yes'],
      0,
    ]);
  });

  it('cleans up after writes whose answers were lost', async () => {
    const sends = { method: ['sendMedia', 'sendMessage'], times: 2 };
    const [report] = await reportAfter((faults) => faults.loseAnswer(sends));
    expect(report).to.eql(['the error TIMEOUT', 'the error TIMEOUT', 'yes', 'yes']);
  });
});
