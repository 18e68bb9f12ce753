import { expect } from 'chai';
import { up } from '../../migrations/004-configs-and-problems.js';
import { parseConfig } from '../../migrations/008/reader.min.js';
import { up as storeMeanings } from '../../migrations/008-understood-configs.js';
import { statusOf } from '../../src/engine/owner/status.js';
import { hashOf } from '../../src/engine/state/hash.js';
import { configOf } from '../../src/engine/state/lookup.js';
import { connect } from '../../src/store/database.js';
import { MINUTE } from '../../src/time.js';
import { LAB, notesOf, useScenes } from '../support/scene.js';
import { editRows, upgraded } from './upgraded.js';

const GROUP = '-1002000000001';
const NOW = Date.parse('2027-01-04T09:05:00Z');

async function settingsAfter(format, source, warnings = []) {
  const configs = ({ accepted }) => {
    Object.assign(accepted.source, source);
    accepted.warned = warnings.map(hashOf);
  };
  const state = await upgraded(format, { configs });
  return configOf(state, GROUP).events.map(({ settings }) => settings);
}

const settingsOf = (text) => parseConfig(text).config.events.map(({ settings }) => settings);
const json = (keys) =>
  JSON.stringify({ events: [{ name: 'A', when: 'every Mon 12:00', ...keys }] });

