import type { PartWords } from '../en/parts.js';

export const parts: PartWords = {
  free: 'frei',
  left: (places) => `${places} frei`,
  break: 'Pause',
  nobody: 'Noch niemand',
  anyRole: 'beliebige Rolle',
  earliest: 'früheste freie Zeit',
  replyWith: (time) => `zum Wählen mit einer Uhrzeit antworten, etwa ${time}`,
  roles: 'Rollen',
  slots: (length, people) => `Buchbare Zeiten: je ${length}, für bis zu ${people}`,
  placed: (part, names) => `Du hast einen Platz (${part}): ${names}`,
  newTime: (time, names) => `Deine Zeit ist jetzt ${time}: ${names}`,
  newRole: (role, names) => `Deine Rolle ist jetzt ${role}: ${names}`,
  reminder: (time, names) => `Erinnerung, deine Zeit ist ${time}: ${names}`,
  swap: (name, asker, from, to, emoji) =>
    `${name}, würdest du mit ${asker} tauschen? Du kämst von ${from} auf ${to}. Reagiere hier mit ${emoji}, um zuzustimmen.`,
  noSlots: 'Diese Liste hat keine buchbaren Zeiten.',
  noSuchTime: (time) => `${time} gehört nicht zu den Zeiten dieser Liste.`,
  passed: (time) => `${time} ist vorbei.`,
  taken: (time) => `${time} ist vergeben.`,
  notForYou: (time, join) =>
    `${time} kann für diese Anmeldung jetzt nicht vergeben werden. Reagiere mit ${join} für den nächsten möglichen Platz.`,
  nearest: (times) => `Am nächsten und frei: ${times}.`,
  noneFree: 'Keine Zeit ist frei.',
  toWait: (join) => `Reagiere mit ${join} auf die Liste, um zu warten.`,
  roleFull: (role) =>
    `${role} ist voll. Verschiebe zuerst jemanden, oder nenne eine Zeile, deren Platz es sein soll.`,
  noSuchRole: (name, roles) =>
    `Es gibt keine Rolle „${name}“ zum Entfernen. Die Rollen sind: ${roles}`,
  noShuffle: 'Gebuchte Zeiten werden nicht gemischt. Mit /q move änderst du eine.',
  swapPassed: 'Eine vergangene Zeit lässt sich nicht tauschen.',
};
