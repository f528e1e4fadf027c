// Entering a unit's findings on a drawing of the module, with the verdict as they are typed.
import {apiUrl, failure, get, post, upload} from './api.js';
import {fill, h} from './dom.js';
import {moduleDrawing, zoneAt} from './drawing.js';
import {ask, choice, field, form, reasonField, valuesOf} from './forms.js';
import {action, badge, capital, stateOf, toast} from './parts.js';

const QUICK_KINDS = 4;
const PHOTO_PIXELS = 1600;
const HINT = 'Click where the defect is, choose its kind and type its size.';

const millimetres = (text) => parseFloat(text.replace(',', '.'));
const placeText = (f) => `zone ${f.zone}${f.pos_x_mm === null ? '' : ` at ${f.pos_x_mm}, ${f.pos_y_mm}`}`;

const thumbnail = (src, alt) => h('a', {href: src, target: '_blank'}, h('img', {src, alt}));

// Redrawn as a JPEG, which turns it upright, drops the camera's notes and keeps the report small.
async function shrink(file) {
  const image = await createImageBitmap(file).catch(() => {
    throw failure(`this browser cannot read "${file.name}" as a picture`);
  });
  const scale = Math.min(1, PHOTO_PIXELS / Math.max(image.width, image.height));
  const canvas = h('canvas', {width: Math.ceil(image.width * scale), height: Math.ceil(image.height * scale)});
  const pen = canvas.getContext('2d');
  pen.fillStyle = 'white';
  pen.fillRect(0, 0, canvas.width, canvas.height);
  pen.drawImage(image, 0, 0, canvas.width, canvas.height);
  return new Promise((resolve) => canvas.toBlob(resolve, 'image/jpeg', 0.88));
}

function judgement({verdict, reasons}, lead) {
  const {tone} = stateOf(verdict);
  return h(`div.judgement.${tone}`, h('p', lead, ' ', badge(verdict)),
    h('ul', reasons.map((reason) => h(`li.${reason.result}`, {title: reason.reading},
      capital(reason.text), ' ', reason.clause && h('span.clause', `(${reason.clause})`)))));
}

function entryFields({defects, zones}, choose) {
  const size = (label, name) => field(label, name, {inputmode: 'decimal'});
  return [
    h('div.kinds', defects.slice(0, QUICK_KINDS).map((defect) =>
      action('', capital(defect.title), () => choose(defect.name), {value: defect.name, tabindex: -1}))),
    h('div.row',
      choice('Kind', 'defect', defects.map((defect) => [defect.name, capital(defect.title)]), {autofocus: true}),
      choice('Shows with power', 'power', [['', 'Choose…'], 'off', 'on'])),
    h('div.row', size('Length, mm', 'length_mm'), size('Width, mm', 'width_mm'), size('Depth, mm', 'depth_mm')),
    h('div.row', size('From left, mm', 'pos_x_mm'), size('From top, mm', 'pos_y_mm'),
      choice('Zone', 'zone', zones.map((zone) => zone.name))),
  ];
}

// `view` is the station's answer for a unit; `onChange` gets each later one.
export class FindingsEditor {
  constructor(view, onChange = () => {}) {
    this.onChange = onChange;
    this.key = {lot: view.lot.lot, serial: view.unit.serial};
    this.editable = view.lot.verdict === 'open';
    this.asked = 0;
    this.drawing = h('div');
    this.verdict = h('div', {'aria-live': 'polite'});
    this.list = h('div');
    this.form = form(entryFields(view.module, (name) => this.choose(name)), h('button.primary', 'Add the finding'),
      (values) => this.add(values));
    this.form.addEventListener('input', (event) => this.typed(event.target.name));
    this.fields = this.form.elements;
    this.element = h('div.findings',
      h('div', this.drawing, h('p.legend', view.module.zones.map((zone) => h('span', h('b', zone.name), ` ${zone.description}`))),
        this.list),
      h('div', this.editable && this.form, this.verdict));
    this.show(view);
  }

  get defect() {
    return this.view.module.defects.find((defect) => defect.name === this.fields.defect.value);
  }

  get position() {
    return {pos_x_mm: millimetres(this.fields.pos_x_mm.value), pos_y_mm: millimetres(this.fields.pos_y_mm.value)};
  }

