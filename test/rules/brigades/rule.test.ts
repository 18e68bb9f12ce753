import { expect } from 'chai';
import fc from 'fast-check';
import { applyActs } from '../../../src/list/answers/apply-acts.js';
import * as decide from '../../../src/list/organizer-edits.js';
import { newOccurrence } from '../../../src/list/phases.js';
import { hadTurn, listed, seatsTaken } from '../../../src/list/rows.js';
import { byRow } from '../../../src/list/shared-rows.js';
import { advance } from '../../../src/list/timeline/advance.js';
import { linesOf } from '../../../src/render/rows.js';
import { parted, united } from '../../../src/rules/brigades/brigade.js';
import { announceOffers, awaitsTelling } from '../../../src/rules/offers/offers.js';
import { HOUR, MINUTE } from '../../../src/time.js';
import { check, SETTINGS, TIMING } from '../../list/support.js';
import { seeded } from '../../support/seeded.js';

/** A list whose people are letters. Every step takes two minutes, so a leaver's place is soon given away. */
function listOf(people, settings = {}, seed = 1) {
  const random = seeded(seed);
  let now = 0;
  const it = {
    occurrence: newOccurrence({ ...SETTINGS, ...settings }, TIMING, 0),
    notices: [],
    of: (id) => listed(it.occurrence.list, id),
    step(list = it.occurrence.list, wait = 2 * MINUTE) {
      now += wait;
      const moment = { now, checkedAt: now, since: now, past: [], random };
      return Object.assign(it, advance({ ...it.occurrence, list }, moment));
    },
    tap(ids, meaning, wait = 2 * MINUTE) {
      const acts = [...ids].map((id) => ({ person: { id, name: id }, meaning, date: now }));
      return it.step(applyActs(it.occurrence.list, acts, { now, closesAt: Infinity }), wait);
    },
    unite: (ids) => it.step(united(it.occurrence, [...ids].map(it.of))),
    part: (id) => it.step(parted(it.occurrence, it.of(id))),
    edit: (change, ...ids) => it.step(change(it.occurrence.list, ...ids.map(it.of))),
    start: () => it.step(undefined, HOUR),
    shown: () =>
      linesOf(it.occurrence, { language: 'en', timezone: 'UTC' })
        .map(({ text, section }) => (section ? '~' : '') + text.replace(/^\d+\. | /g, ''))
        .join(' '),
  };
  return it.tap(people, 'join');
}

