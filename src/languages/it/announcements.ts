import { inUnits } from '../plural.js';
import type { Cues, Writing } from '../vocabulary.js';

export const cues: Cues = {
  each: 'ciascun[oa]|cadaun[oa]|ognuno|(a|per|/) ?(testa|persona|giocatore|partecipante|studente)',
  inAll: '(in )?totale|in tutto|da dividere( [tf]ra tutti)?|(per )?il campo',
  perVisit: '(a|per|/) ?(lezione|partita|serata|incontro)|ingresso',
  perPeriod: 'all ?(ora|anno)|lora|(al|a|/) ?(ora|mese|trimestre|stagione)',
  free: 'gratis|gratuit[oa]',
  price: 'prezzo|costo|costa|quota|contributo|ingresso',
  holidays: 'festivi(tà)?|feste|vacanze|ferie|natal(e|izia)|pasqua(le)?',
  termTime: 'periodo (scolastico|delle lezioni|di lezione)|durante il semestre',
  condition:
    '[a-z]+mestre|d?estate|d?inverno|primavera|autunno|stagione|se|solo|o|oppure|solito|volte|permettendo',
  cancelled:
    'no|non|niente|nessun[oa]?|senza|tranne|eccetto|esclus[oaie]|annullat[oa]|sospes[oaie]|pausa|salta|chius[oi]',
  firstDate: 'prim[oa]|inizia(mo)?|inizio|si parte|periodo|stagione',
  lastDate: 'ultim[oa]|finisce|termina',
  placeLead: 'in|al|alla|allo|presso|nel|nella',
  venue:
    'aula|sala|palestra|campo|campetto|parco|via|piazza|biblioteca|oratorio|centro|laboratorio|parcheggio|piscina',
  people: 'persone|posti|giocatori|partecipanti|studenti|volontari|iscritti|bambini',
  groups: 'squadr[ae]|coppi[ae]|tavol[oi]|camp[oi]|grupp[oi]|riserv[ae]|attesa|turn[oi]',
  staff: 'docenti|commissioni|assistenti|esaminatori',
  most: 'max|massimo|fino a|limite|solo|siamo in',
  least: 'min|minimo|almeno',
  signUp: 'iscri[a-z]+|prenot[a-z]+|adesion[ei]|lista|conferm[a-z]+',
  opens: 'apr[a-z]+|apert[a-z]+|da|dal|dalle',
  closes: 'chiu[a-z]+|entro|fino|scadenza',
  remind: 'promemoria|ricord[a-z]+',
  takesPlace: 'si (terrà|tiene)|sarà',
  greeting: 'ciao|buongiorno|buonasera|ragazz[ie]|attenzione|avviso|orari[o]?|grazie',
  activity:
    'calcetto|calcio( a \\d+)?|calciotto|pallavolo|beach volley|basket|tennis|padel|yoga|scacchi|escursione|corsa|prove|allenament[oi]|ricevimento|giochi da tavolo|aperitivo|lezione|esercitazione',
  turns:
    'coda|in fila|a turno|(proprio|tuo|suo|loro) turno|laboratori[o]?|discussione (di |della )?tesi|esame|appello|oral[ei]|interrogazion[ei]|ricevimento',
  missed:
    '(perde|perdono|salta|saltano) il( proprio)? turno|non (fa|fanno) in tempo|non (passa|passano|riesce a passare)',
  carried: '(?<! non )(per prim[oaie]|passa(no)? alla (prossima|volta))',
  pay: 'pag(are|a|ate|amento)|contanti|bonifico|satispay',
  but: 'meno|salvo|fuorché|a parte|senza|ad? eccezione di',
};

export const writing: Writing = {
  weekly: (weekdays) => `ogni ${weekdays}`,
  every: (count, period) => `ogni ${inUnits('it', count, period).replace(/^1\s/, '')}`,
  cycle: ['settimana 1', 'settimana 2'],
  parity: ['settimane dell’anno pari', 'settimane dell’anno dispari'],
  nth: (nth, name, weekday) =>
    `${['prim', 'second', 'terz', 'quart'][nth - 1] ?? 'ultim'}${weekday === 6 ? 'a' : 'o'} ${name}`,
  dateOfMonth: (date) => `il giorno ${date}`,
  before: (span) => `${span} prima`,
  after: (span) => `${span} dopo l’inizio`,
  until: 'fino a',
  sameDay: 'il giorno stesso',
  each: 'a testa',
  inAll: 'in totale',
  attendance: 'presenze',
};
