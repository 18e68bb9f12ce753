/** The words of dates and durations in all six languages, whatever a config's `language` is. */
import { fold, unaccented } from '../text.js';

/** Each of the patterns, which spaces separate, must match a whole folded word. */
function words(...patterns: string[]): RegExp {
  return new RegExp(`^(?:${unaccented(patterns.join(' ')).replaceAll(' ', '|')})$`, 'u');
}

/** From Monday. */
export const WEEKDAYS = [
  words('mon(days?)? mo montags? lun(es|edì)?', 'пн пон понеділ(ок|к.{1,2}) понедельник.{0,2}'),
  words('tue(s|sdays?)? di dienstags? mar(tes|tedì)?', 'вт вівтор(ок|к.{1,2}) вторник.{0,2}'),
  words('wed(s|nesdays?)? mi mittwochs? mié(rcoles)? mer(coledì)?', 'ср се?ред(а|и|ы|у|і|е|ам|ах)'),
  words('thu(rs?|rsdays?)? do donnerstags? jue(ves)? gio(vedì)?', 'чт четверг?(а|у|ам|ах)?'),
  words('fri(days?)? fr freitags? vie(rnes)? ven(erdì)?', 'пт пятниц.{1,2}'),
  words('sat(urdays?)? sa samstags? sonnabends? sáb(ados?|at[oi])?', 'сб субб?от.{1,2}'),
  words(
    'sun(days?)? so sonntags? dom(ingos?|enica|eniche)?',
    'нд вс неділ(я|і|ю|ях|ям) воскресень.{1,2}',
  ),
];

/** A weekday in this form repeats by itself: "Tuesdays", "montags", "по средам". */
export const PLURAL_WEEKDAY = /(?:days|tags|wochs|abends|ados|ingos|ati|iche|[ая][мх])$/;

/** From January. */
export const MONTHS = [
  words('jan(uary?)? jänner ene(ro)? gen(naio)?', 'січ(ень|ня)? янв(ар[ья])?'),
  words('feb(ruary?|rero|braio)?', 'лют(ий|ого)? фев(р|рал[ья])?'),
  words('mar(ch|zo?)? maerz mrz', 'бер(езень|езня)? мар(та?)?'),
  words('apr(ile?)? abr(il)?', 'квіт?(ень|ня)? апр(ел[ья])?'),
  words('mayo? mai mag(gio)?', 'трав?(ень|ня)? ма[йя]'),
  words('jun(e|io?)? giu(gno)?', 'черв?(ень|ня)? июн[ья]?'),
  words('jul(y|io?)? lug(lio)?', 'лип(ень|ня)? июл[ья]?'),
  words('aug(ust)? ago(sto)?', 'серп?(ень|ня)? авг(уста?)?'),
  words('sep(t|tember|tiembre)? set(tembre|iembre)?', 'вер(есень|есня)? сент?(ябр[ья])?'),
  words('o[ck]t(ober)? octubre ott(obre)?', 'жовт?(ень|ня)? окт(ябр[ья])?'),
  words('nov(ember|i?embre)?', 'лист?(опада?)? ноя(б|бр[ья])?'),
  words('de[cz](ember)? dic(i?embre)?', 'груд?(ень|ня)? дек(абр[ья])?'),
];

/** From first to fourth. */
export const ORDINALS = [
  words('first erste[nmrs]? primer[oa]? prim[oa]', 'перш.{1,3} перв.{2,3}'),
  words('second zweite[nmrs]? segund[oa] second[oa]', 'друг.{1,3} втор(ой|ая|ую|ое|ого)'),
  words('third dritte[nmrs]? tercer[oa]? terz[oa]', 'трет.{1,4}'),
  words('fourth vierte[nmrs]? cuart[oa] quart[oa]', 'четверт.{1,3}'),
];

/** From one to four. */
export const NUMBERS = [
  words('one eine?[nmr]? un[oa]?', 'один одн[ау]'),
  words('two zwei dos due', 'два дві две'),
  words('three drei tres tre', 'три'),
  words('four vier cuatro quattro', 'чотири четыре'),
];

export const PERIODS = {
  day: words('days? tag(en?|s)? días? giorn[oi]', 'день дн(я|і|ів|ей)? доб[аиу] діб сут(ки|ок)'),
  week: words('weeks? wks? wochen? semanas? settiman[ae]', 'тиж(день|н.{1,2})? нед(ел.{1,2})?'),
  month: words('months? monat(en?|s)? mes(es|e|i)?', 'місяц.{1,2} месяц.{0,2}'),
  year: words('years? jahr(e[ns]?)? años? ann[oi]', 'рік рок(у|и|ів) года? лет'),
};