  show(view) {
    this.view = view;
    const {findings, photos} = view.unit;
    fill(this.list,
      h('ol.found', findings.map((finding) => h('li',
        h('span.text', h('b', capital(finding.text)), ` in ${placeText(finding)}`),
        this.editable && [this.photoButton(`${finding.text}, ${placeText(finding)}`), action('', 'Undo', () => this.undo(finding))]))),
      h('div.photos', photos.map((photo) => h('figure',
        thumbnail(apiUrl('photo', {id: photo.id}), photo.caption),
        h('figcaption', capital(photo.caption)),
        this.editable && action('', 'Remove', () => this.withdraw('Remove the photo', 'photo/withdraw', {id: photo.id}))))));
    this.typed();
  }

  // The drawing and the fields follow what is typed. A kind shows only the fields that judge it.
  typed(name) {
    const {defect, position, view} = this;
    const wanted = {length_mm: defect.sized, width_mm: defect.sized, depth_mm: defect.has_depth, power: defect.has_power};
    for (const [key, shown] of Object.entries(wanted)) {
      this.fields[key].disabled = !shown;
      this.fields[key].parentElement.hidden = !shown;
    }
    for (const button of this.form.querySelectorAll('.kinds button')) {
      button.setAttribute('aria-pressed', button.value === defect.name);
    }
    if (/^pos_/.test(name) && !Object.values(position).some(Number.isNaN)) {
      this.fields.zone.value = zoneAt(view.module, position.pos_x_mm, position.pos_y_mm) || this.fields.zone.value;
    }
    fill(this.drawing, moduleDrawing(view.module, view.unit.findings, position, this.editable && ((x, y) => this.place(x, y))));
    this.unadded = this.unadded || name !== undefined;
    this.foresee(this.unadded);
  }

  // A finding that is typed but not added must not vanish unnoticed: its unit would pass.
  mayLeave() {
    const {unadded} = this;
    this.unadded = false;
    if (unadded) this.form.querySelector('.problem').textContent = 'This finding is not added. Add it, or leave again to drop it.';
    return !unadded;
  }

  async foresee(entering) {
    const asked = ++this.asked;
    const {unit} = this.view;
    const next = entering && await get('finding/judge', {...this.key, ...valuesOf(this.form)}).catch(() => null);
    if (asked !== this.asked) return;
    this.verdict.classList.toggle('foreseen', Boolean(next));
    if (next) fill(this.verdict, judgement(next, 'Not added yet. With it:'));
    else if (unit.findings.length > 0) fill(this.verdict, judgement(unit.judgement, unit.seen ? 'By the rules:' : 'So far:'));
    else fill(this.verdict, h('p.judgement.plain', 'No findings. ', this.editable && HINT));
  }

  focusSize() {
    (this.defect.sized ? this.fields.length_mm : this.form.querySelector('.primary')).focus({preventScroll: true});
  }

  choose(name) {
    this.fields.defect.value = name;
    this.typed('defect');
    this.focusSize();
  }

  place(x, y) {
    this.fields.pos_x_mm.value = Math.round(10 * x) / 10;
    this.fields.pos_y_mm.value = Math.round(10 * y) / 10;
    this.typed('pos_x_mm');
    this.focusSize();
  }

  changed(view) {
    this.show(view);
    this.onChange(view);
  }

  async add(values) {
    const view = await post('finding/add', {...this.key, ...values});
    this.form.reset();
    this.unadded = false;
    this.fields.defect.focus({preventScroll: true});
    this.changed(view);
  }

  async withdraw(name, path, what) {
    const view = await ask(name,
      [h('p', 'This is recorded as a correction, with your name.'), reasonField({value: 'Entered by mistake'})],
      name, ({reason}) => post(path, {...this.key, ...what, reason}));
    if (view) this.changed(view);
  }

  undo(finding) {
    return this.withdraw('Undo the finding', 'finding/withdraw', finding);
  }

  photoButton(caption) {
    const attach = async ([file]) => this.changed(await upload('photo/add', {...this.key, caption}, await shrink(file)));
    const picker = h('input', {
      type: 'file',
      accept: 'image/*',
      hidden: true,
      onchange: () => attach(picker.files).catch((error) => toast(error.message)).then(() => {
        picker.value = '';
      }),
    });
    return [action('', 'Photo', () => picker.click()), picker];
  }
}
