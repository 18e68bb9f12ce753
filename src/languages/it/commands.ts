import type { CommandWords } from '../en/commands.js';
import { plural } from '../plural.js';

const count = plural('it');

export const commands: CommandWords = {
  help: {
    intro: 'Reagisci a un post per iscriverti.',
    lists:
      'Per scegliere una lista, rispondi al suo post o scrivi il nome o la data dopo il comando.',
    people:
      'Per una persona basta un nome, un numero di riga, una menzione o «io». Se sono più, separale con virgole.',
    all: 'tutti i comandi',
    organizers: 'Per chi organizza',
    commands: {
      help: 'i comandi utili ora, o tutti',
      list: 'liste aperte e prossime date',
      me: 'i tuoi posti',
      join: 'mettiti in lista',
      leave: 'togliti dalla lista',
      guests: 'quanti ospiti porti, o i loro nomi',
      if: 'venire solo se si è in N',
      note: 'mettere qualche parola nella tua riga',
      name: 'il tuo nome nelle liste',
      at: 'prenotare quell’orario o spostarsi lì',
      swap: 'proponi uno scambio di posto',
      with: 'proponi di condividere riga e turno',
      alone: 'smetti di condividere la riga',
      history: 'cosa ti è successo in una lista, e quando',
      stats: 'le presenze finora',
      calendar: 'le date come file di calendario',
      next: 'chiama la prossima persona',
      back: 'annulla l’ultimo /q next',
      add: 'metti qualcuno in lista',
      remove: 'togli qualcuno dalla lista',
      move: 'sposta la persona o la riga N al posto M',
      absent: 'segna qualcuno come assente',
      shuffle: 'mescola l’ordine',
      teams: 'dividere in squadre chi ha un posto',
      tell: 'mandare un avviso a chi è in lista',
      close: 'chiudi le iscrizioni',
      reopen: 'riapri le iscrizioni',
      change: 'modifica solo questa data, come in «when: gio 20:00»',
      cancel: 'annulla l’evento',
      resume: 'ripristina un evento annullato',
      open: 'pubblica subito la prossima data',
      new: 'un evento singolo, nelle righe sotto',
      poll: 'sondaggio sulle date, una per riga',
      pick: 'pubblica una data del sondaggio come evento',
      paid: 'di’ che hai pagato; chi organizza può indicare un nome',
      unpaid: 'annulla l’ultimo pagamento',
      repaid: 'di’ che quanto pagato in più è stato restituito',
      owed: 'chi deve quanto; chi organizza può ricordarlo',
      export: 'lo storico in un file',
    },
  },
  reply: {
    unknown: 'Questo comando non esiste. /q help all li elenca tutti.',
    didYouMean: (command) => `Questo comando non esiste. Intendevi ${command}?`,
    lastAnswer:
      'Questa è la mia ultima risposta per te, al massimo per un giorno. Le tue reazioni e i tuoi comandi valgono ancora.',
    usage: (usage) => `Invialo così: ${usage}`,
    notUnderstood: (typed) => `Non ho capito «${typed}», quindi non ho fatto nulla.`,
    twoReadings:
      'Si può leggere in due modi. Invialo in risposta alla lista, con ogni nome tra "virgolette".',
    organizersOnly: 'Può farlo solo chi organizza.',
    adminsOnly: 'Può farlo solo chi amministra questo gruppo.',
    ownerOnly: 'Può farlo solo chi possiede questo account.',
    hostOnly: 'Può farlo solo chi organizza nel gruppo che ha creato questa lista.',
    noList: 'Ora non ci sono liste aperte.',
    nameADate: 'Per una data non ancora pubblicata, scrivi il nome dell’evento dopo il comando.',
    noPoll: 'Ora non ci sono sondaggi aperti.',
    isPoll: 'Vale per una lista, non per un sondaggio. /q pick lo trasforma in una lista.',
    over: 'Quella lista è conclusa.',
    which: (lists) =>
      `Quale? Rispondi al suo post o scrivi il nome o la data dopo il comando: ${lists}`,
    noSuchList: (typed) =>
      `Nessuna lista corrisponde a «${typed}». /q list le mostra. Se fa parte di un nome o di un motivo, mettilo tutto tra "virgolette".`,
    notPosted: (date) =>
      `Non è ancora pubblicato: ${date}. Chi organizza può pubblicarlo con /q open.`,
    nearMiss: (typed, event) =>
      `Non ho fatto nulla: con «${typed}» intendi ${event}? Se sì, scrivi quel nome subito dopo il comando. Se no, invialo in risposta alla lista.`,
    otherList: (typed, list) =>
      `Hai indicato «${typed}», ma rispondi a ${list}. Fai solo una delle due cose, o metti il nome o il motivo tra "virgolette".`,
    isCancelled: 'È annullato. /q resume lo ripristina.',
    notCancelled: 'Non c’è nulla di annullato.',
    cancelledByConfig:
      'Quella data non è più nella configurazione. Rimettila lì per ripristinarla.',
    noRow: (row) => `La riga ${row} non esiste.`,
    rowUnsure: 'La lista è appena cambiata. Controlla il numero e invia di nuovo.',
    rowLeft: 'Quella persona non è più in lista.',
    whichPerson: (typed, people) =>
      `«${typed}» può essere più di una persona: ${people}. Invialo di nuovo con # e il numero, o con una menzione.`,
    notListed: (join) => `Non sei in quella lista. Reagisci con ${join} per iscriverti.`,
    otherNotListed: (name) => `${name} non è in lista.`,
    commas: 'Separa più persone con le virgole.',
    alreadyListed: (name) => `${name} è già in lista. Se è un’altra persona, aggiungi il cognome.`,
    noGuests: 'Questo evento non ammette ospiti.',
    mostGuests: (guests) =>
      `Al massimo ${count(guests, { one: '# ospite', other: '# ospiti' })} a testa.`,
    closed: 'Le iscrizioni sono chiuse.',
    notClosed: 'Le iscrizioni sono già aperte.',
    notQueue: 'Questa lista non ha turni.',
    noTurn: 'Nessuno aspetta il proprio turno.',
    noNext: 'Non c’è nessun /q next da annullare.',
    beforeDraw: 'L’ordine non è ancora stato sorteggiato.',
    cannotSwap:
      'Possono scambiarsi solo due persone diverse che aspettano ancora il proprio turno.',
    noEvent: (events) => `Indica uno di questi eventi: ${events}`,
    noDates: 'Nessuna data in arrivo.',
    alreadyOpen: 'La prossima data di quell’evento è già pubblicata.',
    noConfig:
      'Prima fissa una configurazione con il fuso orario: #queue, poi una riga come «timezone: Europe/Rome».',
    inPast: 'Quella data è già passata.',
    tooManyLists: (most) =>
      `${count(most, { one: 'C’è già # lista aperta', other: 'Ci sono già # liste aperte' })}, che è il limite.`,
    pollDates: (most, spread) =>
      `Scrivi da 2 a ${most} date diverse, una per riga, sotto /q poll NAME. Con /q poll NAME all si arriva a ${spread}.`,
    pollText: 'Se quella riga non è una data, falla precedere da «description:».',
    fewEmoji:
      'Questo gruppo consente troppo poche reazioni. Prova /q poll NAME all o consentine di più.',
    noVotes: 'Non ha ancora risposto nessuno. /q pick N sceglie comunque una data.',
    openLists: 'Aperte ora',
    nextDates: 'In arrivo',
    place: (row) => `hai il numero ${row}`,
    waitingPlace: (row) => `sei in attesa, numero ${row}`,
    inDraw: 'partecipi al sorteggio',
    markedAbsent: 'risulti assente',
    nowhere: 'Non sei in nessuna lista aperta.',
    noHistory: 'Ancora nessuna iscrizione.',
    notOnIt: 'Non sei in quella lista.',
    notInName: (name, word) =>
      `Non ho fatto nulla, perché «${word}» non sembra parte di un nome. Se «${name}» è un solo nome, mettilo tra "virgolette".`,
    oneOrSeveral: (typed) =>
      `«${typed}» è una persona o più di una? Separa più persone con virgole, o metti un solo nome tra "virgolette".`,
    alreadyPosted: (list) => `È già pubblicato: ${list}.`,
    statsHead: 'Presenze finora',
    came: (times, of) => `presente ${times} su ${of}`,
    missed: 'assenze',
    averagePlace: 'posto medio',
    calendar: 'Apri questo file per aggiungere le date al tuo calendario.',
    export: 'Lo storico delle liste di questo gruppo.',
    noFiles: 'Qui non posso inviare file. Chi amministra il gruppo può consentirlo nei permessi.',
  },
  record: {
    saved: (fixes) => `Registrato: ${fixes}. Il post non si può più modificare.`,
    calledOff: (date) => `${date} non ha avuto luogo`,
    tookPlace: (date) => `${date} ha avuto luogo`,
    present: (name) => `${name} ha partecipato`,
    absent: (name) => `${name} era assente`,
    removed: (name) => `${name} non è più in lista`,
    tooLate: (days) => `Quella lista è conclusa. Si poteva correggere solo per ${days} giorni.`,
  },
};
