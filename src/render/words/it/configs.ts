import type { ConfigWords } from '../en/configs.js';
import { plural } from '../plural.js';

const count = plural('it');

export const configs: ConfigWords = {
  config: {
    accepted: 'Programma salvato. Prossime date:',
    noDates: 'nessuna data in arrivo',
    moreEvents: (events) =>
      count(events, { one: '…e ancora # evento', other: '…e altri # eventi' }),
    refused: 'La configurazione contiene errori:',
    line: (line) => `Riga ${line}`,
    moreProblems: (problems) => count(problems, { one: '…e ancora #', other: '…e altri #' }),
    lastGood: 'Resta attiva la configurazione precedente.',
    repost: 'Se non puoi più modificarla, inviala di nuovo e fissa il nuovo messaggio.',
    unpinned:
      'La configurazione non è più fissata, quindi non verrà pubblicato nulla di nuovo. Fissala per continuare.',
    pleasePin: 'Qui non posso fissare messaggi. Fissa questo per usarlo come configurazione.',
    needsFile: 'Invia /configure come didascalia di un file di configurazione.',
    noTopic: (event, topic) =>
      `${event}: l’argomento «${topic}» non esiste, quindi il post esce qui. Controlla il titolo o usa il link dell’argomento.`,
    notShared: (event, group) =>
      `${event}: la lista non è ancora condivisa con ${group}. Quel gruppo deve essere gestito dallo stesso account, e nella sua configurazione serve «accepts:» con questo gruppo.`,
  },
};
