import { expect } from 'chai';
import { outcomeOf } from './as-typed.js';
import { codes } from './read.js';

const poster = (text) => outcomeOf(`#queue\n${text.replaceAll('|', '\n')}`);
const config = (line) => poster(`timezone: Kyiv|event: E|when: Tue 14:00|${line}`);

describe('the draft of a poster', () => {
  for (const [text, expected] of [
    ['Footy|Thursdays 7pm|£5 each, pay Olga', { kind: 'attendance', pay: 'Olga' }],
    ['Footy|Thursdays 7pm|type: football', { kind: 'attendance' }],
    ['Footy|Thursdays 7pm|No game on 14 January (exam week)', { kind: 'attendance' }],
    ['Footy|Thursdays 7pm|£5 each to Olga', { description: '£5 each to Olga' }],
    ['Footy|Thursdays 7pm|Pay Olga by Friday', { description: 'Pay Olga by Friday' }],
    [
      'Pádel|Jueves 19:00|5€ por persona, Bizum a Olga',
      { kind: 'attendance', pay: 'Bizum a Olga' },
    ],
    ['Футбол|щочетверга 19:00|150 грн, оплата Олі', { kind: 'attendance', pay: 'Олі' }],
    ['Lab schedule|Group A Mon 10:00|Group B Tue 12:00', { kind: 'queue' }],
    ['Sprechstunde|Dienstags 14 Uhr', { kind: 'queue' }],
    ['Karaoke|Fridays 8pm|We take turns', { kind: 'queue' }],
    ['Ricevimento|Giovedì ore 15', { kind: 'queue' }],
    ['Защита курсовых|по средам 14:00', { kind: 'queue' }],
  ] as const) {
    it(`reads ${text}`, () => expect(poster(text).drafted).to.deep.include(expected));
  }

  it('takes its money from the zone that it names', () => {
    for (const text of [
      'Hockey|Thursdays 7pm Toronto time|$10 each',
      'Hockey|Thursdays 7pm|All times are Toronto time|Entry 10',
      'event: Hockey|when: Thursdays 7pm Toronto time|$10 each',
    ])
      expect(poster(text).drafted.cost.currency, text).to.equal('CAD');
  });

  it('comes with one question, and none about its lines', () => {
    for (const text of [
      'Волейбол|щовівторка|19:00|👥 до 20 людей',
      'Yoga|Tuesday|Time: 7pm|Price: £5',
    ])
      expect(codes(poster(text).told), text).to.eql(['1 no-events']);
  });
});

describe('a line of a config', () => {
  const members = { everyone: true, named: ['@prof'] };

  for (const [line, code, expected] of [
    ['Memebers: everyone but @prof', 'unknown-key', { members }],
    ['Учасникі: всі без @prof', 'unknown-key', { members }],
    ['Paymnet: Revolut', 'unknown-key', { pay: 'Revolut' }],
    ['Guets: yes', 'unknown-key', { guests: 1 }],
    ['По 10 хв на людину', 'unclear-line', { slot_minutes: 10 }],
    ['👥 до 20 людей', 'unclear-line', { capacity: 20 }],
    ['по 3 задачі', 'unclear-line', { description: 'по 3 задачі' }],
    ...[
      'Those who miss their turn go first next week',
      'хто не встиг переноситься на наступний раз',
      'Кто не успел, идёт первым в следующий раз',
      'Wer nicht drankommt, ist nächstes Mal zuerst dran',
      'Quien se quede sin turno va primero la próxima vez',
      'Chi non fa in tempo passa per primo la prossima volta',
    ].map((line) => [line, 'unclear-line', { carryOver: true }] as const),
  ] as const) {
    it(`is asked about and drafted: ${line}`, () => {
      const { told, drafted } = config(line);
      expect(codes(told)).to.eql([`5 ${code}`]);
      expect(drafted).to.deep.include(expected);
    });
  }

  it('stays a remark if it is only like a key or a rule', () => {
    for (const line of ['Mentors: Ann', 'хто не встиг, не переноситься'])
      expect(config(line).read?.description).to.equal(line);
  });

  it('can say "everyone except" in other words', () => {
    for (const words of [
      'everyone apart from',
      'all, but not',
      'всі за винятком',
      'все за исключением',
      'alle bis auf',
      'todos sin',
      'tutti a parte',
    ])
      expect(config(`members: ${words} @prof`).read?.members, words).to.eql(members);
  });

  it('has a spoken time quoted as it was typed', () => {
    for (const time of ['halb 8', 'halb 8 bis 9', 'half past seven'])
      expect(config(`when: Thursday ${time.replace('half', 'at half')}`).told[0].value).to.equal(
        time,
      );
  });
});
