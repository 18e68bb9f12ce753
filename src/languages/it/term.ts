import type { TermWords } from '../en/term.js';

export const term: TermWords = {
  unanswered: {
    heading: 'Senza risposta',
    ask: (join, no) => `Ancora nessuna risposta? Reagisci con ${join} o ${no}.`,
  },
  unasked: {
    leave: (no) => `Per uscire, reagisci con ${no}`,
    leaveByCommand: 'Per uscire, rispondi /q leave',
    listed: (names) => `In questa lista automaticamente: ${names}`,
    billed: 'Chi ha un posto lo paga.',
    binding: 'Un ritiro tardivo viene registrato.',
  },
  members: {
    everyone: 'tutti, tutte, tutto il gruppo',
    expected: 'Membri',
    all: 'tutto il gruppo',
    allBut: (names) => `tutto il gruppo tranne ${names}`,
    hidden: () =>
      'Non posso sapere chi non ha risposto, perché il gruppo nasconde i suoi membri. Rendi amministratore questo account o elenca le persone in «members» nella configurazione.',
    tooMany: (most) =>
      `Non posso sapere chi non ha risposto, perché il gruppo ha più di ${most} membri. Elenca le persone in «members» nella configurazione.`,
  },
  carryOver: {
    fact: 'Chi resta senza turno o senza posto ha la precedenza la volta dopo',
    awaited: (when) => `Chi resta senza turno o senza posto ${when} avrà qui la precedenza`,
    carried: (when) => `In sospeso da ${when}`,
  },
  standing: {
    offWords: 'no, basta, mai, disattiva, annulla',
    listed: 'Iscrizione a tutte le date',
    started: (names, event, no, absences) =>
      `Iscrizione a tutte le date di ${event}: ${names}. Per uscire da una data, reagisci con ${no} al suo messaggio. Finisce con /q always off o dopo ${absences} assenze di fila.`,
    stopped: (names, event) =>
      `Iscrizione a tutte le date di ${event} terminata: ${names}. Le liste già pubblicate restano come sono.`,
    hasNone: (names, event) => `Nessuna iscrizione a tutte le date di ${event}: ${names}.`,
    lapsed: (names, absences) =>
      `${names}: dopo ${absences} assenze di fila, l’iscrizione a tutte le date è terminata. /q always la riattiva.`,
    yours: (events) => `Hai l’iscrizione a tutte le date di: ${events}`,
    noEvent: 'Funziona solo per un evento della configurazione fissata.',
    unknown: (typed) =>
      `Non conosco nessun evento o persona «${typed}». Indica un @username o una menzione, oppure metti tra "virgolette" il nome di chi non ha Telegram.`,
  },
  table: {
    typed: 'tabella',
    name: 'nome',
    username: 'nome utente',
    came: 'presente',
    absent: 'assente',
    excused: 'ha avvisato',
    noAnswer: 'senza risposta',
    waited: 'in attesa',
  },
};