describe('migration 004', () => {
  for (const format of [1, 2]) {
    describe(`from format ${format}`, () => {
      const first = (text) => settingsAfter(format, { text, edition: undefined });

      it('leaves the events of the released config as they were', async () => {
        const state = await upgraded(format);
        const { accepted, seen } = state.configs[GROUP];
        expect(configOf(state, GROUP).events.map(({ key }) => key)).to.eql(
          Object.keys(accepted.readAt),
        );
        expect(accepted.source.version).to.equal(seen[`${GROUP}:2`].version);
      });

      it('keeps as remarks the lines whose keys came after the config', async () => {
        const remarks = [
          'Cost: 5 EUR',
          '💰 PRICE - 5 EUR',
          '2) Roles: 2 keepers, 10 field',
          'Regulars: @ann_x',
          'late 10 min',
          'Оплата: готівкою',
          'Bestätigung: bei Ann',
          'Desk: 3',
          'Confirmed: yes',
        ];
        const [lab] = settingsOf(LAB);
        expect(await first([LAB, ...remarks].join('\r\n'))).to.eql([
          { ...lab, description: remarks.join('\n') },
        ]);
      });

      it('adds them to the default description, and keeps titles and greetings', async () => {
        const text =
          '#queue\nPayment: cash\nLate game\nwhen: Mon 21:00\nCost: 5 EUR\nSee you!\nB: Sun 18:00';
        const [late, other] = await first(text);
        expect(late).to.include({ name: 'Late game' }).and.not.have.any.keys('cost', 'pay');
        expect(late.description).to.match(/^Payment: cash\nCost: 5 EUR/);
        expect(other).to.include({ name: 'B', description: 'Payment: cash' });
      });

      it('keeps those keys without effect in JSON, however it was typed', async () => {
        const description = 'shoes, cost: 5';
        const text = json({ cost: '9 EUR', description, Regulars_Until: 'x', role: { a: 1 } });
        for (const typed of [
          text,
          `#queue\n\`\`\`json\n${text}\n\`\`\``,
          text.replace(/"(\w+)":/g, '$1:'),
          text.replace(/"([^"]*)"/g, '“$1”'),
        ]) {
          expect(await first(typed), typed).to.eql(settingsOf(json({ description })));
        }
      });

      it('judges problems that have no reason by how things are now', async () => {
        const standings = async (trouble) => {
          let group;
          const state = await upgraded(format, {
            groups: (record) => (group = Object.assign(record, { trouble }).chat.title),
            account: (account) =>
              (account.problems = [
                { group, text: 'Paused: reactions are switched off.' },
                { group, text: 'The pinned config has mistakes (line 3).' },
                { group, text: 'A config pinned by Ann is ignored, since they are no admin.' },
                { group, text: 'Telegram refused a message (X).' },
                { text: 'Telegram has restricted this account (PEER_FLOOD).' },
                { text: 'QUEUEBOT_GROUPS: No group is called "X".' },
              ].map((problem) => ({ ...problem, at: NOW }))),
          });
          const { problems } = statusOf(state, NOW);
          return problems.map(({ standing }) => standing).reverse();
        };
        const others = ['fixed', 'current', 'past', 'fixed', 'current'];
        expect(await standings({ kind: 'no-reactions', since: NOW })).to.eql([
          'current',
          ...others,
        ]);
        expect(await standings(undefined)).to.eql(['fixed', ...others]);
      });
    });
  }

  it('keeps the keys that the second release read, and what began with a backslash', async () => {
    const text = `${LAB}\ncost: 5 EUR\n\\capacity: 3\n\\o/ 2 teams`;
    const [settings] = await settingsAfter(2, { text });
    expect(settings).to.include({ capacity: 3, description: '\\o/ 2 teams' });
    expect(settings.cost.amount).to.equal(500);
  });

  it('leaves out just the keys of JSON that the second release left out', async () => {
    for (const [language, warning] of [
      ['en', 'The key “late” is unknown and has no effect. Correct or remove it.'],
      ['es', 'La clave «late» es desconocida y no tiene efecto. Corrígela o quítala.'],
    ]) {
      const text = json({ language, cost: '9 EUR', late: true });
      expect(parseConfig(text).ok).to.equal(false);
      expect(await settingsAfter(2, { text }, [warning])).to.eql(
        settingsOf(json({ language, cost: '9 EUR' })),
      );
    }
  });

  describe('in a running group', () => {
    const scene = useScenes();

    /** Puts records back into their former shapes, and migrates them. */
    async function migrate(bot, changes, more = async (db) => db) {
      await bot.kill();
      const db = connect(bot.path);
      await editRows(db, changes);
      await more(db);
      await up(db)
        .then(() => storeMeanings(db))
        .finally(() => db.destroy());
    }

    it('keeps the meaning when the pin is read again, until it is edited', async () => {
      const text = `${LAB}\nCost: 5 EUR`;
      const { bot, group, post, edit } = await scene(text);
      await migrate(bot, {
        configs({ accepted, seen }) {
          delete accepted.source.version;
          // The group's reactions have changed since, so the pin is read again.
          for (const pin of Object.values<{ rules: string }>(seen)) pin.rules = 'other';
        },
      });
      await bot.start(MINUTE);
      const state = await bot.store.load();
      expect(Object.values(state.configs[group.id].seen)[0].rules).not.to.equal('other');
      expect(configOf(state, group.id).events[0].settings).not.to.have.property('cost');
      expect(post.text).to.include('Cost: 5 EUR').and.not.include('\\');
      await edit(`${text}\nwhere: Room 4`);
      expect(configOf(await bot.store.load(), group.id).events[0].settings).to.have.property(
        'cost',
      );
    });

    it('tells of a wrong setting no second time, and clears it once it is gone', async () => {
      const { bot, world } = await scene(LAB, { started: false });
      bot.groups.push('Nowhere');
      await bot.start(MINUTE);
      const hash = hashOf('Nowhere');
      await migrate(bot, { account: ({ problems }) => (problems[0].reason = hash) }, (db) =>
        db('messages')
          .where({ id: `owner::setting:${hash}` })
          .update({ id: `owner::${hash}` }),
      );
      const standings = () => bot.engine.status().problems.map(({ standing }) => standing);
      await bot.start(MINUTE);
      expect(standings()).to.eql(['current']);
      expect(notesOf(world).filter((note) => note.includes('Nowhere'))).to.have.length(1);
      bot.groups.pop();
      await bot.start();
      expect(standings()).to.eql(['fixed']);
    });
  });
});
