// Search: lots by a part of their name, and units by their serial.
import {get} from './api.js';
import {h} from './dom.js';
import {lotsCard} from './lots.js';
import {badge, capital, card, empty, heading, lotLink, simulatedMark, stampText, table, unitLink, whole} from './parts.js';

export async function searchPage({fields}) {
  const text = (fields.text || '').trim();
  if (!text) return card(null, empty('Nothing to search for', 'Scan a serial into the field at the top, or type a part of a lot’s name.'));
  const notASerial = (error) => (error.status === 400 ? {inspections: []} : Promise.reject(error));
  const [{lots}, {inspections}] =
    await Promise.all([get('lots', {name: text}), get('inspections', {serial: text}).catch(notASerial)]);
  return [
    heading(`Search: ${text}`),
    inspections.length > 0 && card('Inspections of this serial',
      table(['Serial', 'Lot', 'Verdict'], inspections.map((unit) => [
        [unit.lot ? unitLink(unit.lot, unit.serial) : unit.serial, h('small', stampText(unit.drawn))],
        [unit.lot ? lotLink(unit.lot) : capital(unit.purpose), ' ', simulatedMark(unit), h('small', whole(unit.module))],
        [badge(unit.verdict), unit.reasons.map((reason) => h('div', capital(reason)))],
      ]))),
    lotsCard('Lots', 'Standing', lots),
    lots.length + inspections.length === 0 &&
      card(null, empty('Nothing found', 'A serial must be whole. A part of a lot’s name is enough.')),
  ];
}
