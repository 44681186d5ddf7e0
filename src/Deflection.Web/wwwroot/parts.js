// The kinds of parts that a file can hold, their keys, and what the page calls them.
import { words } from './dom.js';
import { find, get, keysAt } from './json-text.js';

const stretch = ['from', 'to'];

/** The usual keys of each type, by its list. @type {Record<string, Record<string, string[]>>} */
export const kinds = {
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
    selfWeight: ['unitWeight', ...stretch],
    moving: [],
  },
  members: { beam: stretch, bar: stretch },
};

/** The keys that a part may have too. @type {Record<string, string[]>} */
export const options = {
  supports: ['settlement', 'gap', 'rotation', 'stiffness', 'rotationalStiffness'],
  joints: ['stiffness'],
  loads: ['case'],
  members: ['rigidity', 'axialRigidity'],
};

/** @type {Record<string, string>} */
const names = { point: 'force', distributed: 'distributed load', linear: 'linear load', inclined: 'inclined force', axial: 'axial force' };

/** @type {Record<string, string>} */
const nouns = { assume: 'assumption', rigidity: 'step of EI', masses: 'mass' };

export const mostParts = 200;

/** @param {string} text */
export const isFrame = text => Boolean(find(text, ['members']));

/** @param {string} type */
export const listOf = type => Object.keys(kinds).find(list => type in kinds[list]) ?? 'members';

/** @param {string} type */
export const nameOfKind = type => names[type] ?? words(type).toLowerCase();

/** A part's type in its standard spelling. @param {string} text @param {Path} path */
export function typeOf(text, path) {
  const given = get(text, [...path, 'type'])?.trim() ?? (path[0] === 'members' ? 'beam' : '');
  return Object.keys(kinds[path[0]] ?? {}).find(type => type.toLowerCase() === given.toLowerCase()) ?? given;
}

/** The items of some lists. @param {string} text @param {string[]} lists @returns {Path[]} */
export function partsOf(text, ...lists) {
  return lists.flatMap(list =>
    keysAt(text, [list])
      .filter(key => key !== 'note')
      .slice(0, mostParts)
      .map(key => [list, key]),
  );
}

/** @param {string} text @param {Path} path */
export function nameOfMember(text, path) {
  return get(text, [...path, 'name']) ?? stretch.map(end => get(text, [...path, end])?.trim()).join('');
}

/** What a part is called, such as "load 2 (force at 3 m)". @param {string} text @param {Path} path */
export function nameOf(text, path) {
  const [list, key] = path;
  if (list === 'points' || list === 'members') {
    return list === 'points' ? `point ${key}` : `member ${nameOfMember(text, path)}`;
  }

  const member = get(text, [...path, 'member']);
  const at = get(text, [...path, 'at']);
  const what = `${nameOfKind(typeOf(text, path))}${member ? ` on ${member}` : ''}${at ? ` at ${at}` : ''}`.trim();
  return `${nouns[list] ?? `${list}`.replace(/s$/, '')} ${Number(key) + 1}${what ? ` (${what})` : ''}`;
}

/** A path as the library names it, such as loads[1].at. @param {Path} path */
export function placeOf(path) {
  return path
    .map(key => (typeof key === 'number' ? `[${key}]` : `.${key}`))
    .join('')
    .slice(1);
}
