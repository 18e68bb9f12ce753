// Stores what each accepted config was understood as, so that no later reader changes its meaning.

const STANDARD_REACTIONS = (
  '❤ 👍 👎 🔥 🥰 👏 😁 🤔 🤯 😱 🤬 😢 🎉 🤩 🤮 💩 🙏 👌 🕊 🤡 🥱 🥴 😍 🐳 ❤‍🔥 🌚 🌭 💯 🤣 ⚡ 🍌 🏆 💔 🤨 😐 🍓 🍾 ' +
  '💋 🖕 😈 😴 😭 🤓 👻 👨‍💻 👀 🎃 🙈 😇 😨 🤝 ✍ 🤗 🫡 🎅 🎄 ☃ 💅 🤪 🗿 🆒 💘 🙉 🦄 😘 💊 🙊 😎 👾 🤷‍♂ 🤷 🤷‍♀ 😡'
).split(' ');

const UNIT = /(?:^|, )(years|months|weeks|days|hours|minutes|seconds): /;

/** A formula's text is the JSON of a fixed lead, or else its fields: `days: 3 + t % 2, hours: 1`. */
function sourceOf({ text, line }) {
  if (text.startsWith('{')) return { line, lead: JSON.parse(text) };
  const [, ...parts] = text.split(UNIT);
  const fields = parts.flatMap((key, at) => (at % 2 === 0 ? { key, text: parts[at + 1] } : []));
  return { line, fields };
}

function storedEvent({ dates, offset, ...event }) {
  const periodicity = dates.periodicity && sourceOf(dates.periodicity);
  return { ...event, dates: { ...dates, periodicity }, offset: sourceOf(offset) };
}

async function upgrade(record) {
  const { parseConfig } = await import('./008/reader.min.js');
  const { source, acceptedAt } = record.accepted;
  const { newEmoji = [], allowed, ...kept } = source;
  const { ok, config, warnings } = parseConfig(source.text, {
    now: acceptedAt,
    firstSeen: source.firstSeen,
    allowedBefore: allowed,
    availableReactions: newEmoji.length > 0 ? [...STANDARD_REACTIONS, ...newEmoji] : undefined,
  });
  // Such a config was not running either. Its pin is read as a new one.
  if (!ok) return { ...record, accepted: undefined };
  // The posts of a periodic-queue-bot file that names no zone now say that they are in UTC.
  const isZoneless = warnings.some(({ code }) => code === 'no-timezone');
  for (const { dates, settings } of config.events) {
    if (isZoneless && dates.kind === 'stepped' && settings.timezone === 'Etc/UTC')
      settings.showsZone = true;
  }
  const understood = { ...config, events: config.events.map(storedEvent) };
  return { ...record, accepted: { ...record.accepted, source: kept, understood } };
}

/** @param {import('knex').Knex} knex */
export async function up(knex) {
  for (const { id, data } of await knex('configs').select('id', 'data')) {
    const record = JSON.parse(data);
    if (!record.accepted) continue;
    await knex('configs')
      .where({ id })
      .update({ data: JSON.stringify(await upgrade(record)) });
  }
}

export function down() {
  throw new Error('This migration cannot be undone: restore a copy instead.');
}
