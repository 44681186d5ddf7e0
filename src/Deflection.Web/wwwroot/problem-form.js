// The fields for all that is not drawn: the length, the values, and what only some tabs need.
import { button, byId, inputById, make, words } from './dom.js';
import { appended, lengthChanger, tidied, without } from './edits.js';
import { choice, field, hint, keepFilled, row } from './fields.js';
import { find, get, keysAt, literal, objectOf, parse, remove, set, sourceOf } from './json-text.js';
import { outline } from './outline.js';
import { isFrame, mostParts, partsOf } from './parts.js';
import { partOf } from './ruler.js';
import { store } from './store.js';

const mayBeProduct = /^(?![mn]u|xi)[A-Za-z]{2}$/;
const flanged = ['width', 'height', 'flange', 'web'];
const keysWithFields = [
  '$schema',
  'format',
  'title',
  'length',
  'rigidity',
  'supports',
  'joints',
  'loads',
  'members',
  'values',
  'assume',
  'convention',
  'theory',
];

/** @type {Record<string, string[]>} */
const shapes = {
  none: [],
  rectangle: ['width', 'height'],
  circle: ['diameter'],
  tube: ['diameter', 'thickness'],
  box: flanged,
  i: flanged,
  channel: flanged,
  t: flanged,
  given: ['area', 'secondMoment', 'modulus'],
};

export function startProblemForm() {
  keepFilled('basics', text => [
    row(
      ...(isFrame(text) ? [] : [field(['length'], { changer: lengthChanger })]),
      ...(find(text, ['rigidity'])?.children ? [] : [field(['rigidity'], { label: 'EI', placeholder: 'E*I' })]),
    ),
  ]);
  keepFilled('values', values);
  keepFilled('others', others);
  keepFilled('more', more);
  keepFilled('for-frequencies', text => (isFrame(text) ? [] : [row(field(['mass'], { label: 'Mass per length' }), field(['density']))]));
  keepFilled('for-collapse', text => (isFrame(text) ? [] : [row(field(['plasticMoment']), field(['yieldStress']))]));
  keepFilled('for-sizing', text => (isFrame(text) ? [] : sizing(text)));
  keepFilled('for-variants', question);
  const file = inputById('text');
  file.oninput = () => store.change(file.value, file);
  file.onblur = () => store.endStep();
  store.addEventListener('change', () => {
    if (store.origin !== file && !store.isDragging) {
      file.value = store.text;
    }

    if (!parse(store.text)) {
      /** @type {HTMLDetailsElement} */ (byId('file')).open = true;
    }
  });
}

/** @param {string} text @param {string} key */
function symbolsFor(text, key) {
  return [...new Set([...outline.symbols, ...partsOf(text, key).map(([, symbol]) => `${symbol}`)])].slice(0, mostParts);
}

/** @param {string} text */
function values(text) {
  const symbols = symbolsFor(text, 'values');
  const products = symbols.filter(name => mayBeProduct.test(name) && [...name].some(letter => symbols.includes(letter)));
  return symbols.length === 0
    ? []
    : [
        hint('Values, if you want numbers:'),
        ...products.map(name => make('p', { className: 'warning' }, `${name} is one symbol. For a product, write ${name[0]}*${name[1]}.`)),
        row(...symbols.map(symbol => field(['values', symbol], { label: symbol }))),
      ];
}

/** What else the file holds stays in force when the drawing is changed, so it must be seen. @param {string} text */
function others(text) {
  const keys = keysAt(text, [])
    .map(String)
    .filter(key => !keysWithFields.includes(key.toLowerCase()) && !(key === 'points' && isFrame(text)));
  const dropper = (/** @type {string} */ key) =>
    button(`${words(key)} ×`, () => store.change(tidied(store.text, remove(store.text, [key]))), `${words(key)}: remove from the file`);
  return keys.length === 0 ? [] : [make('div', { className: 'bar chips' }, hint('Also in the file:'), ...keys.map(dropper))];
}

