'use strict';

const KEYS = '1234567890qwertyuiop';
const element = id => document.getElementById(id);
let state = null;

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

function makeButton(pin, index) {
  const button = document.createElement('button');
  button.dataset.pin = pin;
  button.append(`GPIO ${pin}`);
  if (index < KEYS.length) {
    button.appendChild(document.createElement('kbd')).textContent = KEYS[index];
  }

  button.onpointerdown = () => hold(button, true);
  button.onpointerup = button.onpointerleave = button.onblur = () => hold(button, false);
  button.onkeydown = button.onkeyup = event => [' ', 'Enter'].includes(event.key) ? hold(button, event.type === 'keydown') : undefined;
  return button;
}

function showText(id, text) {
  if (element(id).textContent !== text) {
    element(id).textContent = text;
  }

  element(id).hidden = text === '' && id !== 'output';
}

function show(next) {
  if (String(next.inputs) !== String(state?.inputs)) {
    element('inputs').replaceChildren(...next.inputs.map(makeButton));
  }

  state = next;
  drawGlass();
  const output = element('output');
  const following = output.scrollTop + output.clientHeight >= output.scrollHeight - 4;
  showText('output', state.output);
  output.scrollTop = following ? output.scrollHeight : output.scrollTop;
  showText('status', state.status);
  showText('error', state.error);
  showText('warnings', state.warnings.join('\n'));
  showText('plug', state.plugged ? 'Unplug' : 'Plug in');
  showText('flush', `Flush ${state.flushes}: ${state.bytes} bytes, ${(state.microseconds / 1000).toFixed(1)} ms on the wire`);
}

element('plug').onclick = () => send(state.plugged ? 'unplug' : 'plug');
element('cut').onclick = () => send('cut');
element('restart').onclick = () => send('restart');
onkeydown = onkeyup = event => hold(element('inputs').children[KEYS.indexOf(event.key)], event.type === 'keydown' && !event.ctrlKey && !event.metaKey);
onresize = () => state && drawGlass();

const events = new EventSource('events');
events.onmessage = event => show(JSON.parse(event.data));
events.onerror = () => showText('status', 'the tool has stopped');
