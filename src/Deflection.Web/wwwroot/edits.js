// Changes to the file that touch more than one key, so that what is left still makes sense.
import { find, get, keysAt, leavesAt, literal, objectOf, remove, set } from './json-text.js';
import { numberAt, outline, placesOf } from './outline.js';
import { isFrame, kinds, listOf, nameOfMember, partsOf } from './parts.js';
import { familyOf, partOf, symbolsOf } from './ruler.js';

const keysAboutSymbols = ['values', 'vary', 'assume', 'ask', 'claims', 'title', 'question', '$schema', 'marking'];
const keysOfWords = ['note', 'type', 'case', 'member', 'direction', 'name', 'shape', 'side'];

/** For each size of a new part: its symbol, and its amount bare, in metric and in US units. @type {Record<string, string[]>} */
const usualSizes = {
  force: ['P', '10', '10 kN', '2 kip'],
  weight: ['W', '1', '1 kN', '200 lb'],
  height: ['h', '0.1', '100 mm', '4 in'],
  moment: ['M_0', '10', '10 kN*m', '10 kip*ft'],
  intensity: ['w', '5', '5 kN/m', '0.5 kip/ft'],
  distributedCouple: ['m_0', '5', '5 kN', '1 kip'],
  end: ['w', '5', '5 kN/m', '0.5 kip/ft'],
  start: ['0', '0', '0', '0'],
  stiffness: ['k', '1000', '1000 kN/m', '50 kip/in'],
  angle: ['pi/3', '60 deg', '60 deg', '60 deg'],
  curvature: ['kappa', '0.001', '0.001 1/m', '0.0003 1/ft'],
  unitWeight: ['gamma', '77', '77 kN/m^3', '490 lb/ft^3'],
};

/** @param {string} text */
function symbolsIn(text) {
  const paths = keysAt(text, [])
    .filter(key => !keysAboutSymbols.includes(`${key}`.toLowerCase()))
    .flatMap(key => leavesAt(text, [key]));
  const written = paths.filter(path => !keysOfWords.includes(`${path.at(-1)}`)).flatMap(path => symbolsOf(get(text, path) ?? ''));
  const usesDefault = !find(text, ['rigidity']);
  return new Set([...written, ...(usesDefault ? ['E', 'I'] : []), 'A']);
}

/** A changed text without the values and the assumptions of the symbols that the change took away. @param {string} before @param {string} after */
export function tidied(before, after) {
  const left = symbolsIn(after);
  const gone = [...symbolsIn(before)].filter(symbol => !left.has(symbol));
  const facts = partsOf(after, 'assume').filter(path => symbolsOf(`(${get(after, path)})`).some(symbol => gone.includes(symbol)));
  return [
    ...gone.flatMap(symbol => [
      ['values', symbol],
      ['vary', symbol],
    ]),
    ...facts.reverse(),
  ].reduce(without, after);
}

/** The text without a value, and without its list where that is then empty. @param {string} text @param {Path} path */
export function without(text, path) {
  const isLast = path.length === 2 && path[0] !== 'members' && find(text, path) && keysAt(text, [path[0]]).length === 1;
  return remove(text, isLast ? [path[0]] : path);
}

/** The text without a part. In a frame, whatever needs that part goes with it. @param {string} text @param {Path} path */
export function withoutPart(text, path) {
  const isOneOf = (/** @type {Path} */ part, /** @type {string[]} */ keys, /** @type {unknown[]} */ names) =>
    keys.some(key => names.includes(get(text, [...part, key])?.trim()));
  const members = partsOf(text, 'members');
  const cut = members.filter(member => `${member}` === `${path}` || (path[0] === 'points' && isOneOf(member, ['from', 'to'], [path[1]])));
  const isLoose = (/** @type {Path} */ [, name]) =>
    members.every(member => cut.includes(member) || !isOneOf(member, ['from', 'to'], [name]));
  const points = cut.length > 0 ? partsOf(text, 'points').filter(isLoose) : [];
  const carried = partsOf(text, 'supports', 'joints', 'loads').filter(
    part =>
      isOneOf(
        part,
        ['at'],
        points.map(([, name]) => name),
      ) ||
      isOneOf(
        part,
        ['member'],
        cut.map(member => nameOfMember(text, member)),
      ),
  );
  return tidied(text, (cut.length > 0 ? [...cut, ...points, ...carried].reverse() : [path]).reduce(without, text));
}

