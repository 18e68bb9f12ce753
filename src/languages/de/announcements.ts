import { inUnits } from '../plural.js';
import type { Cues, Writing } from '../vocabulary.js';

export const cues: Cues = {
  each: '(pro|je|/) ?(person|kopf|nase|spieler|platz|teilnehmer|kind|student(in)?|prüfling)|je(weils|der)?',
  inAll:
    '(ins)?gesamt|zusammen|(wird )?(auf)?geteilt( durch alle)?|für alle|für (die halle|den platz)|(hallen|platz)miete',
  perVisit: '(pro|je|/) ?(termin|abend|training|einheit|spiel|mal)|eintritt',
  perPeriod: '(pro|je|im|/) ?(stunde|std|monat|semester|jahr|saison)',
  free: 'gratis|kostenlos|kostenfrei',
  price: 'kosten|kostet|preis|[a-z]*beitrag|[a-z]*gebühr|eintritt',
  holidays:
    '[a-z]*ferien|feiertag[a-z]*|weihnacht[a-z]+|ostern|vorlesungsfrei[a-z]*|(sommer|winter)pause',
  termTime: '(in|während) der (vorlesungs|schul)zeit|im semester|während des semesters',
  condition:
    '[a-z]*semester[s]?|vorlesungszeit|schulzeit|sommer|winter|frühling|herbst|saison|wenn|falls|nur|oder|meistens|manchmal|wetter|zweimal|wechsel|c\\.? ?t',
  cancelled: 'kein[a-z]*|nicht|außer|ausser|ohne|entfällt|fällt|ausfall|abgesagt|pause',
  firstDate: 'erste[rs]?|start(et)?|beginn(t)?|zeitraum|laufzeit',
  lastDate: 'letzte[rs]?|endet',
  placeLead: 'im|in|am|auf|beim?|an',
  venue:
    '(?!zeitraum)[a-z]*(raum|saal|halle|platz|haus|heim|straße|strasse|park|schule|bad|zentrum)|hs|sr|zimmer|gebäude|online|bibliothek|mensa',
  people:
    'personen|leute|plätze|spieler(innen)?|teilnehmer(innen)?|teilnehmende|tn|helfer(innen)?|sänger(innen)?|studierende|studenten|kinder',
  groups:
    'teams?|mannschaft(en)?|paare?|tische?|gruppen?|felder|feld|nachrücker|warteliste|ersatz|schicht(en)?',
  staff: 'betreuer(innen)?|tutor(en|innen)?|prüfer',
  most: 'max|maximal|höchstens|bis zu|begrenzt auf|nur',
  least: 'mind|mindestens',
  signUp: 'anmeld[a-z]+|eintragen|zusagen?|liste',
  opens: 'ab|öffnet|start(et)?',
  closes: 'bis|schließt|[a-z]*schluss|[a-z]*frist',
  remind: 'erinner[a-z]+',
  takesPlace: 'findet|statt|ist',
  greeting:
    'hallo|moin|servus|liebe|achtung|zusammen|stundenplan|trainingsplan|trainingszeiten|danke',
  activity:
    'fußball|fussball|volleyball|handball|basketball|tischtennis|tennis|badminton|yoga|klettern|bouldern|lauftreff|wanderung|[a-z]*abend(?<!tagabend|wochabend| abend|^abend)|stammtisch|[a-z]*probe|[a-z]*training|sprechstunde|tutorium|übung|seminar|vorlesung|praktikum|wandern',
  turns:
    '(warte)?schlange|reihenfolge|der reihe|nacheinander|[a-z]*labor|labor[a-z]+|[a-z]*praktikum|[a-z]*testate?|abgaben?|abnahmen?|verteidigung|kolloquium|[a-z]*prüfung(en)?|[a-z]*klausur(einsicht)?|sprech(stunden?|zeit(en)?)',
  missed: 'nicht (mehr )?(dran|an die reihe|an der reihe)[a-z]*',
  carried: '(?<!nicht )(zuerst|als erste[rs]?|übertragen|vorrang)',
  pay: '(be)?zahl(en|t|ung|bar)|bar an|in bar|überweis[a-z]+|geld',
  but: 'bis auf|ohne|ausgenommen|mit ausnahme von|abgesehen von',
};

export const writing: Writing = {
  weekly: (weekdays) => `jeden ${weekdays}`,
  every: (count, period) =>
    count === 1
      ? { day: 'täglich', week: 'wöchentlich', month: 'monatlich', year: 'jährlich' }[period]
      : `alle ${inUnits('de', count, period)}`,
  cycle: ['Woche 1', 'Woche 2'],
  parity: ['gerade KW', 'ungerade KW'],
  nth: (nth, name) =>
    `${['erster', 'zweiter', 'dritter', 'vierter'][nth - 1] ?? 'letzter'} ${name}`,
  dateOfMonth: (date) => `am ${date}.`,
  before: (span) => `${span} vorher`,
  after: (span) => `${span} nach Beginn`,
  until: 'bis',
  sameDay: 'am selben Tag',
  each: 'pro Person',
  inAll: 'insgesamt',
  attendance: 'Anwesenheit',
};
