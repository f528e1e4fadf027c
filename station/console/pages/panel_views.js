// What a fixture's panel shows: the counts, the four checks, and the result.
import {failure} from './api.js';
import {h} from './dom.js';
import {badge, capital, count, limitText, progress, stateOf, title, valueText} from './parts.js';

const CHECKS = ['current', 'function', 'contrast', 'timing']; // in the order in which they run
const MOST_REASONS = 3;
const MOST_VALUES = 3;

export const isFinished = (lot) => lot.finished >= lot.sample_size;

export function countsView(lot, position) {
  if (!lot) return null;
  const tally = (c) => h(`div.tally.${c.decision === 'rejected' ? 'bad' : c.found > 0 ? 'poor' : 'plain'}`,
    h('span.class', capital(c.title)),
    h('b', c.found),
    h('span', c.decision === 'rejected' ? '✕ Re reached' : 'found', h('br'), `Ac ${c.ac === null ? '–' : c.ac} · Re ${c.re}`));
  return [
    h('div.position',
      h('strong', `Unit ${position || Math.min(lot.drawn + 1, lot.sample_size)} of ${lot.sample_size}`),
      progress(lot.finished, lot.sample_size)),
    h('div.tallies', lot.classes.map(tally)),
  ];
}

const weight = (m) => 2 * (m.result === 'fail') + (m.min !== null || m.max !== null);

// Failures first, then what has a limit. The unit's page lists them all.
function checkView({name, result, measurements, note}) {
  const telling = measurements.filter((m) => m.value !== null || m.result === 'fail').sort((a, b) => weight(b) - weight(a));
  const sound = measurements.filter((m) => m.result === 'pass').map((m) => m.title);
  const unmeasured = measurements.find((m) => m.result === 'not_run');
  return h('div.check',
    h('h3', title(name), telling.length > MOST_VALUES && h('small', `${MOST_VALUES} of ${telling.length} values`), badge(result)),
    telling.slice(0, MOST_VALUES).map((m) => h(`div.value.${m.result}`,
      h('span', m.result === 'fail' && '✕ ', m.title),
      m.value !== null && [h('b', valueText(m)), h('span.limit', limitText(m) || 'no limit')])),
    telling.length === 0 && h('small', capital(note || (unmeasured && unmeasured.detail) || sound.join(' · '))));
}

// While it is on the fixture, this attempt; afterwards, the runs that decide the unit.
export function checksView(unit, running, testing) {
  const runs = !unit ? [] : testing ? unit.history.checks.filter((check) => check.attempt === unit.attempt) : unit.checks;
  return CHECKS.map((name) => {
    if (name === running) return h('div.check', h('h3', title(name), badge('running')));
    const check = runs.filter((run) => run.name === name).pop();
    return check ? checkView(check) : h('div.check.waiting', h('h3', title(name)));
  });
}

export function sign(state, word, ...lines) {
  const {tone, sign: mark} = stateOf(state);
  return h(`div.result.${tone}`, h('div.word', h('span', {'aria-hidden': 'true'}, mark), ' ', word),
    lines.flat().filter(Boolean).map((line) => h('p', line)));
}

function lotAdvice(lot) {
  if (lot.outcome === 'rejected') return 'Re is reached: the lot can be closed as rejected.';
  return isFinished(lot) && 'The sample is complete.';
}

function verdictSign(fixture, lot, unit) {
  const more = unit.reasons.length - MOST_REASONS;
  const word = {major: 'FAIL: MAJOR', minor: 'FAIL: MINOR'}[unit.verdict] || unit.verdict.toUpperCase();
  const lines = [unit.reasons.slice(0, MOST_REASONS).map(capital), more > 0 && `and ${count(more, 'more reason')}`].flat();
  if (fixture.outcome === 'already_done') {
    return sign('review', 'Already counted', h('b', `${unit.serial} is unit ${unit.position}: `, badge(unit.verdict)), lines);
  }
  return sign(unit.verdict, word, h('b.serial', unit.serial), lines,
    unit.verdict === 'review' && 'Put it aside for an engineer.',
    unit.verdict === 'incomplete' && 'Not everything could be measured, so it does not pass.',
    lotAdvice(lot) && h('b', lotAdvice(lot)));
}

export function resultView(fixture, lot, unit) {
  const resume = `Scan ${fixture.serial} again to go on with it.`;
  if (lot.verdict !== 'open') return sign(lot.verdict, `Lot ${lot.verdict}`, 'It is closed. Change the lot to go on.');
  switch (fixture.outcome) {
    case 'fault':
      return sign('error', 'Station fault', failure(fixture.error).message, 'This does not count against the unit.', resume);
    case 'stopped':
      return sign('stopped', 'Stopped', 'The power is off, and what was finished is stored.', resume);
    case 'unattended':
      return sign('stopped', 'Stopped', 'Nobody was at the bench, so the power was cut. Nothing is lost.', resume);
    case 'on_another_fixture':
      return sign('review', 'On another fixture', `${fixture.serial} is being tested there.`);
    case 'not_needed':
      return sign('review', 'Not needed', `The sample is full without ${fixture.serial}.`, !isFinished(lot) && lot.sentence);
    default:
      if (unit) return verdictSign(fixture, lot, unit);
      return sign('open', 'Ready', lotAdvice(lot) || 'Seat a unit and scan its serial.', fixture.advice);
  }
}
