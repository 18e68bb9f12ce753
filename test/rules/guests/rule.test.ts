import { expect } from 'chai';
import { toCsv, toJson } from '../../../src/history/export.js';
import { MINUTE } from '../../../src/time.js';
import { billRows, billsIn } from '../../support/bills.js';
import { rows } from '../../support/chat.js';
import { useScenes } from '../../support/scene.js';
import { game } from '../support.js';

describe('a guest with a name', () => {
  const scene = useScenes();

  it('comes and goes by replies, and is never taken for another', async () => {
    const { post, react, say, ann, bob } = await scene(game('guests: 3', 'capacity: 4'));
    const reply = (text) => say(ann, text, { replyTo: post });
    await react(post, '👍', ann, bob);
    for (const text of ['+1 Sam', '+1 Sam', '+1 Tom', '+1']) await reply(text);
    expect(rows(post)).to.eql(['Ann +2 (Sam, Tom) ⏳+1', 'Bob']);
    await reply('- sam');
    expect(rows(post)).to.eql(['Ann +2 (Tom, …)', 'Bob']);
    await reply('-1');
    await reply('- Zoe');
    expect(rows(post)).to.eql(['Ann +1 (Tom)', 'Bob']);
    await reply('-1');
    await reply('+1');
    expect(rows(post)).to.eql(['Ann +1', 'Bob']);
  });

  it('can be one who came with 🤝, and have a member’s name', async () => {
    const { post, react, say, ann, bob } = await scene(game('guests: 1'));
    await react(post, '🤝', ann, bob);
    await say(bob, '+1 Sam', { replyTo: post });
    await say(ann, '/q guests Bob');
    expect(rows(post)).to.eql(['Ann +1 (Bob)', 'Bob +1 (Sam)']);
    expect(post.text).not.to.include('⚠️');
    await say(ann, '- Bob', { replyTo: post });
    expect(rows(post)).to.eql(['Ann', 'Bob +1 (Sam)']);
  });

  it('is set and taken off by an organizer, on the bill too', async () => {
    const { bot, group, post, react, say, teacher, ann, bob } = await scene(
      game('guests: 2', 'cost: 5 EUR each').replace('21:00', '09:10').replace('1 hour', '5 min'),
    );
    await react(post, '👍', ann, bob);
    for (const [who, command, shown, answer] of [
      [teacher, 'guests Bob 2', 'Ann | Bob +2'],
      [teacher, 'guests Bob Sam', 'Ann | Bob +2', '/q guests Bob: Sam'],
      [teacher, 'guests Bob: Sam, Tom', 'Ann | Bob +2 (Sam, Tom)'],
      [ann, 'guests Bob 0', 'Ann | Bob +2 (Sam, Tom)', 'Only organizers'],
      [ann, 'guests Bob Ray and Sam', 'Ann +2 (Bob Ray, Sam) | Bob +2 (Sam, Tom)'],
      [teacher, 'remove Sam', 'Ann +2 (Bob Ray, Sam) | Bob +2 (Sam, Tom)', 'Several guests'],
      [teacher, 'remove Bob Ray, tom', 'Ann +1 (Sam) | Bob +1 (Sam)'],
    ]) {
      const [said] = await say(who, `/q ${command}`);
      expect(rows(post).join(' | '), command).to.equal(shown);
      if (answer) expect(said.text).to.include(answer);
      else expect(said, command).to.equal(undefined);
    }
    await bot.until('2027-01-04T09:17');
    const [replyTo] = billsIn(group);
    expect((await say(ann, '/q guests 0', { replyTo }))[0].text).to.include('over');
    for (const command of ['/q paid Sam', '/q paid Sam 5'])
      expect((await say(teacher, command))[0].text).to.include('send /q paid Ann €5.00');
    for (const command of ['guests Bob 0', 'guests Ann: Олег, Zoe', 'прибери Олега'])
      await say(teacher, `/q ${command}`, { replyTo });
    expect(billRows(replyTo)).to.eql(['▫️ Ann +1 (Zoe) · €10.00', '▫️ Bob · €5.00']);
    await say(teacher, '/q add Bob +2', { replyTo });
    expect(billRows(replyTo)[1]).to.equal('▫️ Bob +2 · €15.00');
  });

  it('stays plain text', async () => {
    const { post, react, say, ann } = await scene(game('guests: 2'));
    await react(post, '👍', ann);
    await say(ann, '/q guests "@joe) ⬅️ 📩", a.com');
    expect(rows(post)).to.eql(['Ann +2 (＠joe, a․com)']);
    expect((await say(ann, '/q guests Sam, Tom and Zoe'))[0].text).to.include('2');
  });

  it('is in the teams, the bill and the exports, until it is forgotten', async () => {
    const { bot, group, post, react, say, teacher, ann, bob, cat } = await scene(
      game('guests: 2', 'cost: 5 EUR each').replace('21:00', '09:05').replace('1 hour', '5 min'),
    );
    await react(post, '👍', ann, bob, cat);
    await say(ann, '/q guests Sam, Tom');
    await react((await say(bob, '/q with Cat'))[0], '👍', cat);
    expect((await say(teacher, '/q teams'))[0].text).to.include('• Ann +2 (Sam, Tom)');
    await bot.until('2027-01-04T09:12');
    const bill = billsIn(group)[0];
    expect(billRows(bill)).to.eql([
      '▫️ Ann +2 (Sam, Tom) · €15.00',
      '▫️ Bob · €5.00',
      '▫️ Cat · €5.00',
    ]);
    const exported = async (as) => as(await bot.store.occurrences({}), {}, bot.clock.now());
    const [head, ...lines] = (await exported(toCsv)).trim().split('\r\n');
    expect(head).to.match(/,needs,guest_names,together_with\b/);
    expect(lines[0]).to.match(/,"Sam, Tom",/);
    expect(JSON.parse(await exported(toJson)).lists[0].people.slice(1)).to.containSubset([
      { name: 'Bob', place: 2, togetherWith: ['Cat'] },
      { name: 'Cat', place: 2, togetherWith: ['Bob'] },
    ]);

    await bot.engine.forget('sam');
    await bot.pass(MINUTE);
    expect(billRows(bill)[0]).to.equal('▫️ Ann +2 (Tom, …) · €15.00');
    expect(JSON.stringify([await exported(toJson), await bot.store.bills()])).not.to.include('Sam');
  });
});
