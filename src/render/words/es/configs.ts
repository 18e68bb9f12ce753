import type { ConfigWords } from '../en/configs.js';
import { plural } from '../plural.js';

const count = plural('es');

export const configs: ConfigWords = {
  config: {
    accepted: 'Horario guardado. Próximas fechas:',
    noDates: 'no quedan fechas',
    moreEvents: (events) => count(events, { one: '…y # evento más', other: '…y # eventos más' }),
    refused: 'La configuración tiene errores:',
    line: (line) => `Línea ${line}`,
    moreProblems: (problems) => `…y ${problems} más`,
    lastGood: 'Sigue vigente la configuración anterior.',
    repost: 'Si ya no puedes editarla, envíala de nuevo y fija el mensaje nuevo.',
    unpinned:
      'La configuración ya no está fijada, así que no se publicará nada nuevo. Fíjala para continuar.',
    pleasePin: 'No puedo fijar mensajes aquí. Fija este para usarlo como configuración.',
    needsFile: 'Envía /configure como comentario de un archivo de configuración.',
    noTopic: (event, topic) =>
      `${event}: no existe el tema «${topic}», así que se publica aquí. Revisa el título o usa el enlace del tema.`,
    notShared: (event, group) =>
      `${event} aún no se comparte con ${group}. La misma cuenta debe atender ese grupo, y su configuración necesita «accepts:» con este grupo.`,
  },
};
