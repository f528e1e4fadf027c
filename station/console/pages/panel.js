// One fixture at the bench. Its scan field keeps the focus throughout, so that a scan is never
// taken in part, and a scanner's Enter never confirms a pattern.
import {failure, get, pageUrl, post} from './api.js';
import {fill, h, region} from './dom.js';
import {FindingsEditor} from './findings.js';
import {ask, choice, form, reasonField, showDialog} from './forms.js';
import {checksView, countsView, isFinished, resultView, sign} from './panel_views.js';
import {action, clearToast, lotLink, simulatedMark, toast} from './parts.js';
import {likeness} from './scenes.js';

const SCANNER_GAP_MS = 300; // a space that follows a key this closely is part of a serial

export class Panel {
  constructor(number, several) {
    this.number = number;
    this.several = several;
    this.typedAt = -Infinity;
    this.input = h('input', {
      'name': 'serial', 'aria-label': `Serial for fixture ${number}`, 'autocomplete': 'off', 'autocapitalize': 'off',
      'spellcheck': 'false', 'onkeydown': (event) => this.onKey(event),
    });
    this.scanner = h('form.scan', {onsubmit: (event) => this.scan(event)}, this.input);
    const [top, counts, checks] = [h('header'), h('div.counts'), h('div.checks')];
    this.stage = h('div.stage', {'aria-live': 'polite'});
    this.drawTop = region(top, (...shown) => this.top(...shown));
    this.drawCounts = region(counts, countsView);
    this.drawChecks = region(checks, checksView);
    this.drawStage = region(this.stage, (key) => (key.lost ? sign('error', 'No connection', key.lost) : this.stageView()));
    this.element = h('section.panel', {'aria-label': `Fixture ${number}`, 'onclick': (event) => this.onClick(event)},
      top, counts, h('div.work', this.stage, this.scanner), checks);
  }

  order(name, fields) {
    return post(`fixture/${name}`, {fixture: this.number, ...fields});
  }

  setActive(active) {
    this.active = active;
    this.element.classList.toggle('active', active);
  }

  focus() {
    const target = this.scanner.hidden ? this.stage.querySelector('select, a') : this.input;
    (target || this.element.querySelector('.stop')).focus();
  }

  show(fixture) {
    const {lot = null, module = null, unit = null} = fixture.records || {};
    Object.assign(this, {fixture, lot, module, unit});
    const testing = fixture.state === 'testing';
    this.element.classList.toggle('free', !lot);
    this.scanner.hidden = !lot;
    this.input.placeholder = testing ? `Testing ${fixture.serial}` : 'Scan a serial';
    this.input.inputMode = testing ? 'none' : 'text';
    this.drawTop(fixture.port, lot && {lot: lot.lot, module: lot.module, simulated: lot.simulated}, testing);
    this.drawCounts(lot, unit && unit.position);
    this.drawChecks(unit, fixture.running, testing);
    this.drawStage(testing ? [fixture.question, fixture.running, fixture.scene, unit && unit.findings] : fixture);
    this.keepFocus();
  }

  keepFocus() {
    if (this.active && document.activeElement === document.body) this.focus();
  }

  lose(error) {
    this.drawStage({lost: error.message});
  }

  top(port, lot, testing) {
    return [
      h('span.fixture', {title: port}, `Fixture ${this.number}`, this.several && h('kbd', 'F4')),
      h('span.about', lot && [lotLink(lot.lot), h('span.module', lot.module), simulatedMark(lot)]),
      lot && !testing && action('', 'Change lot', () => this.order('release')),
      action('.stop', ['■ Stop', h('kbd', 'Esc')], () => this.stop(), {'aria-disabled': String(!testing)}),
    ];
  }

  stageView() {
    const {fixture, lot, unit} = this;
    if (fixture.state === 'free') return this.lotChooser();
    if (fixture.state === 'connecting') return sign('running', 'Connecting');
    if (fixture.state === 'testing') return fixture.question || (fixture.scene && !fixture.running) ? this.questionView() : this.waitView();
    return [resultView(fixture, lot, unit), h('div.buttons',
      (lot.needs === 'closing' || lot.verdict !== 'open' || isFinished(lot)) &&
        h('a.button.primary', {href: pageUrl('lot', {lot: lot.lot})}, 'Go to the lot', h('kbd', 'Enter')),
      unit && lot.verdict === 'open' && [
        action('', ['Findings', h('kbd', 'F2')], () => this.enterFindings()),
        unit.tested && action('', 'Retest', () => this.retest()),
      ])];
  }

