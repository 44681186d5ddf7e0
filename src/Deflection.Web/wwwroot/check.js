// Judges an answer, as the one claim of a copy of the problem.
import { byId, clearErrors, showError, words } from './dom.js';
import { parse, set } from './json-text.js';
import { ask } from './solver.js';

const curves = ['shear', 'moment', 'slope', 'deflection', 'axialForce', 'axialDisplacement', 'groundPressure'];
const placesOf = {
  reaction: ['at'],
  reactionMoment: ['at'],
  reactionAxial: ['at'],
  ...Object.fromEntries(curves.map(curve => [curve, ['at', 'from', 'to']])),
  ...Object.fromEntries(['maxDeflection', 'maxDeflectionAt', 'maxMoment', 'maxMomentAt', 'maxSlope', 'maxShear'].map(key => [key, ['from', 'to']])),
  C1: [],
  C2: [],
  criticalFactor: [],
};
const form = byId('check');
const fields = form.elements;
let asked = 0;

export function startChecking(source, whileBusy) {
  const label = key => words(key).replace('Reaction axial', 'Axial reaction').replace(/^Max (\w+) at$/, 'Place of the max $1');
  fields.quantity.append(...Object.keys(placesOf).map(key => new Option(label(key), key)));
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

export function forgetVerdict() {
  asked++;
  clearErrors(form);
  Object.assign(byId('verdict'), { value: '', className: '' });
}

// A curve is claimed at one place, or as a formula between two.
function placesWanted() {
  const places = placesOf[fields.quantity.value];
  return curves.includes(fields.quantity.value) && fields.at.value.trim() ? ['at', 'side'] : places;
}

function showPlaces() {
  for (const key of ['at', 'side', 'from', 'to']) {
    fields[key].parentElement.hidden = !placesWanted().includes(key);
  }
}

async function check(text) {
  forgetVerdict();
  const turn = asked;
  const keys = ['quantity', 'value', ...placesWanted().filter(key => fields[key].value.trim())];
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
  }
}
