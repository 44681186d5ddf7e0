// Writes places in the style of a length that the file already has: 2.5 m beside 6 m, and 3*L/4 beside L.

const measured = /^\s*(-?\d*\.?\d+(?:e[+-]?\d+)?)\s*(mm|cm|km|m|ft|in)?\s*$/i;
const multiple = /^\s*(?:(\d+)\s*\*\s*)?(\p{L}[\p{L}\d_]*)\s*$/u;

/** Whether a text is a number, perhaps with a unit. @param {string} text */
export const isAmount = text => /^\s*[-−+]?\d*\.?\d+(?:e[+-]?\d+)?(\s+[\p{L}°].*|mm|cm|m|ft|in|kN.*)?\s*$/iu.test(text);

/** The symbols of a formula. @param {string} text @returns {string[]} */
export const symbolsOf = text => (isAmount(text) ? [] : (text.match(/\p{L}[\p{L}\d_]*/gu) ?? []));

/** Lengths of one family can stand beside each other. @param {string} text */
export function familyOf(text) {
  const [isMeasured, , unit] = text.match(measured) ?? [];
  return isMeasured ? (unit ? 'with a unit' : 'bare') : symbolsOf(text).sort().join();
}

/** A part of a length, as text. @param {string} length @param {number} part */
export function partOf(length, part) {
  const [isMeasured, number, unit] = length.match(measured) ?? [];
  if (Math.abs(part) < 1e-9 || Math.abs(part - 1) < 1e-9) {
    return part < 0.5 ? '0' : length;
  }

  if (isMeasured) {
    return `${Number((Number(number) * part).toPrecision(10))} ${unit ?? ''}`.trim();
  }

  const [, factor, whole] = length.match(multiple) ?? ['', '', `(${length})`];
  const size = part * Number(factor || 1);
  const below =
    Array.from({ length: 1000 }, (_, index) => index + 1).find(each => Math.abs(size * each - Math.round(size * each)) < 1e-6) ?? 1000;
  const above = Math.round(Math.abs(size) * below);
  return `${size < 0 ? '-' : ''}${above === 1 ? '' : `${above}*`}${whole}${below === 1 ? '' : `/${below}`}`;
}

export class Ruler {
  #text;
  #size;

  /**
   * @param {string} text A length as it is written.
   * @param {number} size Its number.
   * @param {number} marks About how many steps it should have.
   */
  constructor(text, size, marks) {
    this.#text = text;
    this.#size = size;
    const number = Math.abs(Number(text.match(measured)?.[1]));
    const decade = 10 ** Math.floor(Math.log10(number / marks));
    const round = [1, 2, 2.5, 5, 10].map(digit => digit * decade).find(step => step >= (number / marks) * 0.999);
    const factor = Number(text.match(multiple)?.[1] ?? 1);
    this.step = Math.abs(size) * (round ? round / number : 1 / (factor > 4 ? factor : (factor * marks) / 2));
  }

  /** @param {number} place */
  snap(place) {
    return Math.round(place / this.step) * this.step;
  }

  /** The next mark from a place, in a direction. @param {number} place @param {number} sense */
  next(place, sense) {
    return sense === 0
      ? place
      : (sense > 0 ? Math.floor(place / this.step + 1e-6) + 1 : Math.ceil(place / this.step - 1e-6) - 1) * this.step;
  }

  /** @param {number} place */
  textAt(place) {
    return partOf(this.#text, place / this.#size);
  }
}