/** The text with one more item in a list. @param {string} text @param {string} list @param {string} json @returns {Addition} */
export function appended(text, list, json) {
  const path = [list, keysAt(text, [list]).length];
  return { text: set(text, path, json), path };
}

/**
 * A new part with sizes in the problem's own style, so that it is never an error.
 * @param {string} text
 * @param {string} type
 * @param {Record<string, string | undefined>} place
 */
export function newPart(text, type, place) {
  const lengths = [['length'], ...placesOf(text)].map(path => get(text, path) ?? '').filter(length => length !== '0' && length);
  const hasNumbers = lengths.flatMap(symbolsOf).every(symbol => get(text, ['values', symbol]) !== undefined);
  const style = hasNumbers ? ({ Metric: 2, UsCustomary: 3 }[outline.units] ?? 1) : 0;
  const taken = symbolsIn(text);
  const sizeOf = (/** @type {string} */ key) => {
    const size = (usualSizes[type] ?? usualSizes[key])[style];
    const stem = size.replace(/_0$/, '');
    return style > 0 || ['start', 'angle'].includes(key)
      ? size
      : [size, ...Array.from({ length: taken.size + 1 }, (_, index) => `${stem}_${index + 2}`)].find(name => !taken.has(name));
  };
  if (type === 'moving') {
    return `{ "type": "moving", "axles": [${objectOf({ offset: '0', force: sizeOf('force') })}] }`;
  }

  const sizes = kinds[listOf(type)][type].filter(key => key in usualSizes).map(key => [key, sizeOf(key)]);
  return objectOf({ type, ...place, ...Object.fromEntries(sizes) });
}

/** The text with a part of another type in the same place. @param {string} text @param {Path} path @param {string} type */
export function retyped(text, path, type) {
  const own = (/** @type {string} */ key) => get(text, [...path, key]);
  if (path[0] === 'members') {
    return type === 'bar' ? set(text, [...path, 'type'], '"bar"') : remove(text, [...path, 'type']);
  }

  const keys = kinds[path[0]][type];
  const middle = isFrame(text) ? 'mid' : partOf(get(text, ['length']) ?? '', 0.5);
  const takesDirection = ['point', 'distributed', 'linear'].includes(type);
  const place = {
    member: own('member'),
    ...(keys.includes('at') ? { at: own('at') ?? middle } : keys.includes('from') && { from: own('from'), to: own('to') }),
    ...Object.fromEntries(['settlement', 'case', 'note'].map(key => [key, own(key)])),
    direction: takesDirection ? own('direction') : undefined,
  };
  return tidied(text, set(text, path, newPart(remove(text, path), type, place)));
}

/**
 * Gives the text for each new length. Parts at the right end stay there. Where the length is written in another way, such as 6 m for
 * L, the others keep their part of it.
 * @param {string} text
 */
export function lengthChanger(text) {
  const old = get(text, ['length']) ?? '';
  const size = numberAt(text, ['length']) ?? NaN;
  const places = placesOf(text).map(path => ({ path, written: get(text, path) ?? '', part: (numberAt(text, path) ?? NaN) / size }));
  return (/** @type {string} */ typed) => {
    const follows = (/** @type {typeof places[0]} */ { written, part }) =>
      written === old ||
      Math.abs(part - 1) < 1e-9 ||
      (part > 0 && familyOf(typed) !== familyOf(old) && familyOf(written) === familyOf(old));
    const moved = places
      .filter(follows)
      .reduce((changed, { path, written, part }) => set(changed, path, literal(partOf(typed, written === old ? 1 : part))), text);
    return typed.trim() ? tidied(text, set(moved, ['length'], literal(typed))) : remove(text, ['length']);
  };
}
