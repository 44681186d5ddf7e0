// Fields that each edit one key of the file, and the groups that keep them in step with it.
import { byId, make, words } from './dom.js';
import { tidied, without } from './edits.js';
import { find, get, literal, parse, set } from './json-text.js';
import { outline } from './outline.js';
import { placeOf } from './parts.js';
import { store } from './store.js';

/** @typedef {(before: string) => (typed: string) => string} Changer */

const keysOfTexts = ['title', 'question', 'note', 'case', 'name', 'member'];
const longestShortText = 14;

/** Tells with "change" that fields were made anew. */
export const fields = new EventTarget();

/**
 * Keeps an element filled with the fields for the present text. It is left alone while one of them is typed in, and during a drag.
 * @param {string} id
 * @param {(text: string) => (Node | string)[]} build
 */
export function keepFilled(id, build) {
  const group = byId(id);
  const fill = () => {
    const active = group.contains(document.activeElement) ? document.activeElement : null;
    if ((active && active === store.origin) || store.isDragging) {
      return;
    }

    const content = parse(store.text) ? build(store.text) : [];
    const fresh = make('div', {}, ...content);
    const [before, after] = [group, fresh].map(
      each =>
        each.innerHTML.replace(/ aria-(invalid|describedby)="[^"]*"/g, '') +
        [...each.querySelectorAll('input, select, textarea')].map(control => /** @type {HTMLInputElement} */ (control).value),
    );

    // Fields that are the same stay, and so keep the pointer and the caret.
    if (before !== after) {
      group.replaceChildren(...content);
      fieldAt(active?.getAttribute('data-place') ?? '', group)?.focus();
      fields.dispatchEvent(new Event('change'));
    }
  };
  ['change', 'select'].forEach(event => store.addEventListener(event, fill));
  outline.addEventListener('change', fill);
}

/** @param {string} place @param {ParentNode} within */
export function fieldAt(place, within = document) {
  const all = /** @type {HTMLInputElement[]} */ ([...within.querySelectorAll('[data-place]')]);
  return all.find(control => control.dataset.place === place);
}

/** @param {(Node | string)[]} children */
export const row = (...children) => make('div', { className: 'fields' }, ...children);

/** @param {string} text */
export const hint = text => make('p', { className: 'hint' }, text);

/**
 * Each keystroke changes the text as it was before the typing. So a key that is emptied keeps its place, and a symbol its value.
 * @param {Path} path
 * @param {{label?: string, placeholder?: string, value?: string, changer?: Changer, isLong?: boolean}} choices
 */
export function field(path, { label = words(`${path.at(-1)}`), placeholder = '', value, changer = changerOf(path), isLong = false } = {}) {
  const input = make(isLong ? 'textarea' : 'input', {
    value: value ?? get(store.text, path) ?? '',
    placeholder,
    spellcheck: false,
    autocapitalize: 'off',
  });
  input.dataset.place = placeOf(path);
  if (value === undefined && find(store.text, path)?.children) {
    Object.assign(input, { disabled: true, placeholder: 'see File' });
  }

  const typing = { last: '', change: changer(store.text) };
  input.oninput = () => {
    typing.change = typing.last === store.text ? typing.change : changer(store.text);
    typing.last = typing.change(input.value);
    input.parentElement?.classList.toggle('wide', isLong || input.value.length > longestShortText);
    store.change(typing.last, input);
  };
  input.onblur = input.onchange = () => store.endStep();
  return make('label', { className: isLong || input.value.length > longestShortText ? 'wide' : '' }, label, input);
}

/**
 * A choice among words. The first stands where the file has none.
 * @param {Path} path
 * @param {string} label
 * @param {string[]} choices
 * @param {{nameOf?: (choice: string) => string, change?: (choice: string) => string}} more
 */
export function choice(path, label, choices, { nameOf = words, change = chosen => set(store.text, path, JSON.stringify(chosen)) } = {}) {
  const given = get(store.text, path)?.trim() ?? choices[0];
  const standard = choices.find(each => each.toLowerCase() === given.toLowerCase()) ?? given;
  const select = make('select', {}, ...[...new Set([...choices, standard])].map(each => new Option(nameOf(each), each)));
  select.value = standard;
  select.dataset.place = placeOf(path);
  select.onchange = () => store.change(change(select.value));
  return make('label', {}, label, select);
}

/** @param {Path} path @returns {Changer} */
function changerOf(path) {
  const isText = path[0] === 'assume' || (path[0] !== 'values' && keysOfTexts.includes(`${path.at(-1)}`));
  const isCoordinate = path[0] === 'points' && path.length === 3;
  return before => typed =>
    tidied(
      before,
      typed.trim() || isCoordinate ? set(before, path, isText ? JSON.stringify(typed) : literal(typed)) : without(before, path),
    );
}
