// One unit of a lot: its findings, its measurements, and all that was recorded of it.
import {get, post} from './api.js';
import {fill, h} from './dom.js';
import {FindingsEditor} from './findings.js';
import {ask, choice, field, reasonField} from './forms.js';
import {
  action, badge, capital, card, count, empty, heading, isEngineer, limitText, localTime, lotLink, simulatedMark, table,
  title, valueText, whole,
} from './parts.js';

function rule(lot, unit, name) {
  const options = [['', 'Choose…'], ['true', 'It conforms'], ['false', `It is nonconforming, and counts as ${name}`]];
  return ask(`Ruling on unit ${unit.serial}`, [
    h('ul', unit.reasons.map((reason) => h('li', capital(reason)))),
    choice('Ruling', 'conforms', options, {required: true}),
    reasonField(),
  ], 'Record the ruling', (values) => post('unit/rule', {lot: lot.lot, serial: unit.serial, class: name, ...values}));
}

export function rulingButtons(lot, unit, done) {
  if (lot.verdict !== 'open' || unit.under_review.length === 0) return null;
  if (!isEngineer()) return h('span.muted', 'Awaits an engineer');
  return unit.under_review.map((name) => action('.primary', unit.under_review.length > 1 ? `Rule on ${name}` : 'Rule',
    async () => await rule(lot, unit, name) && done(), {autofocus: true}));
}

function measureByHand({lot, module, unit}) {
  const options = module.by_hand.map((limit) => [limit.name, `${limit.title} (${limit.bounds || limit.unit})`]);
  return ask('Measured by hand', [choice('Quantity', 'quantity', options), field('Value', 'value', {required: true})],
    'Record', (values) => post('unit/measure', {lot: lot.lot, serial: unit.serial, ...values}));
}

function setAside({lot, unit}, attempts) {
  return ask('Set an attempt aside', [
    h('p', 'For a fault of the test and not of the unit. The attempt stays on the report, and no longer counts.'),
    choice('Attempt', 'attempt', attempts.map(String)),
    reasonField(),
  ], 'Set it aside', (values) => post('unit/set-aside', {lot: lot.lot, serial: unit.serial, ...values}));
}

function checkRows(check) {
  if (check.measurements.length === 0) return [[h('b', title(check.name)), check.note, '', '', badge(check.result), '']];
  return check.measurements.map((m, i) =>
    [i === 0 && h('b', title(check.name)), m.title, valueText(m), whole(limitText(m)), badge(m.result), whole(m.clause)]);
}

function measurementsCard(view, step) {
  const {history} = view.unit;
  const aside = history.attempts.filter((note) => note.kind === 'set_aside').map((note) => note.attempt);
  const attempts = [...new Set(history.checks.map((check) => check.attempt))];
  const counting = attempts.filter((attempt) => !aside.includes(attempt));
  return card('Measurements',
    attempts.length === 0 && empty('Nothing is measured yet'),
    attempts.map((attempt) => [
      attempts.length + aside.length > 1 && h('h3', `Attempt ${attempt}${aside.includes(attempt) ? ', set aside' : ''}`),
      table(['Check', 'Quantity', 'Value', 'Limit', 'Result', 'Clause'],
        history.checks.filter((check) => check.attempt === attempt).flatMap(checkRows)),
    ]),
    view.lot.verdict === 'open' && h('div.buttons',
      view.module.by_hand.length > 0 && step('Add a value measured by hand', () => measureByHand(view)),
      isEngineer() && counting.length > 0 && step('Set an attempt aside', () => setAside(view, counting))));
}

function visualText({correction, findings}) {
  const listed = count(findings.length, 'finding');
  return correction ? `Correction, leaving ${listed}: ${correction}` : `Visual record with ${listed}`;
}

function historyCard({history}) {
  const events = [
    ...history.checks.map((c) => [c.recorded, `${title(c.name)} check, attempt ${c.attempt}: ${c.note || c.result}`]),
    ...history.visuals.map((visual) => [visual.recorded, visualText(visual)]),
    ...history.rulings.map((r) => [r.recorded, `Ruled ${r.conforms ? 'conforming' : 'nonconforming'} (${r.class}): ${r.reason}`]),
    ...history.attempts.map((note) => [note.recorded, `${title(note.kind)}, attempt ${note.attempt}: ${note.reason}`]),
  ].sort(([a], [b]) => a.at.localeCompare(b.at));
  return events.length > 0 &&
    card('History', table(['When', 'Who', 'What'], events.map(([stamp, text]) => [whole(localTime(stamp.at)), stamp.by, text])));
}

export async function unitPage({fields, reload}) {
  const first = await get('unit', fields);
  const above = h('div');
  const below = h('div');
  const step = (label, run) => action('', label, async () => await run() && reload());
  const finishLook = () => ask('Finish the visual inspection',
    h('p', 'You have seen the test patterns on this unit, and all its findings are listed.'),
    'Finish', () => post('finding/add', {lot: fields.lot, serial: fields.serial, defect: 'none'}));

  function show(view) {
    const {lot, unit} = view;
    fill(above, heading(`Unit ${unit.serial}`,
      [badge(unit.verdict), h('span.muted', `${unit.position} of ${lot.sample_size} in lot `, lotLink(lot.lot)), simulatedMark(lot)],
      rulingButtons(lot, unit, reload),
      lot.verdict === 'open' && !unit.seen && step('Finish the visual inspection', finishLook)));
    fill(below, measurementsCard(view, step), historyCard(unit));
  }

  show(first);
  return [above, card(null, new FindingsEditor(first, show).element), below];
}
