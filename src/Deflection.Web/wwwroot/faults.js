// Shows what is wrong with the problem: in words, always in view, and with its fields marked.
import { button, byId, make, words } from './dom.js';
import { appended, without } from './edits.js';
import { fieldAt, fields } from './fields.js';
import { find } from './json-text.js';
import { outline } from './outline.js';
import { nameOf } from './parts.js';
import { store } from './store.js';

/** @type {Fault | undefined} */
let shown;

fields.addEventListener('change', mark);

/** @param {Fault | undefined} fault */
export function showFault(fault) {
  shown = fault;
  const goes = fault && (fieldsOf(fault).length > 0 || partOf(fault)) ? [button('Show me', () => goTo(fault))] : [];
  byId('fault').replaceChildren(...(fault ? [noteOf(fault, ...goes)] : []));

  mark();
}

/** A fault as a sentence, with buttons for its remedies. @param {Fault} fault @param {HTMLElement[]} further */
export function noteOf(fault, ...further) {
  const assume = (/** @type {string} */ fact) =>
    button(`Assume ${fact}`, () => store.change(appended(store.text, 'assume', JSON.stringify(fact)).text));
  const unused = symbolsOf(fault).filter(
    symbol => fault.message.includes(`${symbol} is not a symbol`) && find(store.text, ['values', symbol]),
  );
  const clear = (/** @type {string} */ symbol) => button(`Clear ${symbol}`, () => store.change(without(store.text, ['values', symbol])));
  return make(
    'p',
    { className: 'error' },
    inWords(fault.message),
    ...(fault.suggestions ?? []).map(assume),
    ...unused.map(clear),
    ...further,
  );
}

/** The library names places as the file does. @param {string} message */
function inWords(message) {
  const named = message
    .replace(/^overrides\.Places/, 'the place')
    .replace(/^(values|vary)\.(\S+):/, 'the value of $2:')
    .replace(/\b([a-z]+)\[(\d+)\]((?:\.\w+|\[\d+\])*)/g, (_, list, index, rest) => {
      const key = rest
        .replace(/\[(\d+)\]/g, (/** @type {string} */ _whole, /** @type {string} */ item) => ` ${Number(item) + 1}`)
        .replaceAll('.', ' ')
        .trim();
      return nameOf(store.text, [list, Number(index)]) + (key ? `, ${words(key)}` : '');
    });
  return named.replace(/^([a-z][A-Za-z]+)(?=:| .*:)/, words);
}

/** @param {Fault} fault */
function symbolsOf(fault) {
  return [...(fault.symbols ?? []), ...(fault.place.match(/^values\.(.+)/)?.slice(1) ?? [])].filter(
    (symbol, index, all) => all.indexOf(symbol) === index,
  );
}

/** @param {Fault} fault @returns {Path | null} */
function partOf({ place }) {
  const [, list, index] = place.match(/^(supports|joints|loads|members)\[(\d+)\]/) ?? [];
  return list ? [list, Number(index)] : null;
}

/** Of the values that break an assumption together, the one that was just typed is at fault. @param {Fault} fault */
function fieldsOf(fault) {
  const symbols = symbolsOf(fault).filter(
    symbol => fault.place.startsWith('vary') || outline.symbols.includes(symbol) || find(store.text, ['values', symbol]),
  );
  const all = [fault.place, ...symbols.map(symbol => `values.${symbol}`)].flatMap(place => fieldAt(place) ?? []);
  return all.some(control => control === store.origin) ? all.filter(control => control === store.origin) : all;
}

function mark() {
  for (const control of document.querySelectorAll('[aria-invalid]')) {
    control.removeAttribute('aria-invalid');
    control.removeAttribute('aria-describedby');
  }

  for (const control of shown ? fieldsOf(shown) : []) {
    control.setAttribute('aria-invalid', 'true');
    control.setAttribute('aria-describedby', 'fault');
  }
}

/** @param {Fault} fault */
function goTo(fault) {
  store.select(partOf(fault) ?? store.selected);
  const control = fieldsOf(fault)[0] ?? byId('parts');
  control.closest('details')?.setAttribute('open', '');
  const group = control.closest('[data-tab]');
  if (group instanceof HTMLElement) {
    byId(`tab-${group.dataset.tab}`).click();
  }

  control.focus();
}
