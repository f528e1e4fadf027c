// Suppliers over time: the scorecard, the p-chart, and the drift of each measurement.
import {get, pageUrl} from './api.js';
import {chart} from './chart.js';
import {h} from './dom.js';
import {choice, field, tick, valuesOf} from './forms.js';
import {badge, capital, card, download, empty, heading, simulatedMark, table} from './parts.js';

const ppm = (value) => (value === null ? '–' : Math.round(value).toLocaleString('en'));
const byLot = (lots) => ({title: 'Lots, oldest first', labels: lots.map(({lot}) => lot)});
const SIZE = {width: 560, height: 240};

function scorecard(suppliers) {
  return card('Scorecard', table(['Supplier', '>Lots accepted', '>Units defective', '>Defective, ppm', 'Top defects'],
    suppliers.map((s) => [
      h('b', s.supplier),
      `${s.accepted} of ${s.lots}`,
      `${s.defective} of ${s.inspected}`,
      [h('b', ppm(s.ppm)), h('small', `${ppm(s.ppm_low)} to ${ppm(s.ppm_high)}`)],
      s.top_defects.map(({defect, units}) => `${capital(defect)} (${units})`).join(', '),
    ])));
}

const points = (lots, value, more = () => ({})) => lots.map((lot, x) => ({x, y: value(lot), ...more(lot)}));

function pChart({centre, lots}) {
  const signals = lots.filter((lot) => lot.signal).map(({lot}) => lot);
  const dot = (lot) => ({dot: lot.signal ? 'flag' : 'dot', note: `${lot.lot}: ${lot.defective} of ${lot.inspected}`});
  const limit = (key) => ({
    kind: 'guide',
    points: lots.flatMap((lot, x) => [x - 0.5, x + 0.5].map((edge) => ({x: edge, y: 100 * lot[key]}))),
  });
  return h('div',
    h('h3', 'Units defective ', signals.length > 0 && badge('minor', 'Signal')),
    h('small', signals.length > 0 ? `Out of control: ${signals.join(', ')}.` : `${(100 * centre).toFixed(2)} % overall.`),
    chart({
      x: byLot(lots),
      y: {title: '% (dashed: control limits)'},
      lines: [limit('lower'), limit('upper'), {kind: 'main', points: points(lots, (lot) => 100 * lot.fraction, dot)}],
      ...SIZE,
    }));
}

function driftChart(drift) {
  const {lots} = drift;
  const dot = (lot) => ({dot: 'dot', note: `${lot.lot}: ${lot.median} ${drift.unit}, n = ${lot.n}`});
  return h('div',
    h('h3', `${capital(drift.title)} `, drift.flagged && badge('minor', 'Watch')),
    h('small', capital(drift.text)),
    chart({
      x: byLot(lots),
      y: {title: `Median${drift.unit && `, ${drift.unit}`} (dashed: least and most)`},
      lines: [
        {kind: 'guide', points: points(lots, (lot) => lot.least)},
        {kind: 'guide', points: points(lots, (lot) => lot.most)},
        {kind: 'main', points: points(lots, (lot) => lot.median, dot)},
      ],
      levels: ['min', 'max'].filter((key) => drift[key] !== null).map((key) => ({y: drift[key], label: `${key} ${drift[key]}`})),
      ...SIZE,
    }));
}

// What is flagged is in view, or else one that has a limit; the rest is a click away.
function moduleCard(supplier, {module, p_chart: p, drifts}) {
  const flagged = drifts.filter((drift) => drift.flagged);
  const shown = flagged.length > 0 ? flagged : drifts.filter((drift) => drift.min !== null || drift.max !== null).slice(0, 1);
  const steady = drifts.filter((drift) => !shown.includes(drift));
  return card(`${supplier}: ${module}`,
    h('div.charts', pChart(p), shown.map(driftChart)),
    steady.length > 0 &&
      h('details', h('summary', `Other measurements, none flagged (${steady.length})`), h('div.charts', steady.map(driftChart))));
}

function filters(fields, suppliers, modules) {
  const onsubmit = (event) => {
    event.preventDefault();
    location.hash = pageUrl('trends', {simulated: 'false', ...valuesOf(event.target)});
  };
  return card(null, h('form.row', {onsubmit},
    choice('Supplier', 'supplier', [['', 'All'], ...suppliers], {value: fields.supplier}),
    choice('Module', 'module', [['', 'All'], ...modules], {value: fields.module}),
    field('From', 'from', {type: 'date', value: fields.from}),
    field('To', 'to', {type: 'date', value: fields.to}),
    tick('Simulated lots', 'simulated', {checked: fields.simulated === 'true'}),
    h('button', 'Show')));
}

export async function trendsPage({fields}) {
  const {lots} = await get('lots');
  const query = {simulated: String(lots.length > 0 && lots.every((lot) => lot.simulated)), ...fields};
  const trends = await get('trends', query);
  const known = (key) => [...new Set([...lots.map((lot) => lot[key]), query[key]])].filter(Boolean).sort();
  return [
    heading('Trends', simulatedMark(trends), trends.suppliers.length > 0 && download('', 'PDF', 'trends/report', query)),
    filters(query, known('supplier'), known('module')),
    trends.suppliers.length === 0
      ? card(null, empty('No closed lots here', 'Trends are drawn from lots that were accepted or rejected.'))
      : [scorecard(trends.suppliers), trends.suppliers.map((s) => s.modules.map((module) => moduleCard(s.supplier, module)))],
  ];
}
