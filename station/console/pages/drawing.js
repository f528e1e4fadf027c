// A module to scale, with its zones and findings. Its coordinates are those of findings: millimetres
// from the top left corner of the viewing area.
import {h, svg} from './dom.js';

const isPlaced = (finding) => Number.isFinite(finding.pos_x_mm) && Number.isFinite(finding.pos_y_mm);
const apart = ([a, b]) => Math.hypot(a.pos_x_mm - b.pos_x_mm, a.pos_y_mm - b.pos_y_mm);
const nearest = (pairs) => pairs.reduce((best, pair) => (best && apart(best) <= apart(pair) ? best : pair), null);

// The datasheets do not say where the viewing area lies on the module, so it is drawn centred.
function layout({viewing, outline}) {
  const view = {x: 0, y: 0, width: viewing.length_mm, height: viewing.width_mm};
  const width = outline.length_mm || view.width * 1.15;
  const height = outline.width_mm || view.height + view.width * 0.15;
  const body = {x: (view.width - width) / 2, y: (view.height - height) / 2, width, height};
  return {view, body, em: Math.max(width / 42, height / 26)};
}

const inside = (box, x, y) => x >= box.x && x <= box.x + box.width && y >= box.y && y <= box.y + box.height;
const zoneOf = (module, inView) => module.zones.find((zone) => zone.in_view === inView);

// Null where the module has no zone there, or no known size.
export function zoneAt(module, x, y) {
  const zone = module.viewing.length_mm && module.viewing.width_mm && zoneOf(module, inside(layout(module).view, x, y));
  return zone ? zone.name : null;
}

function ruler({view, body, em}) {
  const step = [1, 2, 5, 10, 20, 50, 100].find((mm) => mm > 2.6 * em) || 200;
  const marks = (length) => Array.from({length: Math.floor(length / step) + 1}, (_, i) => i * step);
  return [
    svg('text.scale', {x: body.x - 0.4 * em, y: body.y - 0.5 * em, 'text-anchor': 'end'}, 'mm'),
    marks(view.width).map((x) => [
      x > 0 && svg('line.grid', {x1: x, x2: x, y1: 0, y2: view.height}),
      svg('text.scale', {x, y: body.y - 0.5 * em, 'text-anchor': 'middle'}, x),
    ]),
    marks(view.height).map((y) => [
      y > 0 && svg('line.grid', {x1: 0, x2: view.width, y1: y, y2: y}),
      svg('text.scale', {x: body.x - 0.4 * em, y: y + 0.35 * em, 'text-anchor': 'end'}, y),
    ]),
  ];
}

function spacing(pair, em) {
  const [{pos_x_mm: x1, pos_y_mm: y1}, {pos_x_mm: x2, pos_y_mm: y2}] = pair;
  const y = apart(pair) > 9 * em ? (y1 + y2) / 2 - 0.6 * em : Math.min(y1, y2) - 1.4 * em;
  return [
    svg('line.spacing', {x1, y1, x2, y2}),
    svg('text.spacing', {x: (x1 + x2) / 2, y, 'text-anchor': 'middle', 'stroke-width': em / 3}, `${apart(pair).toFixed(2)} mm`),
  ];
}

const marker = (kind, {pos_x_mm: x, pos_y_mm: y}, label, em) => svg(`g.marker${kind}`,
  svg('circle', {cx: x, cy: y, r: 0.85 * em}),
  svg('text', {x, y: y + 0.36 * em, 'text-anchor': 'middle'}, label));

// `next` is the finding being entered. `place(x, y)` is called on a click, if given.
export function moduleDrawing(module, findings, next, place) {
  if (!module.viewing.length_mm || !module.viewing.width_mm) {
    return h('p.empty', 'The module file gives no viewing area to draw. Type the position.');
  }
  const plan = layout(module);
  const {view, body, em} = plan;
  const placed = findings.filter(isPlaced);
  const pair = nearest(isPlaced(next)
    ? placed.map((finding) => [finding, next])
    : placed.flatMap((a, i) => placed.slice(0, i).map((b) => [a, b])));
  const onclick = (event) => {
    const at = new DOMPoint(event.clientX, event.clientY).matrixTransform(event.currentTarget.getScreenCTM().inverse());
    if (inside(body, at.x, at.y)) place(at.x, at.y);
  };
  const label = (zone, box) => zone && svg('text.zone', {x: box.x + 0.35 * em, y: box.y + box.height - 0.35 * em}, zone.name);
  return svg(place ? 'svg.drawing.live' : 'svg.drawing', {
    'viewBox': [body.x - 2.6 * em, body.y - 1.7 * em, body.width + 3.2 * em, body.height + 2.2 * em].join(' '),
    'font-size': em,
    'role': 'img',
    'aria-label': `${module.part}, to scale`,
    'onclick': place && onclick,
  },
  svg('rect.outline', {...body, rx: em / 2}), svg('rect.viewing', view), ruler(plan),
  label(zoneOf(module, true), view), view.x - body.x > em && label(zoneOf(module, false), body),
  pair && spacing(pair, em),
  findings.map((finding, i) => isPlaced(finding) && marker('', finding, i + 1, em)),
  isPlaced(next) && marker('.next', next, '+', em));
}
