import type { BrigadeWords } from '../en/brigades.js';

export const brigades: BrigadeWords = {
  ask: (names, others, emoji) =>
    `${names}: insieme a ${others}? Avreste una sola riga, nella posizione più arretrata. Per accettare basta reagire qui con ${emoji}.`,
  already: 'Siete già insieme. Per separarvi c’è /q alone.',
  tooMany: (most) => `In questa lista si può andare insieme al massimo in ${most}.`,
  cannotAsk: (name) =>
    `Non posso chiederlo a ${name}. Indica un membro di questo gruppo con il suo @nome o con una menzione.`,
  otherGroup: (name) =>
    `${name} ha risposto in un altro gruppo e qui non vedrebbe la domanda. Invia /q with nel gruppo in cui ha risposto l’altra persona.`,
  turnOver: (name) => `${name} ha già avuto il suo turno o risulta assente.`,
  noPartner: (name) => `${name} non condivide la riga con nessuno.`,
  onlyYourself:
    'Per altri possono farlo solo gli organizzatori. Per uscire tu da una riga condivisa, invia /q alone.',
  ownTimes:
    'In questa lista ognuno prenota il proprio orario, quindi le righe non si condividono. Prenota lo stesso orario o il successivo con /q at.',
  ownRoles:
    'In una coda con ruoli ogni ruolo ha le sue righe, quindi il turno non si può condividere.',
};
