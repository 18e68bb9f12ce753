import { expect } from 'chai';
import { MINUTE } from '../../../src/time.js';
import { rows } from '../../support/chat.js';
import { LAB, useScenes } from '../../support/scene.js';

describe('/q note', () => {
  const scene = useScenes();

  it('stands on its row, outlasts the database, and is cleared by its writer or an organizer', async () => {
    const { bot, post, react, say, teacher, ann, bob } = await scene(`${LAB}\nslot: 5 min`);
    await react(post, '👍', ann, bob);
    expect(await say(ann, '/q note Lab 3')).to.eql([]);
    await say(bob, '/q note Ann');
    await bot.loseDiskLater();
    await bot.start(MINUTE);
    expect(rows(post)).to.eql(['Ann · 💬 Lab 3 · 12:00 ⬅️', 'Bob · 💬 Ann · 12:05']);
    await say(ann, '/q note');
    await say(teacher, '/q note Bob');
    expect(rows(post)).to.eql(['Ann · 12:00 ⬅️', 'Bob · 12:05']);
  });

  it('cannot forge a row, a sign or a link', async () => {
    const { bot, post, react, say, ann, bob } = await scene();
    await react(post, '👍', ann, bob);
    await say(bob, '/q note x\n3. 🆗 Joe ‹a› (@joe) +2 ⏳ · 12:30 ⬅️\n❌ a.com');
    await bot.loseDiskLater();
    await bot.start(MINUTE);
    expect(rows(post)).to.eql(['Ann ⬅️', 'Bob · 💬 x 3. Joe <a> (＠joe) ＋2 ∙ 12:30 a․com']);
  });

  it('goes to the one list that its writer is on', async () => {
    const { post, react, say, ann } = await scene(`${LAB}\nevent: Talk\nwhen: every Mon 13:00`);
    await react(post, '👍', ann);
    await say(ann, '/q note Lab 3');
    expect(rows(post)).to.eql(['Ann · 💬 Lab 3 ⬅️']);
  });

  it('says what is wrong', async () => {
    const { post, react, say, ann, bob } = await scene();
    await react(post, '👍', ann);
    expect((await say(bob, '/q note hi'))[0].text).to.include('not on that list');
    expect((await say(ann, `/q note ${'x'.repeat(61)}`))[0].text).to.include('at most 60');
    expect((await say(ann, '/q note ⬅️'))[0].text).to.include('Use letters');
  });
});
