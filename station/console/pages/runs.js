// Reliability runs, to watch. They are started and driven from the command line.
import {get, pageUrl, pause} from './api.js';
import {chart} from './chart.js';
import {h, region} from './dom.js';
import {
  badge, banner, capital, card, download, empty, facts, heading, localTime, lotLink, simulatedMark, table, title,
} from './parts.js';

const REFRESH_MS = 3000;

export async function runsPage() {
  const {runs} = await get('runs');
  return [heading('Reliability'), card(null, runs.length === 0
    ? empty('No runs yet', h('p', h('code', 'lcdqa reliability start'), ' begins one, and it can then be watched here.'))
    : table(['Run', 'Test', 'Lot', '>Units', 'Opened', 'State'], runs.map((run) => [
      [h('a.name', {href: pageUrl('run', {run: run.run})}, run.run), ' ', simulatedMark(run)],
      [capital(run.title), h('small', run.module)],
      run.lot && lotLink(run.lot),
      run.unit_count,
      localTime(run.opened_at).slice(0, 10),
      badge(run.verdict, run.verdict === 'open' && title(run.state)),
    ])))];
}

// A line breaks where nothing was logged: the chart claims no more than the record does.
function trace(samples, key, kind) {
  const points = samples.map((sample, i) =>
    ({x: sample.at_s / 3600, y: sample[key], gap: sample.after_gap || (i > 0 && samples[i - 1][key] === null)}));
  return {kind, points: points.filter((point) => point.y !== null)};
}

const band = (centre, tolerance, unit) => (centre === null || tolerance === null ? []
  : [{y: centre - tolerance}, {y: centre + tolerance, label: `${centre} ± ${tolerance} ${unit}`}]);

function climateCard({samples, conditions: c}) {
  const size = {width: Math.min(1240, innerWidth - 60), height: 280};
  const plot = (name, lines, levels) =>
    chart({x: {title: 'Hours since the run was opened'}, y: {title: name}, lines, levels, ...size});
  const humidity = trace(samples, 'humidity_rh', 'main');
  return card('Chamber', samples.length === 0 ? empty('Nothing is logged yet') : [
    plot('Temperature, °C (dashed: the set point)', [trace(samples, 'set_c', 'guide'), trace(samples, 'temperature_c', 'main')],
      [...band(c.temperature_c, c.tolerance_c, '°C'), ...band(c.cold_c, c.tolerance_c, '°C')]),
    c.humidity_rh !== null && plot('Humidity, % RH', [humidity], band(c.humidity_rh, c.tolerance_rh, '% RH')),
  ]);
}

function runView(run) {
  const last = run.verdict === 'open' && run.samples[run.samples.length - 1];
  const adrift = run.state === 'exposure' && !run.driven;
  return [
    heading(`Run ${run.run}`, simulatedMark(run)),
    facts([
      ['Module', run.module],
      ['Lot', run.lot && lotLink(run.lot)],
      [capital(run.title), run.conditions.text],
      ['Exposure', run.exposure.progress],
      ['Last reading', last && last.temperature_c !== null && `${last.temperature_c} °C`],
    ]),
    banner(adrift ? 'error' : run.verdict, run.verdict === 'open' ? title(run.state) : title(run.verdict),
      [run.summary, adrift && 'No program is driving this run, so nothing is being logged.'],
      download('', 'Report', 'run/report', {run: run.run})),
    run.conditions.kind !== 'esd' && climateCard(run),
    card('Units', table(['Serial', 'Result', 'Why'],
      run.units.map((unit) => [unit.serial, badge(unit.result), unit.reasons.map((reason) => h('div', capital(reason)))]))),
    card('Events', table(['>Hour', 'What', 'Who'],
      run.events.map((event) => [(event.at_s / 3600).toFixed(2), [title(event.kind), h('small', event.text)], event.by]))),
  ];
}

export async function runPage({fields, signal}) {
  const page = h('div');
  const draw = region(page, runView);
  draw(await get('run', fields));
  (async () => {
    while (!signal.aborted) {
      await pause(REFRESH_MS);
      await get('run', fields, signal).then(draw, () => {}); // the bar tells of a lost station
    }
  })();
  return page;
}
