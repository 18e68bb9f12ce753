// Rewrites each stored config so that it means what it meant when it was accepted, whichever keys
// there were then, and gives each stored problem a cause. The pins in Telegram are not touched.
import { createHash } from 'node:crypto';
import { distance } from 'fastest-levenshtein';

/** The keys that the first release lacked. JSON takes them by these names alone. */
const NEWER_KEYS =
  'regulars, regulars until, confirm, late, decide, desks, cost, pay, role, break, per slot'.split(
    ', ',
  );

/** Their other spellings in the plain form. */
const SYNONYMS = `decide by, decide at, per time slot, breaks, lunch break, roles, regular,
  regular players, regulars till, priority until, confirm within, time to confirm, late cancel,
  late cancellation, costs, price, fee, payment, pay to, how to pay,
  столи прийому, столів прийому, вирішити, вирішуємо, рішення за, на слот, у слоті, перерва,
  перерви, роль, ролі, постійні, постійні учасники, постійні до, підтвердження, підтвердити, пізно,
  пізня відмова, вартість, ціна, оплата,
  столы приёма, столов приёма, решить, решаем, решение за, в слоте, перерыв, перерывы, роли,
  постоянные, постоянные участники, постоянные до, подтверждение, подтвердить, поздно,
  поздний отказ, стоимость, цена,
  schalter, prüftische, entscheiden, entscheidung, pro zeitfenster, pro termin, pro slot, pause,
  pausen, rolle, rollen, stammspieler, stammgäste, stammteilnehmer, stammspieler bis,
  stammgäste bis, stammteilnehmer bis, bestätigen, bestätigung, spät, späte absage, kosten, preis,
  zahlung, bezahlung, bezahlen,
  ventanillas, mesas de atención, decidir, decisión, se decide, por franja, por cita, descanso,
  descansos, pausa, rol, habituales, fijos, habituales hasta, fijos hasta, confirmar, confirmación,
  baja tardía, cancelación tardía, coste, costo, precio, pago, pagar,
  sportelli, cattedre, decidere, decisione, si decide, per fascia, per appuntamento, intervallo,
  ruolo, ruoli, abituali, fissi, abituali fino a, abituali fino, fissi fino a, conferma, confermare,
  ritiro tardivo, disdetta tardiva, prezzo, pagamento, pagare`.split(/,\s+/);

/** The warning, in each language, that the second release gave for a key of JSON that it left out. */
const LEFT_OUT = [
  'The key “%” is unknown and has no effect. Correct or remove it.',
  'Ключ «%» невідомий і ні на що не впливає. Виправте або приберіть його.',
  'Ключ «%» неизвестен и ни на что не влияет. Исправьте или уберите его.',
  'Der Schlüssel „%“ ist unbekannt und bewirkt nichts. Korrigiere oder entferne ihn.',
  'La clave «%» es desconocida y no tiene efecto. Corrígela o quítala.',
  'La chiave «%» è sconosciuta e non ha effetto. Correggila o toglila.',
];

/** The cause of a problem that was stored without one shows in its words. */
const CAUSES = {
  halted: /^Telegram has restricted/,
  paused: /^Paused/,
  config: /^The pinned config has mistakes/,
  foreign: /^A config pinned by/,
  clock: /^This machine's clock/,
  topic: /^A topic for its posts is gone/,
  pin: /^Its config says "pin: yes"/,
  full: /^\d+ lists are open/,
  unstated: /^Reactions may be switched off/,
  failing: /keeps failing|for five minutes|^Telegram does not show this account/,
};

const hashOf = (text) => createHash('sha256').update(text).digest('base64url').slice(0, 12);

