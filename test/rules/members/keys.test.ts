import { expect } from 'chai';
import { understood } from '../../../src/render/understood.js';
import { accepted, codes, eventOf, plain, refused, told } from '../../config/read.js';

const config = (...lines) => plain('when: every Mon 12:00', ...lines);
const read = (...lines) => eventOf(config(...lines)).settings;

describe('the key members', () => {
  for (const [typed, named, everyone = false] of [
    ['members: @ann, @Bob, Cat Li', ['@ann', '@bob', 'Cat Li']],
    [
      'members: @ann @bob and Cat Li (@cat); Ann-Marie O’Neil',
      ['@ann', '@bob', '@cat', 'Ann-Marie O’Neil'],
    ],
    ['members:\n1. Cat Li\n2. Іван І. Коваль\n3. t.me/bob', ['Cat Li', 'Іван І. Коваль', '@bob']],
    ['members: @ann\nmembers: Bob, @ann', ['@ann', 'Bob']],
    ['members: everyone', [], true],
    ['members: Everybody, except @teacher and Cat Li', ['@teacher', 'Cat Li'], true],
    ['учасники: усі крім @teacher', ['@teacher'], true],
    ['mitglieder: alle', [], true],
  ]) {
    it(`reads ${JSON.stringify(typed)}`, () => {
      expect(read(typed).members).to.eql({ everyone, named });
    });
  }

  it('takes a number for places', () => {
    for (const typed of ['members: 14', 'members: max 14', 'members: 14 people', 'max members: 14'])
      expect(read(typed), typed).to.include({ capacity: 14 }).and.not.have.property('members');
  });

  it('refuses anything else with the line and an example', () => {
    for (const value of [
      '@ann, +14',
      'Ann @bob',
      'everyone, Bob',
      'Ann except Bob',
      'everyone except',
      'please bring your own coat and a pen',
    ]) {
      const errors = refused(config(`members: ${value}`));
      expect(codes(errors), value).to.eql(['4 bad-value']);
      expect(told(errors)[0]).to.include('members: @ann, @bob, Cat Li');
    }
    const crowd = Array.from({ length: 201 }, (_, at) => `@u${at}`).join(' ');
    expect(codes(refused(config(`members: ${crowd}`)))).to.eql(['4 too-many-members']);
  });

  it('is read from JSON, and said back with no mention', () => {
    const event = eventOf({
      events: [
        { name: 'E', when: 'every Mon 12:00', members: ['@ann', 'Cat Li'], 'carry over': true },
      ],
    });
    expect(understood(event, 'en')).to.include.members([
      'Members: ＠ann, Cat Li',
      'Whoever gets no turn or place goes first next time',
    ]);
  });
});

describe('the key carry over', () => {
  it('is yes or no, and warns where nobody can be left over', () => {
    expect(read('carry over: yes').carryOver).to.equal(true);
    expect(read('carry over: no')).to.not.have.property('carryOver');
    expect(codes(refused(config('carry over: twice')))).to.eql(['4 bad-choice']);
    const { warnings } = accepted(config('carry over: yes', 'kind: attendance'));
    expect(codes(warnings)).to.eql(['4 idle-without']);
  });
});