  waitView() {
    const {running, scene} = this.fixture;
    return sign('running', 'Testing', scene ? 'Hold the probe still.' : running && `Checking the ${running}…`);
  }

  // Between two patterns the last stays up, dimmed, so that the screen does not flicker.
  questionView() {
    const {question, scene} = this.fixture;
    const looks = !question || question.kind === 'look';
    const noted = this.unit ? this.unit.findings.length : 0;
    return h(question ? 'div.question' : 'div.question.answered',
      h('h2', question ? `${question.text}${looks ? '?' : ''}` : '…'),
      likeness(this.module, scene),
      h('div.buttons',
        action('.primary', [looks ? (noted > 0 ? 'Go on' : 'Yes') : 'Ready', h('kbd', 'Space')], () => this.confirm(question)),
        action('', [noted > 0 ? `Findings: ${noted}` : 'Add a finding', h('kbd', 'F2')], () => this.enterFindings()),
        scene.picture !== 'unpowered' && this.module.video &&
          h('a.button', {href: `raster.html?fixture=${this.number}`, target: `raster-${this.number}`}, 'Raster page')));
  }

  lotChooser() {
    const chooser = h('div.chooser');
    const {error} = this.fixture;
    get('lots').then(({lots}) => {
      const open = lots.filter((lot) => lot.verdict === 'open')
        .map((lot) => [lot.lot, `${lot.lot}: ${lot.module}${lot.simulated ? ' (SIMULATED)' : ''}`]);
      fill(chooser, error && h('p.problem', {role: 'alert'}, failure(error).message), open.length > 0
        ? form(choice('Lot to test', 'lot', open), h('button.primary', 'Start'), (values) => this.order('take', values))
        : h('div.empty', h('strong', 'No lot is open'), h('a.button.primary', {href: pageUrl('lots')}, 'Go to the lots')));
      if (this.active) this.focus();
    }, (problem) => fill(chooser, h('p.problem', problem.message)));
    return chooser;
  }

  onClick(event) {
    if (!event.target.closest('a, select') && !this.scanner.hidden) this.input.focus();
  }

  onKey(event) {
    const scanning = event.timeStamp - this.typedAt < SCANNER_GAP_MS && this.input.value !== '';
    if (event.key === ' ' && !scanning && (this.fixture.state === 'testing' || this.input.value === '')) {
      event.preventDefault();
      this.input.value = '';
      if (!event.repeat) this.confirm(this.fixture.question).catch((error) => toast(error.message));
    } else if (event.key.length === 1) {
      this.typedAt = event.timeStamp;
    }
  }

  scan(event) {
    event.preventDefault();
    const serial = this.input.value.trim();
    const onward = this.stage.querySelector('a.primary');
    this.input.value = '';
    const refused = (error) => toast(`${serial} was not taken. ${error.message}`);
    if (serial) this.order('test', {lot: this.lot.lot, serial}).then(clearToast, refused);
    else if (onward && event.timeStamp - this.typedAt > SCANNER_GAP_MS) onward.click(); // some scanners end with two
  }

  async confirm(question) {
    if (!question) return;
    await this.order('confirm', {question: question.id}).catch((error) => {
      if (error.status !== 409) throw error; // a key pressed twice
    });
  }

  stop() {
    return this.order('stop').catch((error) => toast(error.message));
  }

  retest() {
    const {lot, unit} = this;
    return ask(`Retest unit ${unit.serial}`, [
      h('p', 'Seat the unit again. An earlier failure still counts, unless an engineer sets that attempt aside.'),
      reasonField(),
    ], 'Retest', (values) => this.order('retest', {lot: lot.lot, serial: unit.serial, ...values}));
  }

  enterFindings() {
    if (!this.unit) return;
    const editor = new FindingsEditor(this.fixture.records);
    const oncancel = (event) => editor.mayLeave() || event.preventDefault();
    const dialog = h('dialog.wide', {'aria-label': 'Findings', oncancel, 'onclose': () => this.focus()},
      h('div.heading', h('h2', `Findings on ${this.unit.serial}`), simulatedMark(this.lot), h('div.actions',
        this.fixture.state === 'testing' && action('.stop', '■ Stop', () => this.stop().then(() => editor.mayLeave() && dialog.close())),
        action('', ['Back to the bench', h('kbd', 'Esc')], () => editor.mayLeave() && dialog.close()))),
      editor.element);
    showDialog(dialog);
  }
}
