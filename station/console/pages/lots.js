// The lots: what needs a decision, what is being inspected, and what is done.
import {get, pageUrl, post} from './api.js';
import {h} from './dom.js';
import {ask, choice, field, planChoices, tick} from './forms.js';
import {action, badge, card, count, empty, heading, localTime, lotLink, progress, simulatedMark, table} from './parts.js';

export const DISPOSITIONS = {
  'accept': 'Accept',
  'return': 'Return to the supplier',
  'sort': 'Sort 100 %',
  'rework': 'Rework',
  'use-as-is': 'Use as is',
};

function nextStep(lot) {
  if (lot.needs === 'ruling') return h('strong', `Rule on ${count(lot.reviews, 'unit')}`);
  if (lot.needs === 'closing') return h('strong', `Close as ${lot.outcome}`);
  if (lot.needs === 'disposition') return h('strong', 'Sign the disposition');
  if (lot.verdict !== 'open') return DISPOSITIONS[lot.disposition];
  return h('span.meter', progress(lot.finished, lot.sample_size), `${lot.finished} of ${lot.sample_size}`);
}

export function lotsCard(name, last, lots) {
  return lots.length > 0 && card(name, h('div.lots', table(['Lot', 'Module and supplier', '>Size', 'Opened', 'State', last],
    lots.map((lot) => [
      [lotLink(lot.lot), ' ', simulatedMark(lot)],
      [lot.module, h('small', lot.supplier)],
      lot.size.toLocaleString('en'),
      localTime(lot.opened_at).slice(0, 10),
      badge(lot.verdict),
      nextStep(lot),
    ]))));
}

async function openLot(lots) {
  const {modules} = await get('modules');
  const suppliers = [...new Set(lots.map((lot) => lot.supplier))];
  const opened = await ask('Open a lot', [
    h('div.row',
      field('Lot', 'lot', {required: true, autofocus: true}),
      field('Units in the lot', 'size', {required: true, inputmode: 'numeric'})),
    choice('Module', 'module',
      [['', 'Choose…'], ...modules.map((m) => [m.module, `${m.module}: ${m.description || 'see its file'}`])],
      {required: true}),
    field('Supplier', 'supplier', {required: true, list: 'suppliers'}),
    h('datalist', {id: 'suppliers'}, suppliers.map((value) => h('option', {value}))),
    h('div.row',
      field('Purchase order (optional)', 'purchase_order'),
      field('Units in a carton (optional)', 'carton_size', {inputmode: 'numeric'})),
    tick('Simulated, for practice', 'simulated'),
    h('details', h('summary', 'Another plan, or a resubmitted lot'),
      h('div.row', planChoices()), field('Resubmits the rejected lot', 'resubmits')),
  ], 'Open the lot', (values) => post('lot/open', values));
  if (opened) location.hash = pageUrl('lot', {lot: opened.lot});
}

export async function lotsPage() {
  const {lots, left_out: leftOut} = await get('lots');
  const settled = lots.filter((lot) => !lot.needs);
  return [
    heading('Lots', null, action('.primary', 'Open a lot', () => openLot(lots), {autofocus: true})),
    lots.length === 0 && card(null, empty('No lots yet', 'Open one when a shipment arrives. A simulated lot needs no hardware.')),
    lotsCard('Needs a decision', 'Next', lots.filter((lot) => lot.needs)),
    lotsCard('Being inspected', 'Units finished', settled.filter((lot) => lot.verdict === 'open')),
    lotsCard('Closed', 'Disposition', settled.filter((lot) => lot.verdict !== 'open')),
    leftOut > 0 && h('p.muted', `Search finds ${count(leftOut, 'older lot')} by name.`),
  ];
}
