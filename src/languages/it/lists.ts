import type { ListWords } from '../en/lists.js';
import { plural } from '../plural.js';

const count = plural('it');

export const lists: ListWords = {
  post: {
    places: (taken, capacity) =>
      `${taken} su ${count(capacity, { one: '# posto', other: '# posti' })}`,
    signedUp: (people) => `${people} in lista`,
    missing: (people) => count(people, { one: 'ne manca #', other: 'ne mancano #' }),
    waiting: 'In attesa',
    maybe: 'Forse',
    no: 'Non vengono',
    closesAt: (when) => `Le iscrizioni chiudono ${when}`,
    closed: 'Le iscrizioni sono chiuse',
    drawAt: (when) => `L’ordine sarà sorteggiato ${when}. Iscriversi prima non dà vantaggi.`,
    drawn: 'L’ordine è stato sorteggiato',
    drawnFairly: 'L’ordine è stato sorteggiato, con precedenza a chi ha già aspettato',
    cancelled: 'Annullato',
    ended: 'Questa lista è conclusa',
    continued: 'Questa lista continua più sotto, in un nuovo messaggio',
    unshared: 'Questa lista non è più condivisa con questo gruppo',
    shared: 'Un’unica lista, condivisa tra più gruppi',
    emptyPage: 'Ora non c’è nessuno in questa parte della lista',
    carried: (no) => `Chi è in lista mantiene il posto. Per uscire, reagisci con ${no}`,
    carriedVotes: 'Le risposte precedenti valgono ancora',
  },
  failed: {
    meaningless: (emoji, join) => `${emoji} non ti iscrive. Per iscriverti, tocca ${join}`,
    customEmoji: (join) => `Un’emoji personalizzata non ti iscrive. Per iscriverti, tocca ${join}`,
    afterClose: 'Le iscrizioni dopo la chiusura non contano. Chiedi a chi organizza',
    started: 'È già iniziato, quindi solo chi organizza può togliere te o un ospite dalla lista',
    noRoom: (emoji) =>
      `Non c’è spazio per ${emoji}: togliete le reazioni che qui non significano nulla`,
    noGuests: 'Questa lista non ammette ospiti',
    mostGuests: (most) => `Ospiti a persona: al massimo ${most}`,
  },
  legend: {
    join: 'mi iscrivo',
    skip: 'lascio passare',
    done: 'fatto',
    guest: 'con ospite',
    maybe: 'forse',
    no: 'non vengo',
    leave: 'togli la reazione per uscire',
  },
  poll: {
    choose: 'Reagisci con l’emoji della data che ti va bene',
    suits: 'mi va bene',
    best: 'finora la migliore',
    more: (people) => count(people, { one: 'e ancora # persona', other: 'e altre # persone' }),
    picked: (when) => `Data scelta: ${when}`,
    ended: 'Questo sondaggio è concluso',
  },
  notice: {
    start: 'Si comincia.',
    turn: (name) => `${name}, tocca a te.`,
    next: (name) => `Poi: ${name}`,
    placed: (names) => `Ora c’è posto per: ${names}`,
    guestPlaced: (names) => `Ora c’è posto per chi porti con te: ${names}`,
    displaced: (names) => `Per ora senza posto, in lista d’attesa: ${names}`,
    guestDisplaced: (names) => `Ora non c’è posto per chi porti con te: ${names}`,
    attention: (names) => `Avviso per: ${names}`,
    reminder: 'Promemoria.',
    decide: (join, no) => `Ancora in forse? Decidi con ${join} o ${no}.`,
    missing: (people) =>
      count(people, { one: 'Manca ancora # persona.', other: 'Mancano ancora # persone.' }),
    moved: 'Spostato a questo nuovo orario.',
    cancelled: 'Annullato.',
    resumed: 'È di nuovo in programma.',
    placesKept: 'Tutti mantengono il posto.',
    swap: (name, asker, from, to, emoji) =>
      `${name}, vuoi scambiare il posto con ${asker}? Passeresti dal posto ${from} al posto ${to}. Reagisci qui con ${emoji} per accettare.`,
  },
};
