import { expect } from 'chai';
import { DAY, SECOND } from '../../../src/time.js';
import { notified, postsIn, rows } from '../../support/chat.js';
import { LAB, useScenes } from '../../support/scene.js';

describe('a list', () => {
  const scene = useScenes();

  it('keeps names as text, and pings nobody with them', async () => {
    const { group, post, react, crowd } = await scene();
    const names = [
      '**a** __b__',
      '@teacher',
      '/q off',
      'see t.me/x',
      'a\n2. b',
      '\u202eevil',
      'x'.repeat(64),
      '🆗 Al ⬅️',
    ];
    await react(post, '👍', ...crowd(names.length, (index) => names[index]));
    expect(rows(post)).to.eql([
      '**a** __b__ ⬅️',
      '＠teacher',
      '∕q off',
      'see t․me∕x',
      'a 2. b',
      'evil',
      `${'x'.repeat(39)}…`,
      'Al',
    ]);
    expect(post.entities.map(({ type }) => type)).to.eql(['bold']);
    expect(notified(...group.sent)).to.eql([]);
  });

  it('shows every name at every moment while rows move to later pages and back', async () => {
    const { bot, world, group, post, edit, crowd } = await scene();
    const people = crowd(250, (index) => `${index} ${'N'.repeat(36)}`);
    for (const person of people) post.react(person, '👍');
    await bot.pass(15 * SECOND);
    const counts = [];
    const count = () => counts.push(new Set(rows(...postsIn(group))).size);
    world.faults.after(count, { method: 'editMessage', times: 100 });
    await edit(`${LAB}\ndescription: ${'Bring a coat. '.repeat(14)}`);
    await edit(LAB);
    expect(counts).to.eql(Array(2 * postsIn(group).length).fill(people.length));
  });

  it('counts the rows that find no room once it is over, and sends no page for them', async () => {
    const { bot, group, post, crowd } = await scene();
    await bot.kill();
    for (const person of crowd(150, (index) => `${index} ${'N'.repeat(36)}`))
      post.react(person, '👍');
    await bot.pass(1.5 * DAY);
    await bot.start();
    await bot.pass(60 * SECOND);
    expect(postsIn(group).filter(({ text }) => text.includes('📄'))).to.eql([]);
    expect(post.text).to.include('🏁');
    expect(post.text.split('\n').at(-1)).to.equal(`and ${150 - rows(post).length} more`);
  });

  it('goes on in further messages, where reactions count too', async () => {
    const { bot, group, post, react, crowd, ann } = await scene();
    const people = crowd(
      250,
      (index) => `${index} ${'N'.repeat(36)}`,
      (index) => ({ username: `user_${index}` }),
    );
    for (const person of people) post.react(person, '👍');
    await bot.pass(15 * SECOND);
    const pages = postsIn(group);
    expect(pages.length).to.be.above(2);
    expect(rows(...pages).map((row) => parseInt(row))).to.eql([...people.keys()]);
    expect(notified(...pages)).to.eql([]);

    await react(pages[1], '👍', ann);
    await react(pages[2], '😴', people[0]);
    expect(rows(...pages).at(-1)).to.equal('Ann');
    expect(rows(post)[0]).to.match(/^⬇️ 0 /);
    await react(pages[2], undefined, people[0]);
    await bot.pass(30 * SECOND);
    expect(rows(...pages)).to.have.length(250);
  });
});