describe('a brigade', () => {
  it('lets others pass as one, until any of it is back or the one who asked has left', () => {
    const list = listOf('ABC').unite('AB');
    expect(list.tap('A', 'skip').shown()).to.equal('⬇️A&B C⬅️');
    expect(list.tap('B', 'join').shown()).to.equal('A&B⬅️ C');
    expect(list.tap('A', 'skip').tap('A').shown()).to.equal('B⬅️ C');
  });

  it('ends its turn as one, and gets it back as one, but for a member who is absent', () => {
    const list = listOf('ABCD').unite('ABC').start();
    list.edit((all, entry) => decide.withStatus(all, entry, 'absent'), 'B');
    expect(list.tap('C', 'done', 1000).shown()).to.equal('🚫B 🆗A&C D⬅️');
    expect(list.tap('C', 'join').shown()).to.equal('🚫B A&C⬅️ D');
    list.edit((all, entry) => decide.withStatus(all, entry, 'done'), 'A');
    list.edit((all, entry) => decide.giveTurnBack(all, entry, 1), 'A');
    expect(list.notices.map(({ personId }) => personId)).to.eql(['A', 'C']);
    expect(list.tap('A', 'done').tap('C', 'join').shown()).to.equal('🚫B 🆗A&C D⬅️ C');
  });

  it('takes one desk', () => {
    expect(listOf('ABCD', { desks: 2 }).unite('AB').start().shown()).to.equal('A&B⬅️ C⬅️ D');
  });

  it('waits until all of it fits, and is passed by those who do', () => {
    const list = listOf('ABCDEF', { capacity: 3 }).unite('DE');
    expect(list.tap('A').shown()).to.equal('B⬅️ C F ~D&E');
    expect(list.tap('BC').shown()).to.equal('F⬅️ D&E');
  });

  it('costs no member their place, and gives none a place or a credit out of turn', () => {
    const list = listOf('ABCD', { capacity: 2 }).unite('AD');
    expect(list.shown()).to.equal('A·👥D⬅️ B ~C ~D·👥A');
    expect(list.tap('BC').shown()).to.equal('A&D⬅️');
    const other = listOf('AB', { capacity: 1 }).unite('AB').start().tap('A', 'done');
    expect(other.of('B').status).to.equal('in');
  });

  it('is offered its places together, and passes them on together', () => {
    const list = listOf('ABCDEF', { capacity: 2, confirm: 5 * MINUTE })
      .unite('CD')
      .unite('EF');
    const tell = () => {
      const { list: all } = list.occurrence;
      return list.step(announceOffers(all, all.entries.filter(awaitsTelling), 0));
    };
    list.tap('AB').step();
    expect(tell().shown()).to.equal('~C&D📩 ~E&F');
    list.step(undefined, 6 * MINUTE);
    expect(tell().shown()).to.equal('~E&F📩 ~C&D');
    expect(list.tap('EF', 'join').shown()).to.equal('E&F⬅️ ~C&D');
  });

  it('is moved and swapped as a row, and parting then puts nobody back', () => {
    const list = listOf('ABCDE').unite('CD');
    expect(list.edit(decide.move, 'A', 'C').shown()).to.equal('B⬅️ C&D A E');
    expect(list.edit(decide.move, 'D', 'E').shown()).to.equal('B⬅️ A E C&D');
    expect(list.edit(decide.swap, 'D', 'B').shown()).to.equal('C&D⬅️ A E B');
    expect(list.part('C').shown()).to.equal('D⬅️ A E B C');
  });

  it('has one lot in a draw, as good as any other', () => {
    const firsts = Array.from({ length: 300 }, (_, seed) => {
      const list = listOf('ABCDE', { order: 'random' }, seed).unite('ABC');
      return list.start().shown().startsWith('A&B&C');
    });
    expect(firsts.filter(Boolean).length).to.be.within(75, 125);
  });

  it('never overfills a list, and forms without passing anyone or taking a place away', () => {
    const id = fc.constantFrom(...'ABCDEFG');
    const meanings = [undefined, 'join', 'guest', 'skip', 'done', 'with', 'with', 'alone'];
    const steps = fc.array(fc.tuple(id, id, fc.constantFrom(...meanings)), { size: 'medium' });
    check(fc.integer({ min: 2, max: 8 }), steps, (capacity, script) => {
      const list = listOf('ABCDEF', { capacity });
      for (const [a, b, meaning] of script) {
        const before = list.occurrence.list.entries;
        if (meaning !== 'with' && meaning !== 'alone') list.tap(a, meaning);
        else if ([a, b].some((one) => !list.of(one) || hadTurn(list.of(one)))) continue;
        else if (meaning === 'alone') list.part(a);
        else {
          list.unite(a + b);
          const after = list.occurrence.list.entries;
          const at = (entries, ticket) => entries.findIndex((one) => one.ticket === ticket);
          const own = before.filter(({ person }) => [a, b].includes(person.id));
          for (const { ticket, seats } of before) {
            const { seats: has } = after[at(after, ticket)];
            expect(has).to.be.at.least(seats);
            if (own.some((one) => one.ticket === ticket) || has > seats) continue;
            for (const one of own.filter((it) => after[at(after, it.ticket)].seats === it.seats))
              if (at(before, ticket) < at(before, one.ticket))
                expect(at(after, ticket)).to.be.below(at(after, one.ticket));
          }
        }
        const { entries } = list.occurrence.list;
        expect(seatsTaken(entries)).to.be.at.most(capacity);
        expect(byRow(entries).flat()).to.eql(entries);
        expect(list.step().occurrence.list.entries).to.eql(entries);
      }
    });
  });
});
