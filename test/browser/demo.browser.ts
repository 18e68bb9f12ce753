import { readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { expect } from 'chai';
import { launch } from '../trial/demo/support.js';
import { launchBrowser } from './support.js';

const DESKTOP = { viewport: { width: 1100, height: 742 } };
const PHONE = {
  viewport: { width: 375, height: 720 },
  hasTouch: true,
  isMobile: true,
  deviceScaleFactor: 2,
};

describe('the demo in a browser', function () {
  this.timeout(90_000);
  let browser, demo, page, complaints;

  before(async () => (browser = await launchBrowser()));
  after(() => browser?.close());
  afterEach(async () => {
    await page?.context().close();
    await demo?.close();
  });

  async function open(device, args = [], options = {}) {
    demo = launch(['demo', ...args], options);
    await demo.ready();
    page = await (await browser.newContext({ ...device, reducedMotion: 'reduce' })).newPage();
    page.setDefaultTimeout(15_000);
    complaints = [];
    page.on('pageerror', (error) => complaints.push(error.message));
    page.on(
      'console',
      (line) => /Content Security/i.test(line.text()) && complaints.push(line.text()),
    );
    page.on(
      'request',
      (request) => request.url().startsWith(demo.url) || complaints.push(request.url()),
    );
    await page.goto(demo.url);
  }

  const shoot = (name) =>
    page.screenshot({
      path: fileURLToPath(new URL(`../../screenshots/${name}.png`, import.meta.url)),
    });
  const message = (text) =>
    page.locator('.message', { has: page.locator('.text', { hasText: text }) }).last();
  const sees = (text) => message(text).waitFor();
  const post = (text) => page.locator('.post', { hasText: text }).last();
  const tap = (on, emoji) => on.locator('.reaction', { hasText: emoji }).click();
  const press = (name, within = page) => within.getByRole('button', { name }).click();
  async function pickReaction(on, emoji) {
    await press('React', on);
    await press(new RegExp(`^${emoji}`), page.locator('#picker'));
    await on.locator('.reaction[aria-pressed=true]', { hasText: emoji }).waitFor();
  }
  const become = (name) => press(name, page.locator('#people'));
  const skipTo = (what) => page.locator('#skip[aria-disabled=false]', { hasText: what }).click();
  const overflows = () =>
    page.evaluate(
      () =>
        document.documentElement.scrollWidth > innerWidth ||
        document.documentElement.scrollHeight > innerHeight,
    );

  async function send(text) {
    await page.getByRole('textbox', { name: 'Message' }).fill(text);
    await press('Send');
  }

  async function editConfig(change) {
    await press('Pinned config');
    const box = page.getByRole('textbox', { name: 'Config' });
    await box.fill(change(await box.inputValue()));
    await shoot('editor');
    await press('Save');
  }

  it('runs a shared queue from the first tap to the next post', async () => {
    await open(DESKTOP);
    await sees(/4\. .*Lucía/);
    await shoot('desktop');
    const queue = post('Office hours');
    await tap(queue, '👍');
    await sees(/5\. .*Dana/);
    await become('Farah');
    await tap(queue, '👍');
    await sees(/Waiting\s+6\. .*Farah/);

    await press('Física Madrid');
    await sees(/Martes.*16:00[^]*6\. .*Farah/);
    await shoot('shared');
    await press('Physics 101');

    await become('Bohdan');
    await tap(queue, '👍');
    await skipTo('60-second hold');
    await page.locator('.as-mention', { hasText: 'Farah' }).waitFor();
    await skipTo('Reminder for Office hours');
    await skipTo('Office hours starts');
    await press('/q next');
    await sees(/🆗.*Chen Wei/);
    await shoot('turns');
    await press('Office hours has changed');
    expect((await queue.boundingBox()).y).to.be.above(0);
    await skipTo('Office hours ends');
    await sees('🏁');
    await skipTo('Football is posted');
    await post('Football').waitFor();
    expect(complaints).to.eql([]);
  });

  it('holds a poll, takes a command in reply, and gives a file', async () => {
    await open({ ...DESKTOP, colorScheme: 'dark' });
    await press('/q poll');
    const poll = post('🗳 Pizza night');
    await pickReaction(poll, '🔥');
    await pickReaction(poll, '🎉');
    await become('Chen');
    await tap(poll, '🎉');
    await pickReaction(poll, '⚡');
    await sees(/🎉.* 2 .*\s+Dana, Chen Wei\s+3\. ⚡.*\s+Chen Wei/);
    await shoot('poll-dark');
    await press('/q pick');
    await sees(/Pizza night[^]*1\. Dana[^]*2\. Chen Wei/);

    await become('Ann');
    await press('Reply', post('Office hours'));
    await send('/q add Grandpa Joe');
    await sees(/Office hours[^]*5\. .*Grandpa Joe/);

    await press('/q calendar');
    const [download] = await Promise.all([
      page.waitForEvent('download'),
      page.locator('.file').click(),
    ]);
    expect(download.suggestedFilename()).to.match(/\.ics$/);
    expect(readFileSync(await download.path(), 'utf8')).to.include('SUMMARY:Pizza night');
    await shoot('file-dark');
    expect(complaints).to.eql([]);
  });

  it('fits a phone, answers a broken config, and shows markup as text', async () => {
    await open(PHONE);
    await sees(/4\. .*Lucía/);
    await shoot('phone');
    expect(await overflows()).to.equal(false);

    await editConfig((text) => text.replace('capacity: 5', 'capasity: 2'));
    await sees(/Line 7.*capasity.*capacity/);
    await editConfig((text) => text.replace('capasity', 'capacity'));
    await sees('2 of 2 places');

    const markup = `<img src=x onerror="alert(1)">${'w'.repeat(200)}`;
    await send(markup);
    await press('React', message(markup));
    await shoot('picker');
    await press(/^🔥/, page.locator('#picker'));
    await message(markup).locator('.reaction[aria-pressed=true]').waitFor();
    expect(await page.locator('#messages img').count()).to.equal(0);
    expect(await overflows()).to.equal(false);
    await page.emulateMedia({ colorScheme: 'dark' });
    await shoot('phone-dark');

    await send('x'.repeat(5000));
    await page.getByText('at most 4096 characters').waitFor();
    expect(await page.locator('#text').inputValue()).to.have.length(5000);
    await demo.stop();
    await page.getByText('The demo has stopped').waitFor();
    expect(complaints).to.eql([]);
  });

  it('offers the examples on a phone, says who Olive is, and shows only reactions that were given', async () => {
    await open(PHONE);
    await page.getByText('runs queuebot on her own account').waitFor();
    await press('Football', page.locator('#examples'));
    await sees(/Five-a-side[^]*3\. Emil/);
    const list = post('Five-a-side');
    expect(await list.locator('.reaction').allTextContents()).to.eql(['👍3']);
    expect(await list.locator('header').textContent()).to.equal('Oliveadmin');
    await shoot('phone-football');
    await pickReaction(list, '🤔');
    await sees(/Five-a-side[^]*Dana/);
    expect(await overflows()).to.equal(false);
    expect(complaints).to.eql([]);
  });

  it('books a time, takes a role and runs two desks on a phone', async () => {
    await open(PHONE, ['--example', 'viva']);
    await sees(/3\. 14:30 · Emil/);
    await press('Reply', post('Viva'));
    await send('15:30');
    await sees(/4\. 15:30 · Dana/);
    await shoot('phone-viva');

    await press('Roles', page.locator('#examples'));
    await sees(/Field · 3 of 4/);
    await pickReaction(post('Futsal'), '🏆');
    await become('Farah');
    await tap(post('Futsal'), '🏆');
    await sees(/4\. Dana.*\s+Waiting\s+5\. Farah.* · ⏳ 🏆 Goalkeeper/);
    await shoot('phone-roles');

    await press('Desks', page.locator('#examples'));
    await sees(/Lab defence[^]*3\. Emil/);
    await become('Emil');
    await send('/q note work 3');
    await sees(/3\. Emil · 💬 work 3/);
    await skipTo('Lab defence starts');
    await become('Bohdan');
    await pickReaction(post('Lab defence'), '👌');
    await sees(/🆗 Bohdan[^]*Chen Wei.*⬅️\s+3\. Emil.*⬅️/);
    await shoot('phone-desks');
    expect(await overflows()).to.equal(false);
    expect(complaints).to.eql([]);
  });

  it('edits a config that had to be pinned as a file', async () => {
    const files = {
      'club.txt': 'event: Chess\nwhen: every Fri 19:00\nreactions: join ❤️\ntopic: Games',
    };
    await open(DESKTOP, ['--config', 'club.txt'], { files });
    await tap(post('Chess'), '❤');
    await sees(/4\. Dana/);
    expect(await page.locator('#examples').isVisible()).to.equal(false);
    await editConfig((text) => `${text}\ncapacity: 3`);
    await sees(/Waiting\s+4\. Dana/);
    await shoot('own-config');
    expect(complaints).to.eql([]);
  });
});
