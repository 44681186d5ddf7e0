// Holds the text of the problem file, which is the page's only state, and the one history of its changes.
import { find } from './json-text.js';

const mostSteps = 500;

/** @type {string[]} */
const past = [];
/** @type {string[]} */
const future = [];
/** @type {unknown} */
let lastOrigin;

/** Tells of a new text with "change", and of another selected part with "select". */
class Store extends EventTarget {
  text = '';
  /** @type {Path | null} */
  selected = null;
  /** The field or the drag that made the text. @type {unknown} */
  origin = null;
  isDragging = false;
  /** Whether the problem is set as an exercise, with its answers hidden. */
  isPosed = false;

  get canUndo() {
    return past.length > 0;
  }

  get canRedo() {
    return future.length > 0;
  }

  /**
   * Takes a new text. Changes in a row from one origin are one step of the history.
   * @param {string} text
   * @param {unknown} origin
   */
  change(text, origin = null) {
    if (text === this.text) {
      return;
    }

    if (this.text && (!origin || origin !== lastOrigin)) {
      past.push(this.text);
      past.splice(0, past.length - mostSteps);
    }

    future.length = 0;
    this.#show(text, origin);
  }

  /** Takes another problem. @param {string} text */
  open(text) {
    this.select(null);
    this.change(text);
    this.dispatchEvent(new Event('open'));
  }

  /** Makes the next change a step of its own. */
  endStep() {
    lastOrigin = null;
  }

  undo() {
    this.#travel(past, future);
  }

  redo() {
    this.#travel(future, past);
  }

  /** @param {Path | null} path */
  select(path) {
    if (`${path}` !== `${this.selected}`) {
      this.selected = path;
      this.dispatchEvent(new Event('select'));
    }
  }

  /** @param {string[]} from @param {string[]} to */
  #travel(from, to) {
    const text = from.pop();
    if (text !== undefined) {
      to.push(this.text);
      this.#show(text, null);
    }
  }

  /** @param {string} text @param {unknown} origin */
  #show(text, origin) {
    this.text = text;
    this.origin = lastOrigin = origin;
    if (this.selected && !find(text, this.selected)) {
      this.selected = null;
    }

    this.dispatchEvent(new Event('change'));
  }
}

export const store = new Store();
