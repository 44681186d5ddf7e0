// What the solver has said about the problem that the editor needs: a number for each place, the symbols and the units.
import { get, leavesAt } from './json-text.js';
import { isFrame, partsOf } from './parts.js';
import { ask } from './solver.js';

const listsAlong = ['supports', 'joints', 'loads', 'masses', 'rigidity', 'section', 'foundation', 'mass', 'plasticMoment'];

/** Tells with "change" that it is that of the present text. */
export const outline = Object.assign(new EventTarget(), {
  /** A drag adds the places that it writes, so that it never waits for the solver. @type {Map<string, number>} */
  numbers: new Map(),
  /** @type {string[]} */
  symbols: [],
  units: 'None',
  hasEnvelope: false,
});

/** The paths of the places that are numbers or formulas, and so no names of points. @param {string} text */
export function placesOf(text) {
  const ofParts = partsOf(text, ...listsAlong).flatMap(part => ['at', 'from', 'to'].map(key => [...part, key]));
  const ofPoints = partsOf(text, 'points').flatMap(point => leavesAt(text, point));
  const names = partsOf(text, 'points')
    .map(([, name]) => `${name}`)
    .concat(isFrame(text) ? ['mid'] : []);
  const isAmount = (/** @type {Path} */ path) => !names.includes(get(text, path)?.trim() ?? '');
  return [...ofPoints, ...ofParts.filter(isAmount)].filter(path => get(text, path) !== undefined);
}

/** Where a beam's place is written: there, or at the point that it names. @param {string} text @param {Path} path */
export function definitionOf(text, path) {
  const point = ['points', get(text, path)?.trim() ?? ''];
  return get(text, point) === undefined ? path : point;
}

/** @param {string} text @param {Path} path */
export function numberAt(text, path) {
  const written = get(text, definitionOf(text, path)) ?? '';
  return written === '0' ? 0 : outline.numbers.get(written);
}

/** Resolves to false where the request was dropped. @param {string} text @param {() => boolean} isCurrent */
export async function updateOutline(text, isCurrent) {
  const places = [...new Set([['length'], ...placesOf(text)].flatMap(path => get(text, path) ?? []))];
  const { value, error } = await ask('outline', text, { places }, 'outline');
  if (value && isCurrent()) {
    Object.assign(outline, value, { numbers: new Map(places.map((place, index) => [place, value.numbers[index]])) });
    outline.dispatchEvent(new Event('change'));
  }

  return Boolean(value ?? error);
}
