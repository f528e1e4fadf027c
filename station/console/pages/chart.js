// A line chart. Lines differ by their dashes and labels, not by colour alone.
import {svg} from './dom.js';

const MARGIN = {left: 62, right: 22, top: 26, bottom: 46};
const tidy = (value) => Number(value.toPrecision(10));

// Round steps that take in every value, or exactly `range`.
function axis(values, {range, labels}, from, to, wanted) {
  let [least, most] = range || [Math.min(...values), Math.max(...values)];
  if (!(most > least)) [least, most] = values.length > 0 ? [least - 1, most + 1] : [0, 1];
  const rough = (most - least) / wanted;
  const power = 10 ** Math.floor(Math.log10(rough));
  let step = power * [1, 2, 5, 10].find((factor) => power * factor >= rough);
  if (labels) step = Math.max(1, Math.ceil(rough));
  else if (!range) [least, most] = [Math.floor(least / step) * step, Math.ceil(most / step) * step];
  const ticks = [];
  for (let i = Math.ceil(least / step - 1e-9); i * step <= most + step * 1e-9; i++) ticks.push(tidy(i * step));
  return {ticks, at: (value) => from + (to - from) * (value - least) / (most - least)};
}

// x and y: {title, range?}; x may have `labels` for the places 0, 1, 2…
// lines: [{kind, points: [{x, y, gap?, dot?, note?}]}]. levels: [{y, label}].
export function chart({x, y, lines, levels = [], width = 640, height = 300}) {
  const points = lines.flatMap((line) => line.points);
  const [right, bottom] = [width - MARGIN.right, height - MARGIN.bottom];
  const range = x.labels ? [-0.5, x.labels.length - 0.5] : x.range;
  const across = axis(points.map((p) => p.x), {...x, range}, MARGIN.left, right, width / (x.labels ? 130 : 80));
  const up = axis([...points, ...levels].map((p) => p.y), y, bottom, MARGIN.top, height / 55);
  const path = (line) => line.points.map((p, i) => `${i === 0 || p.gap ? 'M' : 'L'}${across.at(p.x)} ${up.at(p.y)}`).join('');
  const text = (kind, left, top, anchor, words) => svg(`text${kind}`, {'x': left, 'y': top, 'text-anchor': anchor}, words);
  const rule = (kind, value) => svg(`line${kind}`, {x1: MARGIN.left, x2: right, y1: up.at(value), y2: up.at(value)});
  const dot = (p) => svg(`circle.${p.dot}`, {cx: across.at(p.x), cy: up.at(p.y), r: p.dot === 'flag' ? 7 : 4}, svg('title', p.note));
  return svg('svg.chart', {'viewBox': `0 0 ${width} ${height}`, 'role': 'img', 'aria-label': `${y.title} against ${x.title}`},
    up.ticks.map((tick) => [rule('.grid', tick), text('', MARGIN.left - 8, up.at(tick) + 4, 'end', tick)]),
    across.ticks.map((tick) => text('', across.at(tick), bottom + 18, 'middle', x.labels ? x.labels[tick] : tick)),
    text('.title', 4, 13, 'start', y.title),
    text('.title', (MARGIN.left + right) / 2, height - 6, 'middle', x.title),
    lines.map((line) => svg(`path.${line.kind}`, {d: path(line)})),
    levels.map((level) => [rule('.level', level.y), text('.level', right, up.at(level.y) - 5, 'end', level.label)]),
    points.filter((p) => p.dot).map(dot),
    points.filter((p) => p.label).map((p) => text('.note', across.at(p.x) + 10, up.at(p.y) - 6, 'start', p.label)));
}
