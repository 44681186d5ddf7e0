// The form is a view of the problem file: each field edits one key of its text, and leaves the rest alone.
import { byId, make, showError, words } from './dom.js';
import { find, literal, parse, remove, set } from './json-text.js';

const stretch = ['from', 'to'];
const mostRows = 200;
const lists = {
  supports: { pin: ['at'], roller: ['at'], fixed: ['at'], guided: ['at'], spring: ['at', 'stiffness'] },
  joints: { hinge: ['at'], slide: ['at'] },
  loads: {
    point: ['force', 'at'],
    couple: ['moment', 'at'],
    distributed: ['intensity', ...stretch],
    linear: ['start', 'end', ...stretch],
    inclined: ['force', 'angle', 'at'],
    axial: ['force', 'at'],
    axialDistributed: ['intensity', ...stretch],
    distributedCouple: ['intensity', ...stretch],
    thermal: ['curvature', 'strain', ...stretch],
    impact: ['weight', 'height', 'at'],
  },
};
const options = { supports: ['settlement', 'gap', 'rotation', 'stiffness', 'rotationalStiffness'], joints: ['stiffness'] };
const keysWithoutFields = [
  'claims', 'section', 'axialRigidity', 'combinations', 'patterned', 'names', 'points', 'question', 'ask', 'marking',
  'overhangLimit', 'stressLimit', 'shearStressLimit', 'stressCombination', 'limitCombination', 'braced', 'bucklingSafetyFactor',
  'find', 'given', 'tensionless', 'imperfection',
];
const textKeys = ['title', 'note', 'case'];
const mayBeProduct = /^(?![mn]u|xi)[A-Za-z]{2}$/;
const hints = { from: 'left end', to: 'right end', rigidity: 'E*I', foundation: 'none', shearRigidity: 'none' };

export class ProblemForm {
  #element = byId('form');
  #symbols = [];
  #source;
  #root;

  /** The source has `text`, and `edit(text)` to change it. */
  constructor(source) {
    this.#source = source;
  }

