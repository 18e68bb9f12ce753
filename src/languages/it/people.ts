import type { PeopleWords } from '../en/people.js';

export const people: PeopleWords = {
  conditions: {
    conditional: 'Vengono se si è abbastanza',
    onlyIf: (people) => `se si è in ${people}`,
    youIf: (people) => `vieni se si è in ${people}`,
    enough: (names) => `Il numero è raggiunto, quindi ora in lista: ${names}`,
    enoughAlready: (people) => `Siete già in ${people}, quindi resti in lista.`,
    ifRange: (most) => `Indica quante persone servono, te compreso: da 2 a ${most}.`,
    ifWithGuests:
      'Così i tuoi ospiti verrebbero tolti. Se è ciò che vuoi, invia prima /q guests 0.',
    ifAfterTurn: 'In lista risulti già come servito o assente. Chiedi a un organizzatore.',
  },
  turns: {
    notTheirs: (name, others) => `Non è il turno di ${name}. Ora tocca a: ${others}`,
    whose: (names) => `Chi ha finito? Invia /q next NAME con uno di questi nomi: ${names}`,
  },
  tell: {
    stillTelling: 'L’ultimo avviso è ancora in uscita. Invia di nuovo tra un minuto.',
    nobodyToTell: 'In quella lista non c’è ancora nessuno.',
    toldUnmentioned: (most) =>
      `La lista ha più di ${most} persone, quindi l’avviso non menziona nessuno.`,
  },
  names: {
    tooLong: (most) => `È troppo lungo. Invialo di nuovo con al massimo ${most} caratteri.`,
    noText: 'Non si può mostrare nulla di questo. Usa lettere o cifre.',
    nothingToClear: (name) =>
      `Non c’è nulla da cancellare per ${name}. Se era un testo tuo, mettilo tra "virgolette".`,
    named: (name) => `Nelle liste di questo gruppo comparirai come ${name}.`,
    unnamed: (name) => `Le liste di questo gruppo mostrano il nome di Telegram: ${name}`,
    whoseName: (people) =>
      `Corrisponde a più persone: ${people}. Invialo di nuovo con una menzione.`,
    whichKnown: (typed, people) =>
      `«${typed}» corrisponde a più persone: ${people}. Invialo di nuovo con il nome completo o una menzione, oppure tra "virgolette" se è qualcun altro.`,
    nameTaken: (name) =>
      `Qui compare già un’altra persona come ${name}. Aggiungi un cognome o un’iniziale.`,
  },
};
