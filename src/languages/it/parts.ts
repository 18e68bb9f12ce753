import type { PartWords } from '../en/parts.js';

export const parts: PartWords = {
  free: 'libero',
  left: (places) => `ancora ${places}`,
  break: 'pausa',
  nobody: 'Ancora nessuno',
  anyRole: 'qualsiasi ruolo',
  earliest: 'primo orario libero',
  replyWith: (time) => `rispondi con un orario, come ${time}, per scegliere`,
  roles: 'Ruoli',
  slots: (length, people) => `Orari da prenotare: ${length} ciascuno, per un massimo di ${people}`,
  placed: (part, names) => `Hai un posto (${part}): ${names}`,
  newTime: (time, names) => `Il tuo orario ora è ${time}: ${names}`,
  newRole: (role, names) => `Il tuo ruolo ora è ${role}: ${names}`,
  reminder: (time, names) => `Promemoria, il tuo orario è ${time}: ${names}`,
  swap: (name, asker, from, to, emoji) =>
    `${name}, faresti cambio con ${asker}? Passeresti da ${from} a ${to}. Reagisci qui con ${emoji} per accettare.`,
  noSlots: 'Quella lista non ha orari da prenotare.',
  noSuchTime: (time) => `${time} non è uno degli orari di questa lista.`,
  passed: (time) => `L’orario ${time} è passato.`,
  taken: (time) => `L’orario ${time} è occupato.`,
  notForYou: (time, join) =>
    `L’orario ${time} non può essere dato ora a questa iscrizione. Reagisci con ${join} per avere il prossimo posto possibile.`,
  nearest: (times) => `I più vicini liberi: ${times}.`,
  noneFree: 'Nessun orario è libero.',
  toWait: (join) => `Reagisci alla lista con ${join} per aspettarne uno.`,
  roleFull: (role) =>
    `${role} non ha posto. Sposta prima qualcuno, o indica una riga di cui prendere il posto.`,
  noSuchRole: (name, roles) => `Non c’è un ruolo «${name}» da togliere. I ruoli sono: ${roles}`,
  noShuffle: 'Gli orari prenotati non si mescolano. Usa /q move per cambiarne uno.',
  swapPassed: 'Un orario già passato non si può scambiare.',
};
