// The shapes on the board. Colours and widths are in the style sheet.

const labelHeight = 15;
const letterWidth = 7.4;

/**
 * @param {string} tag
 * @param {Record<string, string | number>} attributes
 * @param {(Node | string)[]} children
 */
export function shape(tag, attributes, ...children) {
  const element = document.createElementNS('http://www.w3.org/2000/svg', tag);
  Object.entries(attributes).forEach(([name, value]) => element.setAttribute(name, `${value}`));
  element.append(...children);
  return element;
}

/** @param {string} style @param {Spot[]} spots */
export const line = (style, ...spots) => shape('path', { class: style, d: `M${spots.map(({ x, y }) => `${x},${y}`).join(' ')}` });

/** @param {string} style @param {Spot} centre @param {number} radius */
export const dot = (style, centre, radius) => shape('circle', { class: style, cx: centre.x, cy: centre.y, r: radius });

/** @param {Spot} spot @param {Spot} direction @param {number} distance */
export const shifted = (spot, direction, distance) => ({ x: spot.x + direction.x * distance, y: spot.y + direction.y * distance });

/** @param {Spot} a @param {Spot} b @param {number} part */
export const between = (a, b, part) => ({ x: a.x + (b.x - a.x) * part, y: a.y + (b.y - a.y) * part });

/** @param {Spot} a @param {Spot} b */
export const distanceOf = (a, b) => Math.hypot(a.x - b.x, a.y - b.y);

/** @type {Record<string, string>} */
const supports = {
  pin: 'M0,3 -10,20H10ZM-15,20H15M-11,20l-4,6M-3,20l-4,6M5,20l-4,6M13,20l-4,6',
  roller: 'M0,3 -10,18H10ZM-15,26H15M-8,22a3,3 0 1 0 6,0a3,3 0 1 0 -6,0M2,22a3,3 0 1 0 6,0a3,3 0 1 0 -6,0',
  fixed: 'M-18,2H18M-12,2l-6,9M-5,2l-6,9M2,2l-6,9M9,2l-6,9M16,2l-6,9',
  guided: 'M-16,2H16M-16,8H16M-10,8l-5,7M0,8l-5,7M10,8l-5,7',
  spring: 'M0,3V7l7,2 -14,4 14,4 -14,4 7,2V27M-11,27H11',
};

/** A support whose ground is below it, or turned clockwise from there. @param {string} type @param {Spot} at @param {number} degrees */
export function support(type, at, degrees) {
  const place = { transform: `translate(${at.x} ${at.y}) rotate(${degrees})` };
  return [shape('g', place, dot('reach', { x: 0, y: 20 }, 18), shape('path', { class: 'held', d: supports[type] ?? supports.pin }))];
}

/** @param {Spot} at */
export const hinge = at => [dot('reach', at, 12), dot('hinge', at, 5)];

/** @param {Spot} tail @param {Spot} tip */
export function arrow(tail, tip, head = 8) {
  const back = { x: (tail.x - tip.x) / distanceOf(tail, tip), y: (tail.y - tip.y) / distanceOf(tail, tip) };
  const neck = shifted(tip, back, head);
  const across = { x: back.y, y: -back.x };
  return [line('load', tail, neck), line('load solid', tip, shifted(neck, across, head / 2.6), shifted(neck, across, -head / 2.6), tip)];
}

/** A force along a direction, on a spot. @param {Spot} at @param {Spot} direction */
export function force(at, direction, length = 58) {
  const [tail, tip] = [shifted(at, direction, -length), shifted(at, direction, -5)];
  return [line('reach', tail, shifted(at, direction, -20)), ...arrow(tail, tip)];
}

/** @param {Spot} at @param {number} sign 1 is counter-clockwise. */
export function couple(at, sign) {
  const onArc = (/** @type {number} */ degrees) =>
    shifted(at, { x: sign * Math.cos((degrees * Math.PI) / 180), y: -Math.sin((degrees * Math.PI) / 180) }, 20);
  const arc = Array.from({ length: 12 }, (_, step) => onArc(-20 + 15 * step));
  return [line('reach', ...arc.slice(3, 11)), line('load', ...arc), ...arrow(onArc(145), onArc(175))];
}

/**
 * A band of arrows between two spots.
 * @param {Spot[]} ends
 * @param {Spot} direction
 * @param {number[]} depths Its depth at each end.
 */
export function spread([from, to], direction, depths) {
  const outer = [shifted(from, direction, -depths[0]), shifted(to, direction, -depths[1])];
  const count = Math.max(2, Math.round(distanceOf(from, to) / 22));
  const arrows = Array.from({ length: count + 1 }, (_, step) => [
    between(outer[0], outer[1], step / count),
    between(from, to, step / count),
  ])
    .filter(([tail, tip]) => distanceOf(tail, tip) > 8)
    .flatMap(([tail, tip]) => arrow(tail, tip, 6));
  return [line('band', from, outer[0], outer[1], to, from), ...arrows];
}

/** Places labels where they are clear of each other. One with no room is left out; its part still has its name. */
export class Labels {
  /** @type {{left: number, right: number, y: number}[]} */
  #taken = [];
  #width;

  /** @param {number} width */
  constructor(width) {
    this.#width = width;
  }

  /** @param {string | undefined} written @param {Spot} near @param {number} away 1 looks for room further down, and -1 further up. */
  at(written, near, away = -1) {
    const text = !written ? '' : written.length > 22 ? `${written.slice(0, 20)}…` : written;
    const half = (text.length * letterWidth) / 2 + 2;
    const x = Math.max(half, Math.min(this.#width - half, near.x));
    const isClear = (/** @type {number} */ level) =>
      this.#taken.every(box => box.right < x - half || box.left > x + half || Math.abs(box.y - level) >= labelHeight);
    const y = [near.y, near.y + away * labelHeight].find(isClear);
    if (!text || y === undefined) {
      return [];
    }

    this.#taken.push({ left: x - half, right: x + half, y });
    return [shape('text', { x, y: y + 4 }, text)];
  }
}

/** -1 for a size that is written with a minus. @param {string | undefined} size */
export const signOf = size => (/^\s*[-−]/.test(size ?? '') ? -1 : 1);
