// Looking a sampling plan up, with its OC curve.
import {get, pageUrl} from './api.js';
import {chart} from './chart.js';
import {fill, h} from './dom.js';
import {choice, field, planChoices, tick, valuesOf} from './forms.js';
import {card, facts, heading, table, title} from './parts.js';

const percent = (value) => value !== null && `${Number(value.toPrecision(3))} %`;

function curve({oc, risks, aql_percent: aql}) {
  const end = oc[oc.length - 1].quality_percent;
  const marks = [
    risks.rejected_at_aql_percent !== null && {x: aql, y: 100 - risks.rejected_at_aql_percent, label: `AQL ${aql}`},
    {x: risks.consumer_point_percent, y: 10, label: `10 % at ${percent(risks.consumer_point_percent)}`},
  ].filter((mark) => mark && mark.x <= end);
  return chart({
    x: {title: 'Nonconforming in the lot, %', range: [0, end]},
    y: {title: 'Lots accepted, %', range: [0, 100]},
    lines: [
      {kind: 'main', points: oc.map((point) => ({x: point.quality_percent, y: point.accepted_percent}))},
      {kind: 'none', points: marks.map((mark) => ({...mark, dot: 'dot'}))},
    ],
  });
}

function planCard(plan) {
  const {risks} = plan;
  return card(plan.name && title(plan.name), h('div.pair',
    h('div',
      h('p.answer', plan.answer),
      h('p.muted', plan.subject),
      plan.stages.length > 1 && table(['>Stage', '>Draw', '>Ac', '>Re'],
        plan.stages.map((stage, i) => [i + 1, stage.n, stage.ac === null ? '–' : stage.ac, stage.re])),
      facts([
        ['Rejected at the AQL', percent(risks.rejected_at_aql_percent)],
        ['Accepted 95 % of the time at', percent(risks.producer_point_percent)],
        ['Accepted 10 % of the time at', percent(risks.consumer_point_percent)],
        ['Average outgoing quality limit', percent(risks.aoql_percent)],
        ['Distribution', risks.distribution],
      ])),
    curve(plan)));
}

export async function samplingPage({fields, signal}) {
  const {modules} = await get('modules');
  const values = {lot_size: '1200', aql: '0.65', ...fields};
  const answers = h('div', {'aria-live': 'polite'});
  let asked = 0;
  const question = h('form.row', {oninput: lookUp, onsubmit: (event) => event.preventDefault()},
    field('Lot size', 'lot_size', {value: values.lot_size, inputmode: 'numeric', autofocus: true}),
    choice('Module', 'module', [['', 'Any'], ...modules.map(({module}) => module)], {value: values.module}),
    field('AQL', 'aql', {value: values.aql, inputmode: 'decimal'}),
    planChoices(values),
    choice('Severity', 'severity', ['normal', 'tightened', 'reduced'], {value: values.severity}),
    tick('This lot alone', 'isolated', {checked: 'isolated' in values}));

  async function lookUp() {
    const own = ++asked;
    question.elements.aql.disabled = question.elements.module.value !== '';
    const query = valuesOf(question);
    const content = await get('plan', query)
      .then(({plans}) => plans.map(planCard), (error) => h('p.problem', {role: 'alert'}, error.message));
    if (own !== asked || signal.aborted) return;
    fill(answers, content);
    history.replaceState(null, '', pageUrl('sampling', query));
  }

  await lookUp();
  return [heading('Sampling'), card(null, question), answers];
}
