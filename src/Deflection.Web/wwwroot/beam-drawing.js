// A beam on the board: where its parts are drawn, and what the file becomes when one is moved or added.
import { appended, newPart, tidied } from './edits.js';
import { couple, dot, force, hinge, Labels, line, signOf, spread, support } from './glyphs.js';
import { get, literal, set } from './json-text.js';
import { definitionOf, numberAt, outline, placesOf } from './outline.js';
import { kinds, listOf, nameOf, partsOf, typeOf } from './parts.js';
import { Ruler, symbolsOf } from './ruler.js';

const margin = 34;
const laneHeight = 38;
const marks = 24;
const pull = 5;
const down = { x: 0, y: 1 };

/** @implements {Drawing} */
export class BeamDrawing {
  #text;
  #length;
  #ruler;
  #scale;
  #level;
  #labels;
  /** The places of the parts, as they are written and as numbers. @type {[string, number][]} */
  #places;

  /** @param {string} text @param {number} width */
  constructor(text, width) {
    this.#text = text;
    this.#length = numberAt(text, ['length']) ?? NaN;
    this.#ruler = new Ruler(get(text, ['length']) ?? '', this.#length, marks);
    this.#scale = (width - 2 * margin) / this.#length;
    this.#labels = new Labels(width);
    this.#places = placesOf(text).map(path => [get(text, path) ?? '', numberAt(text, path) ?? NaN]);
    const loads = partsOf(text, 'loads').filter(path => typeOf(text, path) !== 'moving');
    const bands = loads.filter(path => get(text, [...path, 'at']) === undefined);
    this.#level = 66 + laneHeight * Math.max(1, Math.min(bands.length, 3));
    this.height = this.#level + 76;
    const steps = Math.min(100, Math.floor(this.#length / this.#ruler.step + 1e-6));
    const ticks = Array.from({ length: steps + 1 }, (_, step) => this.#spot(step * this.#ruler.step).x);
    this.backdrop = [
      ...ticks.map(x => line('grid', { x, y: 6 }, { x, y: this.height - 6 })),
      line('member', this.#spot(0), this.#spot(this.#length)),
    ];
    this.handles = [
      ...bands.flatMap((path, index) => this.#band(path, index % 3)),
      ...[...partsOf(text, 'supports'), ...loads.filter(path => !bands.includes(path)), ...partsOf(text, 'joints')].flatMap(path =>
        this.#pointPart(path),
      ),
      ...partsOf(text, 'loads')
        .filter(path => typeOf(text, path) === 'moving')
        .map(path => this.#train(path)),
    ];
  }

  /** Whether the numbers of its places are known yet. @param {string} text */
  static canDraw(text) {
    return (numberAt(text, ['length']) ?? 0) > 0;
  }

  /** @type {Drawing['add']} */
  add(tool, spot) {
    const list = listOf(tool);
    const others = (list === 'joints' ? ['joints', 'supports'] : [list]).flatMap(each => this.#numbersOf(each));
    const at = spot ? this.#snap((spot.x - margin) / this.#scale) : this.#free(others, list === 'supports');
    if (list !== 'loads' && this.#numbersOf(list).some(other => this.#isSame(other, at))) {
      return `There is a ${list === 'joints' ? 'joint' : 'support'} there already. Tap it to change its kind.`;
    }

    const ends = [0, ...this.#numbersOf('supports'), this.#length];
    const from = spot ? Math.max(0, ...ends.filter(end => end <= at && end < this.#length)) : 0;
    const to = spot ? Math.min(...ends.filter(end => end > from)) : this.#length;
    const stretch = { from: from > 0 ? this.#write(from) : undefined, to: to < this.#length ? this.#write(to) : undefined };
    return appended(this.#text, list, newPart(this.#text, tool, kinds[list][tool].includes('at') ? { at: this.#write(at) } : stretch));
  }

  /** @param {number} place */
  #spot(place, above = 0) {
    return { x: margin + this.#scale * Math.max(0, Math.min(this.#length, place)), y: this.#level - above };
  }

  /** @param {number} a @param {number} b */
  #isSame(a, b) {
    return Math.abs(a - b) < 1e-9 * this.#length;
  }

  /** @param {string} list */
  #numbersOf(list) {
    return partsOf(this.#text, list).flatMap(path => numberAt(this.#text, [...path, 'at']) ?? []);
  }

  /** A free end, where that is wanted, or else the middle of the widest gap. @param {number[]} taken @param {boolean} triesEnds */
  #free(taken, triesEnds) {
    const end = [0, this.#length].find(place => triesEnds && !taken.some(other => this.#isSame(other, place)));
    return end ?? this.#ruler.snap(middleOfWidestGap([0, ...taken, this.#length]));
  }

  /** The ends and the other parts pull harder than the grid. @param {number} place */
  #snap(place) {
    const near = [0, this.#length, ...this.#places.map(([, number]) => number)].find(other => Math.abs(other - place) * this.#scale < pull);
    return Math.max(0, Math.min(this.#length, near ?? this.#ruler.snap(place)));
  }

  /** @param {number} place */
  #write(place) {
    const isInside = place > 0 && !this.#isSame(place, this.#length);
    const written = (isInside && this.#places.find(([, number]) => this.#isSame(number, place))?.[0]) || this.#ruler.textAt(place);
    outline.numbers.set(written, place);
    return written;
  }

  /** A place that is a symbol with a value keeps its symbol. @param {string} text @param {Path} path @param {number} wanted */
  #moved(text, path, wanted) {
    const place = Math.max(0, Math.min(this.#length, wanted));
    const definition = definitionOf(text, path);
    const written = get(text, definition) ?? '';
    const length = get(text, ['length']) ?? '';
    const measured = get(text, ['values', length]) ?? length;
    if (get(text, ['values', written]) !== undefined && !symbolsOf(length).includes(written) && symbolsOf(measured).length === 0) {
      outline.numbers.set(written, place);
      return set(text, ['values', written], literal(new Ruler(measured, this.#length, marks).textAt(place)));
    }

    return set(text, definition, literal(this.#write(place)));
  }

  /**
   * How a handle moves.
   * @param {number} place Where it is.
   * @param {(place: number) => string} moved The text with it at another place.
   */
  #moving(place, moved) {
    const to = (/** @type {number} */ wanted) => (this.#isSame(wanted, place) ? this.#text : tidied(this.#text, moved(wanted)));
    return {
      drag: (/** @type {Spot} */ by) => to(this.#snap(place + by.x / this.#scale)),
      nudge: (/** @type {Spot} */ by) => to(this.#ruler.next(place, by.x)),
    };
  }

  /** @param {Path} path @returns {Handle[]} */
  #pointPart(path) {
    const place = numberAt(this.#text, [...path, 'at']);
    if (place === undefined) {
      return [];
    }

    const where = this.#labels.at(get(this.#text, [...path, 'at']), this.#spot(place, -44), 1);
    const moving = this.#moving(place, wanted => this.#moved(this.#text, [...path, 'at'], wanted));
    return [{ path, label: nameOf(this.#text, path), shapes: [...this.#glyph(path, place), ...where], ...moving }];
  }

  /** @param {Path} path @param {number} place */
  #glyph(path, place) {
    const [type, at] = [typeOf(this.#text, path), this.#spot(place)];
    const size = ['force', 'moment', 'weight'].map(key => get(this.#text, [...path, key])).find(Boolean);
    if (path[0] !== 'loads') {
      const isWall = ['fixed', 'guided'].includes(type) && (place === 0 || this.#isSame(place, this.#length));
      return path[0] === 'joints' ? hinge(at) : support(type, at, isWall ? (place === 0 ? 90 : -90) : 0);
    }

    if (type === 'couple') {
      return [...couple(at, signOf(size)), ...this.#labels.at(size, this.#spot(place, 32))];
    }

    // An arrow shows the positive sense of its size, as its label has the sign.
    const height = this.#level - 36;
    const direction = { axial: { x: 1, y: 0 }, inclined: { x: 0.5, y: 0.87 } }[type] ?? down;
    const label = type === 'axial' ? this.#spot(place, 30) : this.#spot(place - (direction.x * height) / this.#scale, height + 10);
    return [
      ...force(type === 'axial' ? this.#spot(place, 12) : at, direction, type === 'axial' ? 32 : height),
      ...this.#labels.at(size, label),
    ];
  }

  /** A load over a stretch moves as a whole, and has a handle at each end. @param {Path} path @param {number} lane @returns {Handle[]} */
  #band(path, lane) {
    const own = (/** @type {string} */ key) => get(this.#text, [...path, key]);
    const [from, to] = ['from', 'to'].map((key, end) =>
      own(key) === undefined ? end * this.#length : (numberAt(this.#text, [...path, key]) ?? NaN),
    );
    if (Number.isNaN(from + to)) {
      return [];
    }

    const above = 6 + lane * laneHeight;
    const depths = [own('start'), own('end')].map(size => (parseFloat(size ?? '') === 0 ? 1 : 20));
    const size =
      own('intensity') ?? (own('end') && `${own('start')} to ${own('end')}`) ?? typeOf(this.#text, path).replace('selfW', 'own w');
    const shapes = [
      ...spread([this.#spot(from, above), this.#spot(to, above)], down, depths),
      ...this.#labels.at(size, this.#spot(this.#clearOfForces(from, to), above + 29)),
    ];
    const label = nameOf(this.#text, path);
    const slid = (/** @type {number} */ wanted) => {
      const start = Math.max(0, Math.min(this.#length - (to - from), wanted));
      return this.#isSame(start, from)
        ? this.#text
        : this.#moved(this.#moved(this.#text, [...path, 'from'], start), [...path, 'to'], start + to - from);
    };
    const end = (/** @type {string} */ role, /** @type {number} */ place, /** @type {(wanted: number) => boolean} */ isAllowed) => ({
      path,
      role,
      label: `${role === 'from' ? 'start' : 'end'} of ${label}`,
      shapes: [dot('reach', this.#spot(place, above + 20), 14), dot('grip', this.#spot(place, above + 20), 5)],
      ...this.#moving(place, wanted => (isAllowed(wanted) ? this.#moved(this.#text, [...path, role], wanted) : this.#text)),
    });
    return [
      { path, label, shapes, ...this.#moving(from, slid) },
      end('from', from, wanted => wanted < to),
      end('to', to, wanted => wanted > from),
    ];
  }

  /** The middle of the widest gap between the forces on a stretch. @param {number} from @param {number} to */
  #clearOfForces(from, to) {
    return middleOfWidestGap([from, ...this.#numbersOf('loads').filter(place => place > from && place < to), to]);
  }

  /** @param {Path} path @returns {Handle} */
  #train(path) {
    const label = `moving: ${get(this.#text, [...path, 'axles', 0, 'force']) ?? 'lane'} →`;
    const at = this.#spot(0.8 * this.#length);
    return { path, label: nameOf(this.#text, path), shapes: [...force(at, down, 64), ...this.#labels.at(label, { ...at, y: at.y - 74 })] };
  }
}

/** @param {number[]} places */
function middleOfWidestGap(places) {
  const all = places.toSorted((a, b) => a - b);
  const [[from, to]] = all
    .slice(1)
    .map((place, index) => [all[index], place])
    .sort((a, b) => b[1] - b[0] - (a[1] - a[0]));
  return (from + to) / 2;
}
