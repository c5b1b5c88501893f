'use strict';

const KEYS = '1234567890qwertyuiop';
const ARROWS = { ArrowLeft: -1, ArrowDown: -1, ArrowRight: 1, ArrowUp: 1 };
const WHEEL_DETENT = 40;
const element = id => document.getElementById(id);
let state = null;
let scrolled = 0;

// One after the other, so that a release never overtakes its press.
let sending = Promise.resolve();
const send = action => { sending = sending.then(() => fetch(action, { method: 'POST' })).catch(() => {}); };

// Each dot is a whole number of the screen's own pixels. An LCD has a dot's width between its cells.
function drawGlass() {
  const canvas = element('glass');
  const place = (dot, cell) => dot + (state.cells ? Math.floor(dot / cell) : 0);
  const across = place(state.dots[0].length - 1, 5) + 1;
  const down = place(state.dots.length - 1, 8) + 1;
  const room = Math.min((element('bezel').clientWidth - 24) / across, innerHeight * 0.6 / down);
  const pitch = Math.max(1, Math.floor(room * devicePixelRatio));
  const size = pitch > 3 ? pitch - 1 : pitch;
  canvas.width = across * pitch;
  canvas.height = down * pitch;
  canvas.style.width = `${canvas.width / devicePixelRatio}px`;
  canvas.setAttribute('aria-label', state.text || 'The glass');
  element('bezel').style.background = state.colours[0];
  const pen = canvas.getContext('2d');
  state.dots.forEach((row, y) => [...row].forEach((dot, x) => {
    pen.fillStyle = state.colours[dot === '#' ? 2 : 1];
    pen.fillRect(place(x, 5) * pitch, place(y, 8) * pitch, size, size);
  }));
}

function hold(button, down) {
  if (button && button.classList.contains('down') !== down) {
    button.classList.toggle('down', down);
    send(`${down ? 'press' : 'release'}?pin=${button.dataset.pin}`);
  }
}

function make(tag, properties, ...children) {
  const made = Object.assign(document.createElement(tag), properties);
  made.append(...children);
  return made;
}

function makeButton(part, index) {
  const pin = `GPIO ${part.pin}`;
  const button = make('button', { className: 'press' }, part.name || pin, make('small', {}, part.name && pin), index < KEYS.length ? make('kbd', {}, KEYS[index]) : '');
  button.dataset.pin = part.pin;
  button.onpointerdown = () => hold(button, true);
  button.onpointerup = button.onpointerleave = button.onblur = () => hold(button, false);
  button.onkeydown = button.onkeyup = event => [' ', 'Enter'].includes(event.key) ? hold(button, event.type === 'keydown') : undefined;
  return button;
}

function makeKnob(part) {
  const dial = make('div', { className: 'dial' });
  let angle = 0;
  const turn = detents => {
    angle += 18 * detents;
    dial.style.rotate = `${angle}deg`;
    send(`turn?pin=${part.pin}&value=${detents}`);
  };
  const step = (label, arrow, detents) => make('button', { ariaLabel: label, onclick: () => turn(detents) }, arrow);
  return make('div', { className: 'knob', turn }, step('Counterclockwise', '←', -1), dial, step('Clockwise', '→', 1), part.name, make('small', {}, `GPIO ${part.pin}, ${part.secondPin}`));
}

// The knob under the pointer or with the focus, or else the first.
const knobOf = event => event.target.closest('.knob') ?? document.querySelector('.knob');

// A mouse's notch is one detent. A touchpad sends many small steps, which add up.
function takeWheel(event) {
  if (!event.target.closest('.knob, #bezel') || !knobOf(event)) {
    return;
  }

  event.preventDefault();
  scrolled += event.deltaMode === WheelEvent.DOM_DELTA_PIXEL ? event.deltaY : WHEEL_DETENT * Math.sign(event.deltaY);
  if (Math.abs(scrolled) >= WHEEL_DETENT) {
    knobOf(event).turn(Math.sign(scrolled));
    scrolled = 0;
  }
}

function makeSlider({ owner, quantity }, index) {
  const range = make('input', { type: 'range', min: quantity.least, max: quantity.most, step: quantity.step });
  range.oninput = () => send(`set?pin=${index}&value=${range.value}`);
  return make('label', {}, make('span', {}, quantity.name, make('small', {}, owner)), range, make('output'));
}

// Controls are made anew only when others are wanted, so that one in use keeps its focus.
function fill(id, wanted, makeAll) {
  const key = JSON.stringify(wanted);
  if (element(id).dataset.key !== key) {
    element(id).dataset.key = key;
    element(id).replaceChildren(...makeAll());
  }
}

function showParts() {
  const [knobs, buttons, lamps] = ['Knob', 'Button', 'Lamp'].map(kind => state.parts.filter(part => part.kind === kind));
  fill('inputs', [knobs, buttons], () => [...knobs.map(makeKnob), ...buttons.map(makeButton)]);
  fill('lamps', lamps, () => lamps.map(({ name, pin, level }) => {
    const text = name ? `${name}: ${Math.round(100 * level)} %` : `GPIO ${pin}: ${level ? 'high' : 'low'}`;
    return make('span', { className: 'lamp', style: `--level: ${level}` }, text);
  }));
  fill('sliders', state.sliders.map(slider => slider.quantity.name), () => state.sliders.map(makeSlider));
  state.sliders.forEach(({ quantity }, index) => {
    const [, range, output] = element('sliders').children[index].children;
    output.textContent = `${quantity.value} ${quantity.unit}`;
    if (range !== document.activeElement) {
      range.value = quantity.value;
    }
  });
}

function takeKey(event) {
  const down = event.type === 'keydown' && !event.ctrlKey && !event.metaKey && !event.altKey;
  hold(document.querySelectorAll('.press')[KEYS.indexOf(event.key)], down);
  const knob = knobOf(event);
  if (down && knob && event.key in ARROWS && !event.target.matches('pre')) {
    event.preventDefault();
    knob.turn(ARROWS[event.key]);
  }
}

function showText(id, text) {
  if (element(id).textContent !== text) {
    element(id).textContent = text;
  }

  element(id).hidden = text === '' && id !== 'output';
}

function show(next) {
  state = next;
  drawGlass();
  showParts();
  const output = element('output');
  const following = output.scrollTop + output.clientHeight >= output.scrollHeight - 4;
  showText('output', state.output);
  output.scrollTop = following ? output.scrollHeight : output.scrollTop;
  showText('status', state.status);
  showText('error', state.error);
  showText('warnings', state.warnings.join('\n\n'));
  showText('plug', state.plugged ? 'Unplug' : 'Plug in');
  showText('flush', `Flush ${state.flushes}: ${state.bytes} bytes, ${(state.microseconds / 1000).toFixed(1)} ms on the wire`);
}

element('plug').onclick = () => send(state.plugged ? 'unplug' : 'plug');
element('cut').onclick = () => send('cut');
element('restart').onclick = () => send('restart');
onkeydown = onkeyup = takeKey;
addEventListener('wheel', takeWheel, { passive: false });
onresize = () => state && drawGlass();

const events = new EventSource('events');
events.onmessage = event => show(JSON.parse(event.data));
events.onerror = () => showText('status', 'the tool has stopped');
