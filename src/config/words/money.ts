/** The words of a cost in all six languages, as patterns over folded text with spaces between them. */

/** Signs and names. Any currency can also be given by its code. */
export const CURRENCIES: Record<string, string> = {
  EUR: '€ euros? євро евро',
  USD: '(us)?[$] dollars? dolar(es)? dollar[oi] bucks дол(л?ар(и|ів|а|ов)?|л)?',
  GBP: '£ pounds? quid pfund libras? sterlin[ae] фунт(и|ів|а|ов)?',
  UAH: '₴ грн грив(ня|ні|ень|на|ны|ен) hryvni?as? hrywn(ja|en) grivnas? grivni[ae]',
  RUB: '₽ р руб(ль|ля|леи|лі|лів)? ro?ubles? rubel rublos? rubl[oi]',
  CHF: 's?fr franken francs? francos? franchi франк(и|ів|а|ов)?',
  PLN: 'zł zl z[lł]oty(ch|s)? злот(ии|ыи|их|ых)',
  CZK: 'kc',
  HUF: 'ft forints?',
  JPY: '¥ yen',
  INR: '₹',
  ILS: '₪',
  KRW: '₩',
  KZT: '₸ тенге',
  GEL: '₾ лар[иі]',
  TRY: '₺',
  BRL: 'r[$]',
  CAD: 'ca?[$]',
  AUD: 'au?[$]',
  MXN: 'mx[$]',
};

/** Each pattern can be several words. */
export const EACH = [
  'each|apiece|p[./]? ?p|(per|a|/) ?(person|head|player|place|pers|p)',
  'je(weils|der)?|(pro|je|/) ?(person|kopf|nase|spieler|platz)',
  'cada un[oa]|c/u|(por|/) ?(persona|cabeza|jugador|plaza)',
  'ciascun[oa]|cadaun[oa]|ognuno|(a|per) (testa|persona|giocatore)',
  'кожен|(з )?кожного|кожному|(з|за|на|/) ?(особ[иуа]|ос|людин[иу]|гравця)',
  'каждыи|(с )?каждого|каждому|(с|за|на|/) ?(человека?|чел|игрока)',
];

export const IN_ALL = [
  '(in )?total|in all|altogether|split|shared|for (all|everyone)',
  '(ins)?gesamt|zusammen|geteilt|fur alle',
  'en total|entre todos|a repartir',
  '(in )?totale|in tutto|da dividere',
  '[ув]сього|разом|загалом|(на|за) [ву]сіх',
  'всего|итого|(на|за) всех',
];

export const FREE = '0 free gratis kostenlos gratuito gratuita безкоштовно бесплатно';

/** The spellings of `cost` that usually name what one person pays. */
export const PRICE_KEYS = ['price', 'fee', 'preis', 'precio', 'prezzo', 'ціна', 'цена'];
