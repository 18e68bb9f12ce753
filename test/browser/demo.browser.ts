import { readFileSync } from 'node:fs';
import { expect } from 'chai';
import { launch } from '../trial/demo/support.js';
import { launchBrowser, SCREENS, visit } from './support.js';

const { desktop, laptop, phone, narrow } = SCREENS;

describe('the demo in a browser', function () {
  this.timeout(180_000);
  let browser, demo;
  const visitors = [];

  before(async () => {
    demo = launch(['demo']);
    [browser] = await Promise.all([launchBrowser(), demo.ready()]);
  });
  after(() => Promise.all([browser?.close(), demo.close()]));
  afterEach(async () => {
    const left = visitors.splice(0);
    await Promise.all(left.map(({ page }) => page.close()));
    expect(left.flatMap(({ complaints }) => complaints)).to.eql([]);
  });

  async function open(screen, { url } = demo) {
    visitors.push(await visit(browser, url, screen));
    return visitors.at(-1);
  }

  /** The tests share one demo. An example goes on from where the test before left it. */
  async function openExample(name, screen) {
    const you = await open(screen);
    if ((await demo.view()).example !== name) await you.play(name);
    await you.sees(/3\. .*Emil/);
    return you;
  }

  /** What a stranger must see without scrolling. */
  async function checkFirstSight(you, title) {
    const parts = [
      ['h1', 'demo'],
      ['#intro p', 'Telegram'],
      ['#people h2', 'You are'],
      ['#skip'],
      ['.post .text', title],
      ['.post .text', 'Bohdan'],
      ['.post .reaction'],
      ['.invitation'],
      ['#send'],
    ];
    for (const part of parts) expect(await you.inSight(...part), part.join(': ')).to.equal(true);
    expect(await you.overflows()).to.equal(false);
  }

  for (const [name, screen] of Object.entries({ phone, narrow, laptop })) {
    const { width, height } = screen.viewport;
    it(`says what it is, and shows the list and the whole picker, at ${width}×${height}`, async () => {
      const you = await openExample('Lab', screen);
      await you.shoot(name);
      await checkFirstSight(you, 'Office hours');
      await you.press('React', you.post('Office hours'));
      const choices = you.page.locator('#picker button');
      expect((await choices.allTextContents()).slice(0, 3)).to.eql(['👍', '😴', '👌']);
      const edges = await choices.evaluateAll((all) =>
        all.map((one) => one.getBoundingClientRect()).flatMap(({ left, right }) => [left, right]),
      );
      const picker = await you.page.locator('#picker').boundingBox();
      expect(Math.min(...edges)).to.be.at.least(Math.max(0, picker.x));
      expect(Math.max(...edges)).to.be.at.most(Math.min(width, picker.x + picker.width));
    });
  }

  it('keeps what was played, who you are, a config being written, and the focus', async () => {
    const you = await openExample('Lab', desktop);
    const { page, press, config } = you;
    await you.shoot('desktop');
    const { scene } = await demo.view();
    const posts = [];
    page.on('request', (request) => request.method() === 'POST' && posts.push(request.url()));
    await press('Lab', page.locator('#examples'));

    await press('Pinned config');
    await config.fill('half a thought');
    await page.keyboard.press('Escape');
    await press('Pinned config');
    expect(await config.inputValue()).to.equal('half a thought');
    await press('Cancel');
    await press('Pinned config');
    expect(await config.inputValue()).to.include('Office hours');
    await press('Cancel');
    expect(posts).to.eql([]);

    await you.become('Farah');
    await page.reload();
    await page.getByPlaceholder('Message as Farah').waitFor();
    const queue = you.post('Office hours');
    await you.pickReaction(queue, '🔥');
    await queue.locator('[aria-label=React]:focus').waitFor();
    expect((await demo.view()).scene).to.equal(scene);
  });

  it('answers a mistake with a draft that can be copied into the pin', async () => {
    const { page, press, sees, editConfig, config } = await openExample('Lab', phone);
    await press('Misspell the pin');
    await sees(/Line 7.*capasity.*capacity/);
    await press('Copy into the pin');
    await sees('The config is fine again');
    expect(await page.getByRole('button', { name: 'Copy into the pin' }).count()).to.equal(0);

    await editConfig((text) => text.replace('Tuesday 15:00', 'Tuesday'));
    await page.locator('.message:last-child .as-pre').click();
    await page.keyboard.type('15:00');
    expect(await config.inputValue()).to.include('when: every Tuesday 15:00\n');
    await press('Save');
    await page.locator('.message:last-child', { hasText: 'fine again' }).waitFor();
  });

  it('runs a shared queue from the first tap to the next post', async () => {
    const you = await openExample('Lab', desktop);
    const { page, press, sees, tap, become, skipTo } = you;
    const queue = you.post('Office hours');
    await tap(queue, '👍');
    await sees(/5\. .*Dana/);
    await become('Farah');
    await tap(queue, '👍');
    await sees(/Waiting\s+6\. .*Farah/);

    await press('Física Madrid');
    await sees(/Martes.*16:00[^]*6\. .*Farah/);
    expect(await page.locator('#messages').textContent()).not.to.match(/no quedan fechas/i);
    await press('Physics 101');

    await become('Bohdan');
    await tap(queue, '👍');
    await skipTo('no longer held');
    await page.locator('.as-mention', { hasText: 'Farah' }).waitFor();
    await skipTo('Reminder for Office hours', 'Office hours starts');
    await press('/q next');
    await sees(/🆗.*Chen Wei/);
    await press('Office hours has changed');
    expect((await queue.boundingBox()).y).to.be.above(0);
    await skipTo('Office hours ends');
    await sees('🏁');
    await skipTo('Football is posted');
    await you.post('Football').waitFor();
  });

  it('holds a poll, takes a command in reply, and gives a file', async () => {
    const you = await open({ ...desktop, colorScheme: 'dark' });
    const { page, press, sees, tap, become, pickReaction } = you;
    await press('/q poll');
    const poll = you.post('🗳 Pizza night');
    await pickReaction(poll, '🎉');
    await become('Chen');
    await tap(poll, '🎉');
    await pickReaction(poll, '⚡');
    await sees(/🎉.* 2 .*\s+Dana, Chen Wei\s+3\. ⚡.*\s+Chen Wei/);
    await you.shoot('poll-dark');
    await press('/q pick');
    await sees(/Pizza night[^]*1\. Dana[^]*2\. Chen Wei/);

    await become('Ann');
    await press('Reply', you.post(/Pizza night[^]*1\. Dana/));
    await you.send('/q add Grandpa Joe');
    await sees(/Pizza night[^]*3\. .*Grandpa Joe/);

    await press('/q calendar');
    const [download] = await Promise.all([
      page.waitForEvent('download'),
      page.locator('.file').click(),
    ]);
    expect(download.suggestedFilename()).to.match(/\.ics$/);
    expect(readFileSync(await download.path(), 'utf8')).to.include('SUMMARY:Pizza night');
  });

  it('shows the title, a name and the way to join even on the longest post', async () => {
    for (const [name, screen] of Object.entries({ phone, narrow, laptop })) {
      const you = await openExample('Club', screen);
      await you.shoot(`${name}-club`);
      await checkFirstSight(you, 'Five-a-side');
    }
  });

  it('names each moment of a club’s week, and leads to a bill that was paid ahead', async () => {
    const you = await openExample('Club', phone);
    const { page, press, sees, tap, become, skipTo } = you;
    const list = you.post('Five-a-side');
    expect(await page.locator('#commands').textContent()).not.to.include('Pizza');
    for (const [index, name] of ['Dana', 'Farah', 'Lucía'].entries()) {
      await become(name);
      await tap(list, '👍');
      await sees(`${index + 4}. ${name}`);
      expect(await you.inSight(list.locator('.text'), name), name).to.equal(true);
    }
    await press('/q paid Bohdan 50');
    await sees('£50.00 in credit');
    await skipTo('Places in Five-a-side open to everyone');
    await sees('You got a place');
    await become('Emil');
    await tap(list, '👍');
    await skipTo('no longer held', 'The time to decline');
    await you.isDue('An offer in Five-a-side runs out');
    await you.shoot('phone-offer');
    await press('👍 as Lucía');
    await sees('5 of 5 places');
    await skipTo('declared on or called off', 'becomes late');
    await skipTo('Five-a-side starts', 'Five-a-side ends');
    await sees(/Bohdan · £13.00 · from credit/);
    await press('/q owed');
    await sees(/Still to pay[^]*Dana: £13.00[^]*Paid ahead\s+Bohdan: £37.00/);
  });

  it('gets the debts and a list back after the disk is destroyed, and posts nothing twice', async () => {
    const you = await open(narrow);
    const { page, press, sees } = you;
    await you.skipTo('Five-a-side is posted');
    await sees('0 of 5 places');
    await press('/q add Sam');
    await sees(/1\. Sam/);
    const homes = demo.leftovers();
    const before = await page.locator('.message').count();

    await press('Saved Messages');
    await press('Destroy the disk');
    await page.getByText('The disk is gone').waitFor();
    await page.locator('#disk', { hasText: /1 sign-up, 1 bill.*Restored/ }).waitFor();
    await you.shoot('narrow-restored');
    expect(demo.leftovers()).not.to.have.members(homes);

    await press('Five-a-side club');
    await press('/q owed');
    await page.locator('.message:last-child', { hasText: 'Bohdan: £37.00' }).waitFor();
    await you.pickReaction(you.post('1. Sam'), '👍');
    await sees(/1\. Sam[^]*2\. Dana/);
    expect(await page.locator('.message').count()).to.equal(before + 2);
  });

  it('plays a semester: a brigade agrees with one tap, and is carried over', async () => {
    const you = await openExample('Semester', phone);
    const { press, sees, skipTo } = you;
    await sees('No answer (3)');
    await press('/q with Emil');
    await sees('Emil, would you go together');
    await you.shoot('phone-question');
    expect(await you.inSight('.answer')).to.equal(true);
    await press('👍 as Emil');
    await sees(/3\. Emil & Dana/);
    await skipTo('Reminder for Optics lab', 'Optics lab starts');
    await press('/q next');
    await sees('Chen Wei, it is your turn');
    await skipTo('Optics lab ends', 'Optics lab is posted');
    await sees(/Carried over[^]*1\. Chen Wei.*\s+2\. Emil & Dana/);
    await press('/q export table');
    await you.page.locator('.file', { hasText: '.csv' }).waitFor();
  });

  it('asks about a doubtful answer, and names nothing of a cancelled date', async () => {
    const you = await openExample('Football', laptop);
    const { press, sees } = you;
    const list = you.post('Five-a-side');
    expect(await list.locator('.reaction').allTextContents()).to.eql(['👍3']);
    expect(await list.locator('header').textContent()).to.equal('Oliveruns queuebot');
    await press('unless it rains');
    await press('👍 as Dana');
    await sees(/4\. Dana/);
    await press('+1 Tom');
    await sees(/Dana.*\+1 \(Tom\)/);
    await you.isDue('Reminder for Five-a-side');
    await you.become('Ann');
    await you.send('/q cancel');
    await you.isDue('Five-a-side is posted');
  });

  it('books a time, takes a role and runs two desks on a phone', async () => {
    const you = await openExample('Viva', phone);
    const { press, sees, post, send, play, become, pickReaction } = you;
    await press('Reply', post('Viva'));
    await send('15:30');
    await sees(/4\. 15:30 · Dana/);

    await play('Roles');
    await sees(/Field · 3 of 4/);
    await pickReaction(post('Futsal'), '🏆');
    await become('Farah');
    await you.tap(post('Futsal'), '🏆');
    await sees(/4\. Dana.*\s+Waiting\s+5\. Farah.* · ⏳ 🏆 Goalkeeper/);
    await you.shoot('phone-roles');

    await play('Desks');
    await become('Emil');
    await press('/q note work 3');
    await sees(/3\. Emil · 💬 work 3/);
    await you.skipTo('Lab defence starts');
    await become('Bohdan');
    await pickReaction(post('Lab defence'), '👌');
    await sees(/🆗 Bohdan[^]*Chen Wei.*⬅️\s+3\. Emil.*⬅️/);
    expect(await you.overflows()).to.equal(false);
  });

  it('edits a config that is pinned as a file, shows markup as text, and says when it has stopped', async () => {
    const text =
      'timezone: UTC\nevent: Chess\nwhen: every Fri 19:00\nreactions: join ❤️\ntopic: Games';
    const own = launch(['demo', '--config', 'club.txt'], { files: { 'club.txt': text } });
    try {
      const you = await open(phone, await own.ready());
      const { page, sees, send } = you;
      await you.tap(you.post('Chess'), '❤');
      await sees(/4\. Dana/);
      expect(await page.locator('#examples select').isVisible()).to.equal(false);
      await you.editConfig((old) => `${old}\ncapacity: 3`);
      await sees(/Waiting\s+4\. Dana/);

      const markup = `<img src=x onerror="alert(1)">${'w'.repeat(200)}`;
      await send(markup);
      await you.pickReaction(you.message(markup), '🔥');
      expect(await page.locator('#messages img').count()).to.equal(0);
      expect(await you.overflows()).to.equal(false);

      await send('x'.repeat(5000));
      await page.getByText('at most 4096 characters').waitFor();
      expect(await page.locator('#text').inputValue()).to.have.length(5000);
      await own.stop();
      await page.getByText('The demo has stopped').waitFor();
    } finally {
      await own.close();
    }
  });
});
