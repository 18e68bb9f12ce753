import type { LabWords } from '../en/lab.js';

export const lab: LabWords = {
  desks: 'Turni in contemporanea',
  notAtDesk: (name, others) => `Non è il turno di ${name}. Ora tocca a: ${others}`,
  whoseTurn: (names) => `Chi ha finito? Invia /q next NAME con uno di questi nomi: ${names}`,
  tooLong: (most) => `È troppo lungo. Invialo di nuovo con al massimo ${most} caratteri.`,
  noText: 'Non si può mostrare nulla di questo. Usa lettere o cifre.',
  nothingToClear: (name) =>
    `Non c’è nulla da cancellare per ${name}. Se era un testo tuo, mettilo tra "virgolette".`,
  named: (name) => `Nelle liste di questo gruppo comparirai come ${name}.`,
  unnamed: (name) => `Le liste di questo gruppo mostrano il nome di Telegram: ${name}`,
  whoseName: (people) => `Corrisponde a più persone: ${people}. Invialo di nuovo con una menzione.`,
  whichKnown: (typed, people) =>
    `«${typed}» corrisponde a più persone: ${people}. Invialo di nuovo con il nome completo o una menzione, oppure tra "virgolette" se è qualcun altro.`,
  nameTaken: (name) =>
    `Qui compare già un’altra persona come ${name}. Aggiungi un cognome o un’iniziale.`,
};
