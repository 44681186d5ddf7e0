// The fields of the selected part, and a list for picking one that is hard to hit on the board.
import { button, byId, inputById, make, words } from './dom.js';
import { retyped, withoutPart } from './edits.js';
import { choice, field, keepFilled, row } from './fields.js';
import { get, keysAt, leavesAt, objectOf, set } from './json-text.js';
import { isFrame, kinds, nameOf, nameOfKind, options, partsOf, typeOf } from './parts.js';
import { partOf } from './ruler.js';
import { store } from './store.js';

const notForFrames = ['impact', 'moving', 'slide', 'gap'];

/** @type {Record<string, string>} */
const placeholders = { from: 'its start', to: 'its end', holds: 'y', rigidity: 'as the frame' };

let showsOptions = false;

export function startPartForm() {
  const listed = () => partsOf(store.text, ...(isFrame(store.text) ? ['points', 'members'] : []), 'supports', 'joints', 'loads');
  const list = () => {
    byId('parts').replaceChildren(
      new Option('Nothing selected', 'null'),
      ...listed().map(path => new Option(words(nameOf(store.text, path)), JSON.stringify(path))),
    );
    inputById('parts').value = JSON.stringify(store.selected);
  };
  ['change', 'select'].forEach(event => store.addEventListener(event, () => store.isDragging || list()));
  store.addEventListener('select', () => (showsOptions = false));
  byId('parts').onchange = () => store.select(JSON.parse(inputById('parts').value));
  keepFilled('part', text => (store.selected ? fieldsOf(text, store.selected) : []));
}

/** @param {string} text @param {Path} path */
function fieldsOf(text, path) {
  const remover = button(
    'Remove',
    () => {
      store.select(null);
      store.change(withoutPart(store.text, path));
      byId('parts').focus();
    },
    `Remove ${nameOf(text, path)}`,
  );
  if (path[0] === 'points') {
    return [row(field([...path, 0], { label: 'x' }), field([...path, 1], { label: 'y' })), make('div', { className: 'bar' }, remover)];
  }

  const fits = (/** @type {string} */ key) => !isFrame(text) || !notForFrames.includes(key);
  const type = typeOf(text, path);
  const isOnPoint = isFrame(text) && path[0] === 'loads' && get(text, [...path, 'member']) === undefined;
  const types = isOnPoint ? ['point', 'couple'] : Object.keys(kinds[path[0]]).filter(fits);
  const kind = choice([...path, 'type'], 'Kind', types, {
    nameOf: each => words(nameOfKind(each)),
    change: each => retyped(store.text, path, each),
  });
  const hasDirection = isFrame(text) && ['point', 'distributed', 'linear'].includes(type);
  const isOpen = !isOnPoint && get(text, [...path, 'direction']) === undefined;
  const directions = [...(isOpen ? ['not given'] : []), 'down', 'up', 'left', 'right', ...(isOnPoint ? [] : ['normal'])];
  const optional = [...options[path[0]].filter(fits), ...(isFrame(text) && path[0] === 'supports' ? ['holds'] : [])];
  const keys = [...(kinds[path[0]][type] ?? []), ...(showsOptions ? optional : [])].map(key => [...path, key]);
  const all = [...keys, ...leavesAt(text, path)].filter(
    (each, index, others) =>
      !['type', 'direction'].includes(`${each[2]}`.toLowerCase()) &&
      others.findIndex(other => `${other}`.toLowerCase() === `${each}`.toLowerCase()) === index,
  );
  const more = button(
    'More',
    () => {
      showsOptions = true;
      store.origin = null;
      store.dispatchEvent(new Event('change'));
    },
    `More of ${nameOf(text, path)}`,
  );
  return [
    row(
      kind,
      ...all.map(each => field(each, { label: labelOf(each), placeholder: placeholders[each[2]] })),
      ...(hasDirection ? [choice([...path, 'direction'], 'Direction', directions)] : []),
    ),
    make(
      'div',
      { className: 'bar' },
      remover,
      ...(showsOptions ? [] : [more]),
      ...(type === 'moving' ? [button('Add an axle', () => addAxle(path))] : []),
    ),
  ];
}

/** @param {Path} path */
function labelOf(path) {
  return words(
    path
      .slice(2)
      .map(key => (typeof key === 'number' ? key + 1 : key))
      .join(' ')
      .replace('axles', 'axle'),
  );
}

/** The axles are evenly spaced, at first by a tenth of the beam. @param {Path} path */
function addAxle(path) {
  const text = store.text;
  const count = keysAt(text, [...path, 'axles']).length;
  const force = get(text, [...path, 'axles', count - 1, 'force']) ?? 'P';
  const offset = get(text, [...path, 'axles', 1, 'offset']);
  const spaced = offset ? partOf(offset, count) : partOf(get(text, ['length']) ?? '', 0.1);
  store.change(set(text, [...path, 'axles', count], objectOf({ offset: spaced, force })));
}
