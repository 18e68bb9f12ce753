import type { ConfigWords } from '../en/configs.js';
import { plural } from '../plural.js';

const count = plural('it');

/** An ordinal takes the gender of its weekday. */
const agreeing = (masculine: string, feminine: string) => (weekday: string) =>
  `${/ica$/.test(weekday) ? feminine : masculine} ${weekday}`;

export const configs: ConfigWords = {
  config: {
    accepted: 'Programma salvato.',
    next: 'Prossime date',
    removed: 'Rimosso',
    fixed: 'La configurazione è di nuovo a posto, con lo stesso programma di prima.',
    noDates: 'nessuna data in arrivo',
    onlyShared: 'Qui appariranno le liste che altri gruppi condividono con questo.',
    moreEvents: (events) =>
      count(events, { one: '…e ancora # evento', other: '…e altri # eventi' }),
    refused: 'La configurazione contiene errori:',
    draft:
      'Ecco come la leggerei. Se è giusto, toccala per copiarla e mettila al posto della configurazione.',
    draftLines: 'Ecco come la leggerei. Se è giusto, sostituisci queste righe.',
    fillIn: 'Prima completa ogni «…».',
    forAll: 'Per tutti questi eventi',
    line: (line) => `Riga ${line}`,
    moreProblems: (problems) => count(problems, { one: '…e ancora #', other: '…e altri #' }),
    lastGood: 'Resta attiva la configurazione precedente.',
    repost: 'Se non puoi più modificarla, inviala di nuovo e fissa il nuovo messaggio.',
    unpinned:
      'La configurazione non è più fissata, quindi non verrà pubblicato nulla di nuovo. Fissala per continuare.',
    noTag:
      'Questo messaggio fissato sembra una configurazione, ma non ha la riga #queue, quindi non viene usato. Se lo è, aggiungi #queue come prima riga.',
    notConfig:
      'Il messaggio fissato non è più una configurazione, quindi non verrà pubblicato nulla di nuovo. Una configurazione ha la riga #queue.',
    outOfSight:
      'Non vedo più la configurazione: è stata eliminata o si trova nella cronologia che mi è nascosta. Non verrà pubblicato nulla finché un amministratore non la invia e la fissa di nuovo.',
    hiddenPin:
      'Non posso leggere il messaggio fissato, perché la cronologia precedente al mio ingresso è nascosta. Se è la configurazione, inviala di nuovo e fissa il nuovo messaggio.',
    unsupportedPin:
      'Non posso leggere questo tipo di messaggio. Se è la configurazione, inviala come testo semplice e fissala.',
    pleasePin: 'Qui non posso fissare messaggi. Fissa questo per usarlo come configurazione.',
    needsFile: 'Invia /configure come didascalia di un file di configurazione.',
    noTopic: (event, topic) =>
      `${event}: l’argomento «${topic}» non esiste, quindi il post esce qui. Controlla il titolo o usa il link dell’argomento.`,
    notShared: (event, group) =>
      `${event}: la lista non è ancora condivisa con ${group}. Quel gruppo deve essere gestito dallo stesso account, e nella sua configurazione serve «accepts:» con questo gruppo.`,
  },
  understood: {
    everyDays: (n) => (n === 1 ? 'Ogni giorno' : `Ogni ${n} giorni`),
    everyWeeks: (n) => (n === 1 ? 'Ogni settimana' : `Ogni ${n} settimane`),
    everyMonths: (n) => (n === 1 ? 'Ogni mese' : `Ogni ${n} mesi`),
    everyYears: (n) => (n === 1 ? 'Ogni anno' : `Ogni ${n} anni`),
    oddWeeks: 'Nelle settimane dispari dell’anno',
    evenWeeks: 'Nelle settimane pari dell’anno',
    once: 'Una volta',
    lastDay: 'l’ultimo giorno',
    dayOfMonth: (date) => `il giorno ${date}`,
    nth: {
      first: agreeing('il primo', 'la prima'),
      second: agreeing('il secondo', 'la seconda'),
      third: agreeing('il terzo', 'la terza'),
      fourth: agreeing('il quarto', 'la quarta'),
      last: agreeing('l’ultimo', 'l’ultima'),
    },
    first: 'Prima data',
    step: 'Intervallo tra le date',
    from: 'Dal',
    until: 'Fino al',
    skip: 'Tranne',
    zone: 'Fuso orario',
    opens: 'Le iscrizioni aprono',
    closes: 'Le iscrizioni chiudono',
    reminders: 'Promemoria',
    places: 'Posti',
    guests: 'Ospiti a persona',
    order: { random: 'Ordine: sorteggio casuale', fair: 'Ordine: sorteggio equo' },
    noLimit: 'senza limite',
    atStart: 'all’inizio',
    onTheDay: 'il giorno stesso',
    minimum: (people) => `minimo ${people}`,
    before: (span) => `${span} prima dell’inizio`,
    after: (span) => `${span} dopo l’inizio`,
    daysBefore: (span) => `${span} prima`,
    units: {
      months: (n) => count(n, { one: '# mese', other: '# mesi' }),
      days: (n) => count(n, { one: '# giorno', other: '# giorni' }),
      hours: (n) => count(n, { one: '# ora', other: '# ore' }),
      minutes: (n) => count(n, { one: '# minuto', other: '# minuti' }),
      seconds: (n) => count(n, { one: '# secondo', other: '# secondi' }),
    },
  },
};
