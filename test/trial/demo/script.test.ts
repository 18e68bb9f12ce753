import { readFileSync } from 'node:fs';
import { expect } from 'chai';
import { EXAMPLES } from '../../../src/trial/demo/examples.js';
import { exampleScript, ownScript } from '../../../src/trial/demo/script.js';

const NOW = Date.parse('2027-01-04T09:00:00Z');
const zoned = (text) =>
  text.includes('timezone')
    ? text
    : text.replace(/^\{?/, (brace) => (brace ? '{"timezone":"UTC",' : 'timezone: UTC\n'));
const scriptOf = (...lines) => ownScript('c.txt', Buffer.from(zoned(lines.join('\n'))), NOW);
const firstPostOf = async (...lines) =>
  new Date((await scriptOf(...lines)).firstPost).toISOString().slice(0, 16);

describe("the demo's script", () => {
  it('goes to the earliest post of any event', async () => {
    const events = ['event: A', 'when: every Fri 18:00', 'event: B', 'when: every Sun 10:00'];
    expect(await firstPostOf(...events)).to.equal('2027-01-07T18:00');
    expect(await firstPostOf(...events, 'opens: 5 days')).to.equal('2027-01-05T10:00');
  });

  it('stays in the present if a post is due already', async () => {
    expect(await firstPostOf('event: A', 'when: every Mon 18:00')).to.equal('2027-01-04T09:00');
  });

  it('passes over an occurrence that has started, which would not be posted', async () => {
    expect(await firstPostOf('event: A', 'when: every Mon 8:00')).to.equal('2027-01-10T08:00');
  });

  it('pins the config before a start that has no offset', async () => {
    const script = await scriptOf('{"events":[{"name":"A","initial_date":"01-03-2027 12:00"}]}');
    expect(script.firstPost).to.equal(Date.parse('2027-03-01T12:00Z')).and.be.above(script.begins);
  });

  it('has no first post if every date is past, or beyond the dates that Telegram can hold', async () => {
    for (const year of [2020, 2090]) {
      expect(await scriptOf('event: A', `when: ${year}-01-01 10:00`)).to.include({
        begins: NOW,
        firstPost: undefined,
      });
    }
  });

  it('gives each group of `also in` one stand-in', async () => {
    const { partners } = await scriptOf(
      'event: A',
      'when: every day 9:00',
      'also in: @Other, https://t.me/other, Chess club, -1001234567890',
    );
    expect(partners.map(({ title }) => title)).to.eql(['@other', 'Chess club']);
  });

  it('reads UTF-16 as it reads UTF-8', async () => {
    const text = readFileSync(new URL('../../../examples/formulas.json', import.meta.url), 'utf8');
    const wide = await ownScript('c.txt', Buffer.from(`\ufeff${text}`, 'utf16le'), NOW);
    expect(wide).to.eql(await scriptOf(text));
    expect(wide.host.config).to.include('Семінар');
  });

  it('has a valid config and a first post for every example', async () => {
    for (const example of EXAMPLES) {
      expect((await exampleScript(example, NOW)).firstPost, example.name).to.be.above(NOW);
    }
  });

  it('opens the first example on a Monday, whatever the day', async () => {
    for (let days = 0; days < 370; days += 23) {
      const { firstPost } = await exampleScript(EXAMPLES[0], NOW + days * 86_400_000);
      expect(new Date(firstPost).getUTCDay()).to.equal(1);
    }
  });
});