export const DURATION_UNITS = {
  week: [PERIODS.week, words('w sem sett')],
  day: [PERIODS.day, words('d gg д')],
  hour: [words('h hrs? hours? std stunden? horas? or[ae]', 'год(ин[аиу]?)? ч час(а|ов)?')],
  minute: [words('m mins? minut(es?|en|os?|i)', 'хв(илин[аиу]?)? м мин(ут[аыу]?)?')],
  second: [words('s se[ckg]s? seconds? sekunden? segundos? second[oi]', 'с сек(унд[аиуы]?)?')],
};

export const WORDS = {
  every: words(
    'every each jede[nmrs]? cada tod[oa]s ogni tutt[ie]',
    'кож(ен|н.{1,3}) кажд.{2,3} раз',
  ),
  other: words('other alternate'),
  last: words('last letzte[nmrs]? l?últim[oa]', 'останн.{1,4} последн.{2,3}'),
  next: words('next nächste[nmrs]? próxim[oa] prossim[oa]', 'наступн.{1,3} следующ.{2,3}'),
  workdays: words(
    'weekdays? workdays? werktags? wochentags? werktagen? laborables? ferial[ei]',
    'будн.{1,3} будень',
  ),
  weekend: words('weekends? wochenenden?', 'вихідн.{1,3} выходн.{2,3}'),
  noon: words('noon midday mittag mediodía mezzogiorno', 'опівдні полудень полдень'),
  midnight: words('midnight mitternacht medianoche mezzanotte', 'опівночі північ полночь'),
  at: words('at um las alle ore', 'о об в'),
  to: words('to through thru till until bis a al hasta', 'по до'),
  and: words('and und y e', 'і й та и'),
  filler: words(
    'on the of in this from am im an den der des dem von vom el la los de del desde este esta',
    'il lo le i gli dal dall del della nel questo questa',
    'у во на з із с со числа число цю цей цієї эту этот это',
  ),
  before: words(
    'before earlier ahead prior advance vor vorher davor früher voraus antes antelación prima anticipo',
    'за до перед раніше ранее',
  ),
  after: words('after nach danach después dopo', 'після после'),
  start: words('start event beginn inicio l?inizio dell?inizio', 'початк.{1,2} начал.{1,2}'),
  yes: words('yes y true on 1 ja sí', 'так да'),
  no: words('no n false off 0 nein', 'ні нет'),
  none: words(
    'none no never unlimited - kein[es]? nein nie nunca ningun[oa] mai nessun[oa]',
    'ні нет немає ніколи никогда',
  ),
};

/** From today. */
export const NEAR_DAYS = [
  words('today tonight heute hoy oggi stasera', 'сьогодні сегодня'),
  words('tomorrow morgen mañana domani', 'завтра'),
  words('übermorgen dopodomani', 'післязавтра послезавтра'),
];

function phrase(patterns: string, meaning: string): [RegExp, string] {
  return [new RegExp(`(?<!\\p{L})(?:${unaccented(patterns)})(?!\\p{L})`, 'gu'), meaning];
}

const PHRASES = [
  phrase('day after tomorrow|pasado mañana', 'dopodomani'),
  phrase(
    'daily|everyday|täglich|diariamente|a diario|quotidianamente|щоденно|ежедневно',
    'every day',
  ),
  phrase('biweekly|(every )?fortnight(ly)?|zweiwöchentlich|щодва тижні', 'every 2 weeks'),
  phrase('weekly|wöchentlich|semanalmente|settimanalmente|еженедельно', 'every week'),
  phrase('monthly|monatlich|mensualmente|mensilmente|ежемесячно', 'every month'),
  phrase('yearly|annually|jährlich|ann?ualmente|щорічно|ежегодно', 'every year'),
  phrase('(week|working|business) days?|entre semana|días? (laborables?|hábil(es)?)', 'weekday'),
  phrase('giorn[oi] (ferial[ei]|lavorativ[oi])', 'weekday'),
  phrase('(будн|робоч|рабоч).{1,3} (день|дн(я|і|и|ям|ях))', 'weekday'),
  phrase('fin(es)? de semana|fine settimana', 'weekend'),
  phrase('half an hour|(eine )?halbe stunde|media hora|mezzora|пів ?години|полчаса', '30 min'),
  phrase('unora', '1 h'),
  phrase('що(\\p{L}{3,})', 'every $1'),
  phrase('(?<=\\d{4} ?)(р|г|року|рік|года?)\\.?', ' '),
  // Italian "di" before a name is no German Tuesday.
  phrase(
    'di(?= (lun|mar|mer|gio|ven|sab|dom|ogni|gen|feb|apr|mag|giu|lug|ago|set|ott|nov|dic))',
    'of',
  ),
];

/** Folds a text, and rewrites its set phrases as words that the tables have. */
export function simplify(text: string): string {
  return PHRASES.reduce((rest, [pattern, meaning]) => rest.replace(pattern, meaning), fold(text));
}

export function indexIn(table: RegExp[], word: string): number | undefined {
  const index = table.findIndex((pattern) => pattern.test(word));
  return index < 0 ? undefined : index;
}
