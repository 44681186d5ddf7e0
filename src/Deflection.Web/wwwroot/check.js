// Judges an answer, as the one claim of a copy of the problem.
import { byId, clearErrors, showError, words } from './dom.js';
import { parse, set } from './json-text.js';
import { ask } from './solver.js';

const form = byId('check');
const fields = form.elements;
let asked = 0;
let placesOf = {};

export function startChecking(source, whileBusy) {
  listQuantities();
  showPlaces();
  form.oninput = () => {
    showPlaces();
    forgetVerdict();
  };
  form.onsubmit = event => {
    event.preventDefault();
    whileBusy(() => check(source.text));
  };
}

async function listQuantities() {
  const label = key => words(key).replace('Reaction axial', 'Axial reaction').replace(/^Max (\w+) at$/, 'Place of the max $1');
  const quantities = await ask('quantities');

  // Stopping a solve drops the requests that wait, this one too.
  if (!quantities) {
    listQuantities();
  } else if (!quantities.error) {
    placesOf = quantities;
    fields.quantity.append(...Object.keys(placesOf).map(key => new Option(label(key), key)));
  }
}

export function forgetVerdict() {
  asked++;
  clearErrors(form);
  Object.assign(byId('verdict'), { value: '', className: '' });
  byId('reading').replaceChildren();
}

// A curve is claimed at one place, or as a formula between two.
function placesWanted() {
  const { atPoint = [], otherwise = [] } = placesOf[fields.quantity.value] ?? {};
  return fields.at.value.trim() && atPoint.includes('at') ? atPoint : [...atPoint.filter(key => key === 'at'), ...otherwise];
}

function showPlaces() {
  for (const key of ['at', 'side', 'from', 'to', 'mode']) {
    fields[key].parentElement.hidden = !placesWanted().includes(key);
  }
}

async function check(text) {
  forgetVerdict();
  const turn = asked;
  const keys = ['value', ...['quantity', ...placesWanted()].filter(key => fields[key].value.trim())];
  const typed = Object.fromEntries(keys.map(key => [key, fields[key].value]));
  const bare = parse(text) ? set(text, ['claims'], '[]') : text;

  // A bare answer is in the units that the page shows, not in SI as in a file.
  const units = await ask('units', bare);
  const claim = JSON.stringify({ ...typed, units: units?.text || undefined });
  const answer = !units || units.error ? units : await ask('verdict', set(bare, ['claims'], `[${claim}]`));
  if (!answer || turn !== asked) {
    return;
  }

  if (answer.error) {
    const field = fields.namedItem(answer.error.place.replace('claims[0].', ''));
    showError(form.querySelector('.item'), field, answer.error.message.replace(/^claims\[0\][.\w]*: /, ''));
  } else {
    Object.assign(byId('verdict'), { value: answer.text, className: answer.outcome });
    byId('reading').innerHTML = answer.reading ? `Read as ${answer.reading}` : '';
  }
}
