// A frame on its grid: where its parts are drawn, and what the file becomes when a point is moved or a part is added.
import { appended, newPart, tidied } from './edits.js';
import { between, couple, distanceOf, dot, force, hinge, Labels, line, shifted, signOf, spread, support } from './glyphs.js';
import { get, literal, objectOf, set } from './json-text.js';
import { numberAt, outline } from './outline.js';
import { listOf, nameOf, nameOfMember, partsOf, typeOf } from './parts.js';
import { familyOf, Ruler, symbolsOf } from './ruler.js';
import { store } from './store.js';

/** @typedef {{path: Path, name: string, from: string, to: string}} Member */

const height = 340;
const margin = 14;
const marks = 8;
const reach = 22;

/** @type {Record<string, Spot>} */
const directions = { down: { x: 0, y: 1 }, up: { x: 0, y: -1 }, left: { x: -1, y: 0 }, right: { x: 1, y: 0 } };

/** @implements {Drawing} */
export class FrameDrawing {
  height = height;
  #text;
  /** The coordinates of each point. @type {Map<string, number[]>} */
  #points;
  /** @type {Member[]} */
  #members;
  /** @type {Ruler[]} */
  #rulers;
  /** @type {{scale: number, origin: Spot}} */
  #view;
  #labels;

  /**
   * @param {string} text
   * @param {number} width
   * @param {Drawing | null} held One whose view it keeps, so that the grid stands still during a drag.
   */
  constructor(text, width, held) {
    this.#text = text;
    this.#labels = new Labels(width);
    this.#points = new Map(partsOf(text, 'points').map(path => [`${path[1]}`, [0, 1].map(axis => numberAt(text, [...path, axis]) ?? NaN)]));
    this.#members = partsOf(text, 'members')
      .map(path => {
        const [from, to] = ['from', 'to'].map(end => get(text, [...path, end])?.trim() ?? '');
        return { path, name: nameOfMember(text, path), from, to };
      })
      .filter(({ from, to }) => this.#points.has(from) && this.#points.has(to));
    this.#rulers = held instanceof FrameDrawing ? held.#rulers : [this.#rulerOf(0), this.#rulerOf(1)];
    this.#view = held instanceof FrameDrawing ? held.#view : this.#fitted(width);
    this.backdrop = this.#grid(width);
    const points = [...this.#points.keys()].map(name => this.#point(name));
    this.handles = [
      ...this.#members.map(member => this.#member(member)),
      ...partsOf(text, 'loads', 'supports').flatMap(path => this.#carried(path)),
      ...points,
      ...partsOf(text, 'joints').flatMap(path => this.#carried(path)),
    ];
  }

  /** Whether the numbers of its points are known yet. @param {string} text */
  static canDraw(text) {
    const points = partsOf(text, 'points');
    return points.length > 0 && points.every(path => [0, 1].every(axis => numberAt(text, [...path, axis]) !== undefined));
  }

  /** @type {Drawing['add']} */
  add(tool, spot, start) {
    const [kind, key] = store.selected ?? [];
    const point = spot ? this.#pointNear(spot) : kind === 'points' ? `${key}` : undefined;
    const member = spot ? this.#memberNear(spot) : this.#members.find(({ path }) => `${path}` === `${store.selected}`);
    if (tool === 'member') {
      return this.#withMember(spot, start, point);
    }

    const list = listOf(tool);
    if (point && tool !== 'distributed') {
      const isTaken = list !== 'loads' && partsOf(this.#text, list).some(path => get(this.#text, [...path, 'at']) === point);
      const direction = tool === 'point' && this.#isHeldFromBelowOnly(point) ? 'right' : undefined;
      return isTaken ? `${point} has one already.` : appended(this.#text, list, newPart(this.#text, tool, { at: point, direction }));
    }

    if (!member || list !== 'loads') {
      return `${spot ? 'Tap' : 'First select'} a ${list !== 'loads' ? 'point' : tool === 'distributed' ? 'member' : 'point or a member'}.`;
    }

    const direction = tool === 'couple' ? undefined : this.#spot(member.from).x === this.#spot(member.to).x ? 'right' : 'down';
    return appended(
      this.#text,
      list,
      newPart(this.#text, tool, { member: member.name, at: tool === 'distributed' ? undefined : 'mid', direction }),
    );
  }

  /** A force straight down a post would show nothing. @param {string} point */
  #isHeldFromBelowOnly(point) {
    return this.#neighbours(point).some(other => other.x === this.#spot(point).x && other.y > this.#spot(point).y);
  }

  /** Symbols have a ruler for each axis, as L and h do. Numbers share one, so that the grid is square. @param {number} axis */
  #rulerOf(axis) {
    const all = [axis, 1 - axis]
      .flatMap(each =>
        [...this.#points].map(([name, place]) => ({
          isOwn: each === axis,
          size: place[each],
          written: get(this.#text, ['points', name, each]) ?? '',
        })),
      )
      .filter(({ size }) => size !== 0)
      .sort((a, b) => Math.abs(b.size) - Math.abs(a.size));
    const own = all.find(({ isOwn, written }) => isOwn && symbolsOf(written).length > 0);
    const longest = own ?? all[0] ?? { written: '1', size: 1 };
    return new Ruler(longest.written, longest.size, ['bare', 'with a unit'].includes(familyOf(longest.written)) ? marks - 2 : marks);
  }

  /** A view with room around the frame to draw on. @param {number} width */
  #fitted(width) {
    const [xs, ys] = [0, 1].map(axis => [...this.#points.values()].map(place => place[axis]));
    const [left, right, low, high] = [Math.min(...xs), Math.max(...xs), Math.min(...ys), Math.max(...ys)];
    const size = Math.max(right - left, high - low) || 1;
    const across = Math.max(right - left, 1.4 * size * Number(right - left < size / 2)) + 0.6 * size;
    const scale = Math.min((width - 2 * margin) / across, (height - 2 * margin) / (high - low + 0.6 * size));
    const centre = right - left < size / 2 ? left + 0.7 * size : (left + right) / 2;
    return { scale, origin: { x: width / 2 - scale * centre, y: height / 2 + (scale * (low + high)) / 2 } };
  }

  /** @param {number} width */
  #grid(width) {
    const corners = [this.#coordinates({ x: 0, y: height }), this.#coordinates({ x: width, y: 0 })];
    return this.#rulers.flatMap((ruler, axis) => {
      const first = ruler.next(corners[0][axis], 1);
      const count = Math.min(100, Math.ceil((corners[1][axis] - first) / ruler.step));
      return Array.from({ length: count }, (_, step) => this.#drawn([first + step * ruler.step, first + step * ruler.step])).map(
        ({ x, y }) => (axis === 0 ? line('grid', { x, y: 0 }, { x, y: height }) : line('grid', { x: 0, y }, { x: width, y })),
      );
    });
  }

  /** @param {number[]} place */
  #drawn([x, y]) {
    return { x: this.#view.origin.x + this.#view.scale * x, y: this.#view.origin.y - this.#view.scale * y };
  }

  /** @param {Spot} spot */
  #coordinates({ x, y }) {
    return [(x - this.#view.origin.x) / this.#view.scale, (this.#view.origin.y - y) / this.#view.scale];
  }

  /** @param {string} point */
  #spot(point) {
    return this.#drawn(this.#points.get(point) ?? [NaN, NaN]);
  }

  /** @param {string} point */
  #neighbours(point) {
    return this.#members.flatMap(({ from, to }) => (from === point ? this.#spot(to) : to === point ? this.#spot(from) : []));
  }

  /** @param {Spot} spot */
  #pointNear(spot, within = reach) {
    return [...this.#points.keys()]
      .filter(name => distanceOf(this.#spot(name), spot) < within)
      .sort((a, b) => distanceOf(this.#spot(a), spot) - distanceOf(this.#spot(b), spot))[0];
  }

  /** @param {Spot} spot */
  #memberNear(spot, within = reach) {
    const distance = (/** @type {Member} */ member) => {
      const [a, b] = [this.#spot(member.from), this.#spot(member.to)];
      const part = ((spot.x - a.x) * (b.x - a.x) + (spot.y - a.y) * (b.y - a.y)) / distanceOf(a, b) ** 2;
      return distanceOf(spot, between(a, b, Math.max(0, Math.min(1, part))));
    };
    return this.#members.filter(member => distance(member) < within).sort((a, b) => distance(a) - distance(b))[0];
  }

  /** The lines of the other points pull harder than the grid. @param {Spot} spot */
  #snap(spot) {
    return this.#coordinates(spot).map(
      (wanted, axis) =>
        [...this.#points.values()].map(place => place[axis]).find(other => Math.abs(other - wanted) * this.#view.scale < 6) ??
        this.#rulers[axis].snap(wanted),
    );
  }

  /** @param {number[]} place */
  #json(place) {
    const written = place.map((size, axis) => {
      const twin = [...this.#points].find(([, other]) => Math.abs(other[axis] - size) * this.#view.scale < 1e-6);
      const text = (twin && get(this.#text, ['points', twin[0], axis])) ?? this.#rulers[axis].textAt(size);
      outline.numbers.set(text, twin?.[1][axis] ?? size);
      return literal(text);
    });
    return `[${written.join(', ')}]`;
  }

  /**
   * From the keyboard, a member runs a little way to the right of the selected point.
   * @param {Spot | null} spot
   * @param {Spot | null} start
   * @param {string | undefined} point
   * @returns {Addition | string}
   */
  #withMember(spot, start, point) {
    const first = spot ? start : point && this.#spot(point);
    if (!first) {
      return 'First select a point.';
    }

    let text = this.#text;
    const names = [first, spot ?? shifted(first, directions.right, 4 * this.#rulers[0].step * this.#view.scale)].map(end => {
      const place = this.#snap(end);
      const known = this.#pointNear(end, 12) ?? this.#pointNear(this.#drawn(place), 1);
      const name =
        known ??
        Array.from({ length: 999 }, (_, index) => (index < 26 ? String.fromCharCode(65 + index) : `N${index}`)).find(
          free => get(text, ['points', free, 0]) === undefined,
        ) ??
        '';
      text = known ? text : set(text, ['points', name], this.#json(place));
      return { name, isOnMember: !known && this.#memberNear(this.#drawn(place), 1), spot: known ? this.#spot(known) : this.#drawn(place) };
    });
    const [from, to] = names.map(({ name }) => name);
    if (
      distanceOf(names[0].spot, names[1].spot) < 1 ||
      this.#members.some(other => [other.from, other.to].sort().join() === [from, to].sort().join())
    ) {
      return 'A member needs two points that are not joined yet.';
    }

    return names.some(({ isOnMember }) => isOnMember)
      ? 'Members meet only at their ends. Shorten that member to this place, and draw the rest as another.'
      : { text: appended(text, 'members', objectOf({ from, to })).text, path: ['points', to] };
  }

  /** The text with a direction on each force on a member, which it needs once that is no longer level. */
  #directed() {
    const lacksOne = (/** @type {Path} */ path) =>
      ['point', 'distributed', 'linear'].includes(typeOf(this.#text, path)) &&
      get(this.#text, [...path, 'member']) &&
      !get(this.#text, [...path, 'direction']);
    return partsOf(this.#text, 'loads')
      .filter(lacksOne)
      .reduce((text, path) => set(text, [...path, 'direction'], '"down"'), this.#text);
  }

  /** @param {string} name @returns {Handle} */
  #point(name) {
    const [path, at, place] = [['points', name], this.#spot(name), this.#points.get(name) ?? []];
    const moved = (/** @type {number[]} */ to) =>
      this.#pointNear(this.#drawn(to), 1) ? this.#text : tidied(this.#text, set(this.#directed(), path, this.#json(to)));
    return {
      path,
      label: `point ${name} at ${[0, 1].map(axis => get(this.#text, [...path, axis])).join(', ')}`,
      shapes: [dot('reach', at, 14), dot('joint', at, 4), ...this.#labels.at(name, { x: at.x + 14, y: at.y + 13 }, 1)],
      drag: by => moved(this.#snap(shifted(at, by, 1))),
      nudge: by => moved([this.#rulers[0].next(place[0], by.x), this.#rulers[1].next(place[1], by.y)]),
    };
  }

  /** @param {Member} member @returns {Handle} */
  #member({ path, from, to }) {
    const ends = [this.#spot(from), this.#spot(to)];
    return {
      path,
      label: nameOf(this.#text, path),
      shapes: [line('reach', ...ends), line(typeOf(this.#text, path) === 'bar' ? 'held' : 'member', ...ends)],
    };
  }

  /** A support, a joint or a load. @param {Path} path @returns {Handle[]} */
  #carried(path) {
    const own = (/** @type {string} */ key) => get(this.#text, [...path, key])?.trim();
    const member = this.#members.find(({ name }) => name === own('member'));
    if (!member && !this.#points.has(own('at') ?? '')) {
      return [];
    }

    const at = member ? this.#along(member, [...path, 'at'], 0.5) : this.#spot(own('at') ?? '');
    const shapes =
      path[0] === 'loads'
        ? this.#load(path, at, member)
        : path[0] === 'joints'
          ? hinge(at)
          : support(typeOf(this.#text, path), at, this.#groundOf(path, at));
    return [{ path, label: nameOf(this.#text, path), shapes }];
  }

  /** A wall faces its member, and any other support stands upright unless it holds x. @param {Path} path @param {Spot} at */
  #groundOf(path, at) {
    const [other] = this.#neighbours(get(this.#text, [...path, 'at'])?.trim() ?? '');
    const holds = get(this.#text, [...path, 'holds']) ?? '';
    return typeOf(this.#text, path) === 'fixed' && other
      ? (Math.atan2(other.y - at.y, other.x - at.x) * 180) / Math.PI + 90
      : holds === 'x'
        ? 90
        : holds.includes('deg')
          ? 90 - parseFloat(holds)
          : 0;
  }

  /** @param {Member} member @param {Path} path @param {number} usual */
  #along(member, path, usual) {
    const ends = [this.#spot(member.from), this.#spot(member.to)];
    const named = { [member.from]: 0, [member.to]: 1, mid: 0.5 }[get(this.#text, path)?.trim() ?? ''];
    const distance = numberAt(this.#text, path);
    return between(
      ends[0],
      ends[1],
      named ?? (distance === undefined ? usual : (distance * this.#view.scale) / distanceOf(ends[0], ends[1])),
    );
  }

  /** @param {Path} path @param {Spot} at @param {Member | undefined} member */
  #load(path, at, member) {
    const own = (/** @type {string} */ key) => get(this.#text, [...path, key]);
    const size = own('force') ?? own('moment') ?? own('intensity') ?? own('end') ?? typeOf(this.#text, path);
    const [a, b] = member ? [this.#spot(member.from), this.#spot(member.to)] : [at, shifted(at, directions.right, 1)];
    const normal = { x: (a.y - b.y) / distanceOf(a, b), y: (b.x - a.x) / distanceOf(a, b) };
    const direction = directions[own('direction')?.toLowerCase() ?? 'down'] ?? normal;
    const labelled = (/** @type {number} */ distance) =>
      this.#labels.at(size, shifted(at, direction, -distance - (direction.y === 0 ? 4 * size.length : 0)));
    if (member && own('at') === undefined) {
      const ends = [this.#along(member, [...path, 'from'], 0), this.#along(member, [...path, 'to'], 1)].map(end =>
        shifted(end, direction, -5),
      );
      return [
        ...spread(
          ends,
          direction,
          [own('start'), own('end')].map(each => (parseFloat(each ?? '') === 0 ? 1 : 20)),
        ),
        ...labelled(35),
      ];
    }

    return own('moment')
      ? [...couple(at, signOf(size)), ...labelled(32)]
      : [
          ...force(at, direction, 46),
          ...this.#labels.at(size, direction.y === 0 ? { ...shifted(at, direction, -36), y: at.y - 14 } : shifted(at, direction, -56)),
        ];
  }
}
