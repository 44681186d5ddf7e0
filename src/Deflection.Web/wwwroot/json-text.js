// Edits the text of a problem file in place, so that its comments, its layout and the digits of its numbers stay.
// jsonc-parser reads it. Its own edits would move a comment to another key, or delete it.
import { createScanner, parseTree } from './vendor/jsonc.js';

/** @typedef {import('jsonc-parser').Node} Node */

const numberPattern = /^-?(0|[1-9]\d*)(\.\d+)?([eE][+-]?\d+)?$/;
const keysOfNames = ['values', 'vary', 'points'];

/** @type {{text: string, root: Node | undefined}} */
let last = { text: '', root: undefined };

/** The tree of a text; undefined where it is no JSON object. @param {string} text */
export function parse(text) {
  if (text !== last.text) {
    /** @type {import('jsonc-parser').ParseError[]} */
    const errors = [];
    try {
      const root = parseTree(text, errors, { allowTrailingComma: true });
      last = { text, root: errors.length === 0 && root?.type === 'object' ? root : undefined };
    } catch {
      // Brackets that are nested without end overflow the stack.
      last = { text, root: undefined };
    }
  }

  return last.root;
}

/**
 * The node at a path. Keys are in any letter case, but for the names of symbols and points.
 * @param {string} text
 * @param {Path} path
 */
export function find(text, path) {
  return path.reduce((node, key, depth) => childOf(node, key, depth === 1 && keysOfNames.includes(`${path[0]}`)), parse(text));
}

/**
 * A string's contents, or a number as it is written; undefined for anything else.
 * @param {string} text
 * @param {Path} path
 * @returns {string | undefined}
 */
export function get(text, path) {
  const node = find(text, path);
  return node?.type === 'string' ? node.value : node && !node.children && node.type !== 'null' ? sourceOf(text, node) : undefined;
}

/**
 * The keys of an object, or the indices of a list.
 * @param {string} text
 * @param {Path} path
 * @returns {Path}
 */
export function keysAt(text, path) {
  const node = find(text, path);
  return node?.children?.map((child, index) => (node.type === 'array' ? index : child.children?.[0].value)) ?? [];
}

/**
 * The paths of all plain values within a path.
 * @param {string} text
 * @param {Path} path
 * @returns {Path[]}
 */
export function leavesAt(text, path) {
  return find(text, path)?.children ? keysAt(text, path).flatMap(key => leavesAt(text, [...path, key])) : [path];
}

/** @param {string} text @param {Node} node */
export function sourceOf(text, node) {
  return text.slice(node.offset, endOf(node));
}

/** What a user typed, as JSON: a number or a truth where it is one, and otherwise a string. @param {string} typed */
export function literal(typed) {
  return numberPattern.test(typed.trim()) || ['true', 'false'].includes(typed.trim()) ? typed.trim() : JSON.stringify(typed);
}

/** An object on one line, from typed texts. Those that are undefined are left out. @param {Record<string, string | undefined>} members */
export function objectOf(members) {
  const given = Object.entries(members).flatMap(([key, value]) => (value === undefined ? [] : `"${key}": ${literal(value)}`));
  return `{ ${given.join(', ')} }`;
}

/**
 * The text with some JSON at a path. Objects and lists on the way are made where they are missing.
 * @param {string} text
 * @param {Path} path
 * @param {string} json
 * @returns {string}
 */
export function set(text, path, json) {
  const old = find(text, path);
  if (old) {
    return text.slice(0, old.offset) + json + text.slice(endOf(old));
  }

  const key = path.at(-1);
  const entry = typeof key === 'number' ? json : `${JSON.stringify(key)}: ${json}`;
  const parent = find(text, path.slice(0, -1));
  if (!parent?.children) {
    return path.length > 1 ? set(text, path.slice(0, -1), typeof key === 'number' ? `[\n    ${entry}\n  ]` : `{ ${entry} }`) : text;
  }

  const before = parent.children.at(-1);
  if (!before) {
    return text.slice(0, parent.offset + 1) + entry + text.slice(parent.offset + 1);
  }

  // A comment that ends the line stays with its item.
  const lineStart = text.slice(parent.offset, before.offset).match(/\r?\n[ \t]*$/)?.[0] ?? ' ';
  const after = text.slice(endOf(before));
  const [lineEnd, comma, comment] = after.match(/^([ \t]*,)?([ \t]*\/\/.*)/) ?? ['', '', ''];
  const gap = comment && lineStart === ' ' ? '\n  ' : lineStart;
  return `${text.slice(0, endOf(before))},${comment}${gap}${entry}${comma ?? ''}${after.slice(lineEnd.length)}`;
}

/**
 * The text without the value at a path. Every comment stays, those within the value too.
 * @param {string} text
 * @param {Path} path
 */
export function remove(text, path) {
  const node = find(text, path);
  const item = node?.parent?.type === 'property' ? node.parent : node;
  if (!item?.parent?.children) {
    return text;
  }

  const siblings = item.parent.children;
  const before = siblings[siblings.indexOf(item) - 1];
  const next = siblings[siblings.indexOf(item) + 1]?.offset ?? endOf(item.parent);
  const isComma = (/** @type {{text: string}} */ token) => token.text === ',';
  const comma = tokensOf(text, endOf(item), next).find(isComma) ?? (before && tokensOf(text, endOf(before), item.offset).find(isComma));
  const comments = tokensOf(text, item.offset, endOf(item)).filter(token => token.text.startsWith('/'));
  const leading = text.slice(before ? endOf(before) : item.parent.offset, item.offset);

  // The line break after a comment must stay, or the comment would swallow what follows.
  const space = comments.length > 0 || leading.includes('//') ? '' : (leading.match(/\s*$/)?.[0] ?? '');
  const cuts = [
    { from: item.offset - space.length, to: endOf(item), kept: comments.map(comment => `${comment.text}\n`).join('') },
    ...(comma ? [{ from: comma.offset, to: comma.offset + 1, kept: '' }] : []),
  ];
  return cuts.sort((a, b) => b.from - a.from).reduce((rest, cut) => rest.slice(0, cut.from) + cut.kept + rest.slice(cut.to), text);
}

/** @param {Node} node */
function endOf(node) {
  return node.offset + node.length;
}

/**
 * @param {Node | undefined} node
 * @param {string | number} key
 * @param {boolean} matchesCase
 */
function childOf(node, key, matchesCase) {
  if (typeof key === 'number' || node?.type !== 'object') {
    return typeof key === 'number' && node?.type === 'array' ? node.children?.[key] : undefined;
  }

  const isKey = (/** @type {string} */ name) => (matchesCase ? name === key : name.toLowerCase() === key.toLowerCase());
  return node.children?.find(member => isKey(member.children?.[0].value))?.children?.[1];
}

/** @param {string} text @param {number} from @param {number} to */
function tokensOf(text, from, to) {
  const scanner = createScanner(text);
  const tokens = [];
  for (scanner.setPosition(from); scanner.getPosition() < to;) {
    scanner.scan();
    tokens.push({ offset: scanner.getTokenOffset(), text: text.slice(scanner.getTokenOffset(), scanner.getPosition()) });
  }

  return tokens;
}