/** @param {string} text */
function more(text) {
  // The last field is for a new assumption, which is in the file only once it is typed.
  const facts = [...partsOf(text, 'assume'), ['assume', keysAt(text, ['assume']).length]];
  const assumptions = row(...facts.map((path, index) => field(path, { label: `Assumption ${index + 1}`, placeholder: 'a < L/2' })));
  const title = row(field(['title']));
  return isFrame(text)
    ? [title, assumptions, row(field(['axialRigidity'], { label: 'EA', placeholder: 'no stretch' }))]
    : [
        title,
        assumptions,
        ...partsOf(text, 'rigidity').map(path =>
          row(
            field([...path, 'value'], { label: 'EI' }),
            ...['from', 'to'].map(key => field([...path, key], { placeholder: key === 'from' ? 'left end' : 'right end' })),
            button('Remove', () => store.change(tidied(store.text, without(store.text, path))), `Remove step ${Number(path[1]) + 1} of EI`),
          ),
        ),
        make('div', { className: 'bar' }, button('Add a step of EI', addStep)),
        row(
          choice(['convention'], 'Deflection is positive', ['up', 'down']),
          choice(['theory'], 'Theory', ['first-order', 'second-order', 'moderately-large', 'large']),
          field(['foundation'], { placeholder: 'none' }),
          field(['shearRigidity'], { placeholder: 'none' }),
        ),
      ];
}

function addStep() {
  const whole = find(store.text, ['rigidity']);
  const listed = whole?.children
    ? store.text
    : set(store.text, ['rigidity'], `[{ "value": ${whole ? sourceOf(store.text, whole) : '"E*I"'} }]`);
  const length = get(listed, ['length']) ?? '';
  store.change(
    appended(listed, 'rigidity', objectOf({ from: '0', to: partOf(length, 0.5), value: get(listed, ['rigidity', 0, 'value']) })).text,
  );
}

/** @param {string} text */
function sizing(text) {
  const limits = row(field(['limit'], { label: 'Deflection limit', placeholder: 'span/300' }), field(['stressLimit']));
  const sizes = shapes[get(text, ['section', 'shape'])?.toLowerCase() ?? ''] ?? [];
  const change = (/** @type {string} */ shape) =>
    tidied(
      store.text,
      shape === 'none'
        ? remove(store.text, ['section'])
        : set(
            store.text,
            ['section'],
            objectOf({ shape, ...Object.fromEntries(shapes[shape].map(key => [key, get(store.text, ['section', key]) ?? key])) }),
          ),
    );
  return find(text, ['section'])?.type === 'array'
    ? [limits]
    : [limits, row(choice(['section', 'shape'], 'Section', Object.keys(shapes), { change }), ...sizes.map(key => field(['section', key])))];
}

/** @param {string} text */
function question(text) {
  const listAt = (/** @type {Path} */ path) => keysAt(text, path).map(key => get(text, [...path, key]));
  /** @type {(path: Path, jsonOf: (typed: string) => string) => import('./fields.js').Changer} */
  const writing = (path, jsonOf) => before => typed => (typed.trim() ? set(before, path, jsonOf(typed)) : without(before, path));
  const items = (/** @type {string} */ typed) =>
    typed
      .split(/;|,(?!\d)/)
      .map(item => item.trim())
      .filter(Boolean);
  const varied = (/** @type {string} */ symbol) => {
    const path = ['vary', symbol];
    const [from, to, step] = ['from', 'to', 'step'].map(key => get(text, [...path, key]));
    return field(path, {
      label: `Vary ${symbol}`,
      value: step ? `${from} to ${to} by ${step}` : listAt(path).join('; '),
      changer: writing(path, typed => {
        const range = typed.match(/^(.+) to (.+) by (.+)$/)?.map(part => part.trim());
        return range ? objectOf({ from: range[1], to: range[2], step: range[3] }) : `[${items(typed).map(literal).join(', ')}]`;
      }),
    });
  };
  return [
    row(
      field(['question'], { label: 'Question, with {L} for the value of L', isLong: true }),
      field(['ask'], {
        label: 'Ask for',
        placeholder: 'R_A; y_max',
        value: listAt(['ask']).join('; '),
        changer: writing(['ask'], typed => JSON.stringify(items(typed))),
      }),
    ),
    row(field(['marking', 'tolerance'], { label: 'Tolerance in %', placeholder: '0.5' })),
    hint('Vary a symbol by a list, as 6 kN; 9 kN, or by a range, as 4 m to 8 m by 0.5 m.'),
    row(...symbolsFor(text, 'vary').map(varied)),
  ];
}
