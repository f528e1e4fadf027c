// One lot: its plan, its units, and the decisions on it.
import {get, pageUrl, post} from './api.js';
import {h} from './dom.js';
import {ask, choice, reasonField, showDialog} from './forms.js';
import {DISPOSITIONS} from './lots.js';
import {
  action, badge, banner, capital, card, download, empty, facts, heading, isEngineer, simulatedMark, stampText, stateOf,
  table, unitLink,
} from './parts.js';
import {rulingButtons} from './unit.js';

function closeLot(lot) {
  const warning = h('p', 'It will be ', badge(lot.outcome), '. After that its records cannot change.');
  return ask(`Close lot ${lot.lot}`, warning, 'Close the lot', () => post('lot/close', {lot: lot.lot}));
}

function signDisposition(lot) {
  const options = Object.entries(DISPOSITIONS).filter(([name]) => name !== 'accept' || lot.verdict === 'accepted');
  return ask(`Disposition of lot ${lot.lot}`,
    [choice('Disposition', 'disposition', options, {autofocus: true}), reasonField()],
    'Sign', (values) => post('lot/dispose', {lot: lot.lot, ...values}));
}

const withReason = (lot, name, text, path) =>
  ask(name, [h('p', text), reasonField()], name, (values) => post(path, {lot: lot.lot, ...values}));

async function showPicks(lot) {
  const {picks} = await get('lot/picks', {lot: lot.lot});
  const dialog = h('dialog.wide',
    h('div.heading', h('h2', `Units to draw from lot ${lot.lot}`), simulatedMark(lot),
      h('div.actions', action('', 'Print', () => print()), action('.primary', 'Done', () => dialog.close(), {autofocus: true}))),
    h('p.muted', 'Picked at random. Test them in this order.'),
    h('ol.picks', picks.map((pick) => h('li', `Carton ${pick.carton}, unit ${pick.position}`))));
  showDialog(dialog);
}

// The one thing to do next has the focus, so that Enter does it.
function nextSteps(lot, step) {
  const report = (kind) => download(kind, 'Report', 'lot/report', {lot: lot.lot}, {autofocus: kind !== ''});
  const bench = (kind, text) =>
    h(`a.button${kind}`, {href: pageUrl('bench', {lot: lot.lot}), autofocus: kind !== ''}, text);
  if (lot.needs === 'closing') {
    return [step('.primary', 'Close the lot', () => closeLot(lot)), bench('', 'Bench'), report('')];
  }
  if (lot.needs === 'ruling' && lot.finished >= lot.sample_size) return [bench('', 'Bench'), report('')];
  if (lot.verdict === 'open') {
    return [bench('.primary', 'Test at the bench'), action('', 'Pick list', () => showPicks(lot)), report('')];
  }
  if (lot.needs === 'disposition' && isEngineer()) {
    return [step('.primary', 'Sign the disposition', () => signDisposition(lot)), report('')];
  }
  return report('.primary');
}

function standing(lot, step) {
  const signed = lot.dispositions[lot.dispositions.length - 1];
  return banner(lot.outcome, lot.needs === 'closing' ? `Ready to close as ${lot.outcome}` : capital(lot.outcome), [
    lot.sentence,
    signed && [h('b', DISPOSITIONS[signed.disposition]), `: ${signed.reason} (${stampText(signed.signed)})`],
    lot.needs === 'disposition' && 'An engineer has yet to sign the disposition.',
  ], nextSteps(lot, step));
}

function planCard(lot) {
  return card(`Plan: ${lot.scheme}`,
    table(['Class', '>AQL', 'Severity', '>Sample', '>Ac', '>Re', '>Found', 'Decision'], lot.classes.map((c) => [
      [h('b', capital(c.title)), c.stages.length > 1 && h('small', `Stage ${c.stage} of ${c.stages.length}`)],
      c.aql || '–',
      [capital(c.severity), h('small', c.severity_reason), c.remark && h('small', c.remark)],
      c.n,
      c.ac === null ? '–' : c.ac,
      c.re,
      h('b', c.found),
      badge(c.decision),
    ])));
}

function attentionCard(lot, reload) {
  const units = lot.units.filter((unit) => unit.verdict !== 'pass');
  const rows = units.sort((a, b) => (a.verdict === 'incomplete') - (b.verdict === 'incomplete')).map((unit) => [
    unit.position,
    unitLink(lot.lot, unit.serial),
    badge(unit.verdict),
    [unit.reasons.map((reason) => h('div', capital(reason))), unit.lacks && h('small', `Lacks ${unit.lacks}`)],
    h('div.actions', rulingButtons(lot, unit, reload)),
  ]);
  return rows.length > 0 && card('Units that did not pass', table(['>No.', 'Serial', 'Verdict', 'Why', ''], rows));
}

function sampleCard(lot) {
  const tiles = lot.units.map(({serial, position, verdict}) => {
    const {tone, sign, word} = stateOf(verdict);
    const name = `${serial}: ${word}`;
    return h(`a.tile.${tone}`, {href: pageUrl('unit', {lot: lot.lot, serial}), title: name, 'aria-label': name},
      h('small', position), sign);
  });
  return card(`Sample: ${lot.drawn} of ${lot.sample_size} drawn`,
    tiles.length > 0 ? h('div.tiles', tiles) : empty('No unit is drawn yet', 'Each joins the lot when it is scanned at the bench.'));
}

function papers(lot) {
  const paper = (label, kind) => download('', label, 'lot/report', {lot: lot.lot, kind});
  return [
    lot.verdict === 'accepted' && paper('Certificate', 'certificate'),
    lot.classes.some((c) => c.found > 0) && paper('Nonconformance report', 'nonconformance'),
    lot.verdict !== 'void' && paper('Carton tag', 'tag'),
    lot.verdict === 'open' && download('', 'Inspection sheet', 'module/sheet', {module: lot.module}),
  ];
}

function rareSteps(lot, step) {
  if (lot.verdict !== 'open') {
    return lot.dispositions.length > 0 && isEngineer() && step('', 'Change the disposition', () => signDisposition(lot));
  }
  return [
    !lot.simulated && isEngineer() && step('', 'Waive calibration', () => withReason(lot, 'Waive calibration',
      'This lot may then be tested although a calibration is overdue. The report says so.', 'lot/waive')),
    step('', 'Void the lot', () => withReason(lot, 'Void the lot',
      'For a lot opened by mistake. Its records stay, and it gets no verdict.', 'lot/void')),
  ];
}

export async function lotPage({fields, reload}) {
  const lot = await get('lot', fields);
  const step = (kind, label, run) => action(kind, label, async () => await run() && reload(), {autofocus: kind !== ''});
  return [
    heading(`Lot ${lot.lot}`, simulatedMark(lot)),
    facts([
      ['Module', lot.module],
      ['Supplier', lot.supplier],
      ['Size', lot.size.toLocaleString('en')],
      ['Purchase order', lot.purchase_order],
      ['Resubmits', lot.resubmits],
      ['Opened', stampText(lot.opened)],
      ['Closed', lot.closed && stampText(lot.closed)],
    ]),
    standing(lot, step),
    planCard(lot),
    attentionCard(lot, reload),
    sampleCard(lot),
    h('div.buttons', papers(lot), rareSteps(lot, step)),
  ];
}