  draw() {
    this.#root = parse(this.#source.text);
    if (!this.#root) {
      this.#element.replaceChildren(make('p', {}, 'The file is not a JSON object. Mend it under File, or choose an example.'));
      return;
    }

    this.#element.replaceChildren(
      row('', this.#field(['title'], 'Title', 'wide'), this.#field(['length'])),
      make('p', { className: 'hint' },
        'Write numbers, symbols such as w*L/2, or quantities such as 12 kN/m. Loads are positive downward, and couples counter-clockwise.'),
      this.#list('supports'),
      this.#list('loads'),
      this.#list('joints'),
      this.#rigidity(),
      this.#values(),
      this.#assumptions(),
      ...this.#unseen(),
      group('more', 'More',
        row('', this.#choice('convention', 'Deflection is positive', ['up', 'down']),
          this.#choice('theory', 'Theory', ['first-order', 'second-order', 'moderately-large', 'large'])),
        row('', this.#field(['foundation']), this.#field(['shearRigidity']), this.#field(['limit'], 'Limit, as span/300')),
        make('p', { className: 'hint' }, 'Sections, combinations and moving loads are written under File.')));
  }

  /** Offers a field for the value of each symbol. */
  offer(symbols) {
    const old = this.#element.querySelector('fieldset[data-place=values]');
    const isNew = symbols.join() !== this.#symbols.join();
    this.#symbols = symbols;
    if (!isNew || !old) {
      return;
    }

    const typedIn = old.contains(document.activeElement) ? document.activeElement : null;
    this.#root = parse(this.#source.text);
    const fresh = this.#values();
    old.replaceWith(fresh);
    const twin = [...fresh.querySelectorAll('input')].find(({ dataset }) => dataset.place === typedIn?.dataset.place);
    twin?.focus();
    twin?.setSelectionRange(typedIn.selectionStart, typedIn.selectionEnd);
  }

  /** Shows an error at its field, or else at the nearest row or group above that. */
  show({ place, message, suggestions = [] }) {
    const marked = [...this.#element.querySelectorAll('[data-place]')];
    const covers = ({ dataset }) => dataset.place && [`${place}.`, `${place}[`].some(whole => whole.startsWith(`${dataset.place}${whole.at(-1)}`));
    const nearest = marked.findLast(covers);
    const field = nearest?.matches('input, select') ? nearest : null;
    const assume = fact => make('button', { onclick: () => this.#append('assume', JSON.stringify(fact)) }, `Assume ${fact}`);
    const holder = field?.closest('.item') ?? nearest ?? this.#element.querySelector('.item') ?? this.#element;
    const [, symbol] = place.match(/^values\.(.+)/) ?? [];
    const mends = symbol && field?.value ? [this.#dropper(['values', symbol], `Clear ${symbol}`)] : suggestions.map(assume);
    showError(holder, field, field ? message.replace(`${place}: `, '') : message, ...mends);
  }

  #at(...path) {
    return find(this.#root, path);
  }

  #field(path, label = words(path.at(-1)), className = '') {
    const node = this.#at(...path);
    const key = path.at(-1);
    const input = make('input', { value: node?.value ?? '', placeholder: hints[key] ?? '', spellcheck: false, autocapitalize: 'off' });
    input.dataset.place = placeOf(path);
    if (node?.items) {
      Object.assign(input, { disabled: true, placeholder: 'see File' });
    }

    // A key that is emptied and typed again keeps its place in the file.
    let drop;
    input.oninput = () => {
      const text = drop?.after === this.#source.text ? drop.before : this.#source.text;
      const isText = path[0] === 'assume' || (path[0] !== 'values' && textKeys.includes(key));
      const json = isText ? JSON.stringify(input.value) : literal(input.value);
      const isDropped = input.value.trim() === '' && typeof key !== 'number';
      drop = isDropped ? { before: text, after: remove(text, path) } : undefined;
      this.#source.edit(drop?.after ?? set(text, path, json));
    };
    return make('label', { className }, label, input);
  }

  #choice(key, label, choices) {
    const given = this.#at(key)?.value?.toLowerCase() ?? choices[0];
    const select = make('select', {}, ...[...new Set([...choices, given])].map(choice => new Option(choice)));
    select.value = given;
    select.dataset.place = key;
    select.onchange = () => this.#source.edit(set(this.#source.text, [key], JSON.stringify(select.value)));
    return make('label', { className: 'wide' }, label, select);
  }

  #list(name) {
    const items = this.#at(name)?.items ?? [];
    const rows = items.slice(0, mostRows).map((_, index) => this.#part(name, index));
    const rest = items.length > mostRows ? [make('p', { className: 'hint' }, `${items.length - mostRows} more are under File.`)] : [];
    const type = make('select', { ariaLabel: `Kind to add to the ${name}` }, ...Object.keys(lists[name]).map(key => new Option(words(key), key)));
    const add = make('button', { ariaLabel: `Add to the ${name}`, onclick: () => this.#append(name, `{ "type": "${type.value}" }`) }, 'Add');
    return group(name, words(name), ...rows, ...rest, row('', type, add));
  }

  #part(name, index) {
    const path = [name, index];
    const given = this.#at(...path, 'type')?.value ?? '';
    const type = Object.keys(lists[name]).find(key => key.toLowerCase() === given.toLowerCase());
    const usual = lists[name][type] ?? [];
    const isListed = key => [...usual, 'type'].some(other => other.toLowerCase() === key.toLowerCase());
    const others = (this.#at(...path).items ?? []).map(item => item.key).filter(key => key && !isListed(key));
    const part = row(placeOf(path), ...[...usual, ...others].map(key => this.#field([...path, key])));

    // Supports and joints share their keys, so their kind can change without loss.
    part.prepend(options[name] && type ? this.#kind(path, type) : make('strong', {}, words(type ?? given)));
    const spare = (options[name] ?? []).filter(key => !isListed(key) && !this.#at(...path, key));
    if (spare.length > 0) {
      const more = make('button', { ariaLabel: `More of ${nameOf(path)}`, title: spare.map(words).join(', ') }, '…');
      more.onclick = () => {
        const fields = spare.map(key => this.#field([...path, key], words(key), 'wide'));
        more.replaceWith(...fields);
        fields[0].control.focus();
      };
      part.append(more);
    }

    part.append(this.#remover(path));
    return part;
  }

  #kind(path, type) {
    const select = make('select', {}, ...Object.keys(lists[path[0]]).map(key => new Option(words(key), key)));
    select.value = type;
    select.dataset.place = placeOf([...path, 'type']);
    select.onchange = () => this.#restructure(set(this.#source.text, [...path, 'type'], JSON.stringify(select.value)), select.dataset.place);
    return make('label', {}, 'Kind', select);
  }

  #rigidity() {
    const parts = this.#at('rigidity')?.items;
    const rows = parts?.slice(0, mostRows).map((_, index) => {
      const path = ['rigidity', index];
      return row(placeOf(path), this.#field([...path, 'value'], 'EI'), ...stretch.map(key => this.#field([...path, key])), this.#remover(path));
    });
    const add = make('button', {}, 'Add a step');
    add.onclick = () => {
      const whole = find(parse(this.#source.text), ['rigidity']);
      if (!whole?.isList) {
        const value = whole ? this.#source.text.slice(whole.start, whole.end) : '"E*I"';
        this.#source.edit(set(this.#source.text, ['rigidity'], `[{ "value": ${value} }]`));
      }

      this.#append('rigidity', '{}');
    };
    return group('', 'Rigidity', ...(rows ? [...rows, row('', add)] : [row('', this.#field(['rigidity'], 'EI'), add)]));
  }

  #values() {
    const given = (this.#at('values')?.items ?? []).map(item => item.key).filter(key => key && key !== 'note');
    const fields = [...new Set([...this.#symbols, ...given])].slice(0, mostRows).map(symbol => this.#field(['values', symbol], symbol));
    const products = this.#symbols.filter(name => mayBeProduct.test(name) && [...name].some(letter => this.#symbols.includes(letter)));
    const warnings = products.map(name => make('p', { className: 'warning' }, `${name} is one symbol. For a product, write ${name[0]}*${name[1]}.`));
    return Object.assign(group('values', 'Values, if you want numbers', ...warnings, row('', ...fields)), { hidden: fields.length === 0 });
  }

  #assumptions() {
    const facts = (this.#at('assume')?.items ?? []).slice(0, mostRows);
    const rows = facts.map((_, index) => row('', this.#field(['assume', index], 'Inequality, such as a < L/2'), this.#remover(['assume', index])));
    const add = make('button', { ariaLabel: 'Add an assumption', onclick: () => this.#append('assume', '""') }, 'Add');
    return group('assume', 'Assumptions', ...rows, row('', add));
  }

  /** What the file has and the form cannot edit. It stays in force when the beam is changed, so it must be seen. */
  #unseen() {
    const rows = keysWithoutFields.filter(key => this.#at(key))
      .map(key => row(key, make('span', { className: 'gap' }, words(key)), this.#dropper([key], '×', `Remove the ${words(key).toLowerCase()}`)));
    return rows.length > 0 ? [group('', 'Also in the file', ...rows)] : [];
  }

  #dropper(path, text, ariaLabel = text) {
    return make('button', { ariaLabel, onclick: () => this.#restructure(remove(this.#source.text, path), 'assume') }, text);
  }

  #remover(path) {
    const onclick = () => {
      const isLast = find(parse(this.#source.text), [path[0]]).items.length === 1;
      this.#restructure(remove(this.#source.text, isLast ? [path[0]] : path), path[0]);
    };
    return make('button', { ariaLabel: `Remove ${nameOf(path)}`, title: 'Remove', onclick }, '×');
  }

  #append(name, json) {
    const index = find(parse(this.#source.text), [name])?.items?.length ?? 0;
    this.#restructure(set(this.#source.text, [name, index], json), placeOf([name, index]));
  }

  /** Changes which fields there are, and keeps the keyboard near where it was. */
  #restructure(text, place) {
    this.#source.edit(text, { isStep: true });
    this.draw();
    const near = [...this.#element.querySelectorAll('[data-place]')].find(({ dataset }) => dataset.place.startsWith(place));
    (near?.querySelector('input') ?? near?.querySelector('select, button') ?? near)?.focus();
  }
}

function placeOf(path) {
  return path.map(key => typeof key === 'number' ? `[${key}]` : `.${key}`).join('').slice(1);
}

/** What a screen reader calls an item of a list, such as "support 2". */
function nameOf([list, index]) {
  return `${{ assume: 'assumption', rigidity: 'step' }[list] ?? list.slice(0, -1)} ${index + 1}`;
}

function row(place, ...children) {
  const element = make('div', { className: 'item' }, ...children);
  element.dataset.place = place;
  return element;
}

function group(place, legend, ...children) {
  const element = make('fieldset', {}, make('legend', {}, legend), ...children);
  element.dataset.place = place;
  return element;
}
