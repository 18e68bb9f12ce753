import { expect } from 'chai';
import { up } from '../../migrations/008-understood-configs.js';
import { parseConfig as formerly } from '../../migrations/008/reader.min.js';
import { hashOf } from '../../src/engine/state/hash.js';
import { configOf } from '../../src/engine/state/lookup.js';
import { connect } from '../../src/store/database.js';
import { MINUTE } from '../../src/time.js';
import { take } from '../config/read.js';
import { LAB, useScenes } from '../support/scene.js';
import { editRows, upgraded } from './upgraded.js';

const NOW = Date.parse('2027-01-04T09:05:00Z');
const TEXTS = [
  '#queue\nevent: No zone\nwhen: every second Tuesday at 8\nprice: 5 EUR\nno class: 9 March',
  '#queue\ntimezone: Toronto\nevent: Night\nwhen: Sat 22:00 - Sun 06:00\ncost: $10 each',
  '#queue\ntimezone: Kyiv\nevent: Season\nwhen: Mon 19:00\nfrom: 16 August\nuntil: 27 August\ncost: по 40 грн',
  '#queue\ntimezone: Berlin\nevent: Room\nwhen: Mi 13:15 (Hörsaal T02)\nBetreuer: 2\nopens: Friday 10:00\nrole: A, 2\nrole: B',
  JSON.stringify({
    timezone: 'Europe/Kyiv',
    events: [
      {
        name: 'Formula',
        initial_date: '07-09-2026 14:00:00 +0300',
        periodicity: { days: 'where(t % 2 == 0, 3, 4)', hours: 1 },
        offset: { hours: '2 + t % 3' },
        capacty: 3,
      },
    ],
  }),
];

describe('migration 008', () => {
  const meaningOf = ({ events }) =>
    events.map((event) => [event.key, event.settings, take(event, NOW, 5)]);

  for (const text of TEXTS) {
    it(`keeps what the released reader made of ${JSON.stringify(text.slice(0, 60))}`, async () => {
      const configs = ({ accepted }) => {
        Object.assign(accepted.source, { text, edition: 2 });
        accepted.acceptedAt = NOW;
      };
      const state = await upgraded(3, { configs });
      const [groupId] = Object.keys(state.configs);
      const was = formerly(text, { now: NOW }).config;
      expect(meaningOf(configOf(state, groupId))).to.eql(meaningOf(was));
    });
  }

  describe('in a running group', () => {
    const scene = useScenes();

    it('neither refuses nor answers an unchanged pin that today would be asked about', async () => {
      const text = '#queue\nevent: Lab\nwhen: every Mon 12:00\nprice: 5 EUR\nno class: 9 March';
      const { bot, group, config, edit } = await scene(LAB);
      await bot.kill();
      config.edit(text);
      const db = connect(bot.path);
      await editRows(db, {
        configs({ accepted, seen }) {
          delete accepted.understood;
          accepted.source = { text, newEmoji: [], firstSeen: {}, version: hashOf(text) };
          // The group's reactions have changed since, so the pin is looked at again.
          for (const pin of Object.values(seen))
            Object.assign(pin, { version: hashOf(text), rules: 'other' });
        },
      });
      await up(db).finally(() => db.destroy());
      const sent = group.messages.length;
      await bot.start(MINUTE);
      expect(bot.engine.status().groups[0].config).to.equal('active');
      expect(group.messages).to.have.length(sent);

      await edit(`${text}\nwhere: Room 4`);
      const [{ settings }] = configOf(await bot.store.load(), group.id).events;
      expect(settings).to.not.have.property('where');
      expect(settings.cost).to.include({ amount: 500, each: true });
    });
  });
});