/** A text's words, without case and accents. */
const wordsOf = (text) =>
  text
    .normalize('NFKD')
    .toLowerCase()
    .replace(/[\p{M}\p{Default_Ignorable_Code_Point}'’‘ʼ`]/gu, '')
    .match(/\p{L}+/gu) ?? [];
const squeeze = (text) => wordsOf(text).join('');
const SPELLINGS = [...NEWER_KEYS, ...SYNONYMS].map(squeeze);

/**
 * Whether a line begins with a newer key, or with what would be refused as a slip for one. It errs
 * towards yes, since a backslash does nothing to a line that has no key.
 */
function hasNewerKey(line) {
  const start = line.slice(0, 200).replaceAll('ℹ', '');
  const words = wordsOf(start);
  if ([1, 2, 3].some((count) => SPELLINGS.includes(words.slice(0, count).join('')))) return true;
  const typed = squeeze(/^[^:：]*(?=[:：])/.exec(start)?.[0] ?? '');
  // These two were keys already, and lie close to `desks` and `fissi`.
  if (typed === 'desde' || typed === 'fissa') return false;
  return SPELLINGS.some(
    (word) =>
      word.length > 4 &&
      word[0] === typed[0] &&
      distance(word, typed) <= Math.min(3, Math.ceil(word.length / 5)),
  );
}

/** A backslash at the very start of a line now takes its key away. One that was typed gets a space. */
function rewritePlain(text, isFirstEdition) {
  return text.replace(/[^\r\n\u2028\u2029\u0085]+/g, (line) => {
    if (isFirstEdition && hasNewerKey(line)) return `\\${line}`;
    return line.startsWith('\\') ? ` ${line}` : line;
  });
}

const QUOTE = `["“”„‟«»″＂〝〞「」'‘’‚‛‹›]`;
const GAP = String.raw`[\s\p{Cf}]*`;
const OPENS_JSON = new RegExp(
  String.raw`(?:^|#queue\W?|\x60\w*|\*/)${GAP}[{｛]${GAP}(?:${QUOTE}|[/#]|\w+ ?:)`,
  'imu',
);
const JSON_KEY = String.raw`(?<=(?:^|[{,｛，]|\*/)${GAP})(${QUOTE}?)([\w .-]{1,40}?)(?=${QUOTE}?${GAP}[:：])`;
const STRINGS = [
  String.raw`"(?:\\.|[^"\\\n])*"`,
  // Quotes can stand inside curly ones, as in “Lab “A””.
  String.raw`${QUOTE}(?:[“«][^“«”»\n]*[”»]|[^“«\n])*?${QUOTE}`,
].join('|');
const JSON_STRING = String.raw`(?<=[:[,]${GAP})(?:${STRINGS})(?=${GAP}(?:[,}\]/#]|$))`;
/** JSON may have been typed with any quotes or none. Strings are matched so as to pass over them. */
const KEY_OR_STRING = new RegExp(String.raw`(?=\S)(?:${JSON_KEY}|${JSON_STRING})`, 'gmu');

/** An unknown key has no effect, so each of `keys` gets a name that is unknown. */
function rewriteJson(text, keys) {
  const names = keys.map(squeeze);
  return text.replace(KEY_OR_STRING, (whole, _quote, name = '') =>
    names.includes(squeeze(name)) ? `${whole}_unused` : whole,
  );
}

function upgradeConfig({ accepted, seen }, openLists) {
  if (!accepted) return;
  const { edition = 1, text, ...source } = accepted.source;
  // Roles whose emoji the group had switched off drew the warning, and yet were used.
  const hasRoles = openLists.some(({ eventKey, settings }) => eventKey && settings.roles);
  const wasLeftOut = (key) =>
    LEFT_OUT.some((warning) => accepted.warned.includes(hashOf(warning.replace('%', key)))) &&
    !(key === 'role' && hasRoles);
  const pin = seen[`${accepted.chatId}:${accepted.messageId}`];
  accepted.source = {
    firstSeen: {},
    ...source,
    text: OPENS_JSON.test(text)
      ? rewriteJson(text, edition === 1 ? NEWER_KEYS : NEWER_KEYS.filter(wasLeftOut))
      : rewritePlain(text, edition === 1),
    version: pin?.verdict === 'good' ? pin.version : hashOf(text),
  };
}

function upgradeProblem(problem, groups) {
  const { text, reason, group } = problem;
  // Such a problem's reason was the bare hash of its entry.
  if (text.startsWith('QUEUEBOT_GROUPS')) problem.reason = `setting:${reason ?? ''}`;
  problem.reason ??= Object.keys(CAUSES).find((cause) => CAUSES[cause].test(text)) ?? 'other';
  problem.groupId ??= groups.find(({ chat }) => chat.title === group)?.id;
}

const recordsOf = async (query) => (await query.pluck('data')).map((data) => JSON.parse(data));

async function rewrite(knex, table, change) {
  for (const { id, data } of await knex(table).select('id', 'data')) {
    const record = JSON.parse(data);
    await change(record, id);
    await knex(table)
      .where({ id })
      .update({ data: JSON.stringify(record) });
  }
}

/** @param {import('knex').Knex} knex */
export async function up(knex) {
  await rewrite(knex, 'configs', async (config, id) => {
    const open = knex('occurrences').where({ group_id: id, archived: false });
    upgradeConfig(config, await recordsOf(open));
  });
  const groups = await recordsOf(knex('groups').orderBy('rowid'));
  await rewrite(knex, 'account', ({ problems }) => {
    for (const problem of problems) upgradeProblem(problem, groups);
  });
  // The notes of those settings take the new reason too, so that none is sent a second time.
  const notes = await knex('messages').whereLike('id', 'owner::%').select('id', 'data');
  for (const { id, data } of notes.filter((note) => /^owner::[\w-]{12}$/.test(note.id))) {
    const reason = id.replace('::', '::setting:');
    await knex('messages')
      .where({ id })
      .update({ id: reason, data: data && JSON.stringify({ ...JSON.parse(data), reason }) });
  }
}

export function down() {
  throw new Error('This migration cannot be undone: restore a backup instead.');
}
