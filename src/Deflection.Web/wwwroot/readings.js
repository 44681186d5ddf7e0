// Reads the diagrams with the pointer or the arrow keys. Their values are fetched only once someone looks.
import { byId, make } from './dom.js';
import { ask } from './solver.js';
import { store } from './store.js';

const prompt = 'Point at the diagrams, or use the arrow keys on them, to read their values.';

/** Makes a figure readable. @param {HTMLElement} figure @param {string} text @param {object} choices */
export function makeReadable(figure, text, choices) {
  const cursor = make('div', { className: 'cursor', hidden: true });
  const output = make('output', { id: 'reading' }, prompt);
  /** @type {Promise<Reading[]> | undefined} */
  let fetched;
  let index = 0;

  /** @param {(readings: Reading[]) => number} pick */
  const read = async pick => {
    if (text !== store.text || store.isDragging) {
      return;
    }

    const readings = await (fetched ??= ask('readings', text, choices, 'readings').then(({ value }) => value?.readings ?? []));
    fetched = readings.length > 0 ? fetched : undefined;
    index = Math.max(0, Math.min(pick(readings), readings.length - 1));
    cursor.hidden = !readings[index];
    cursor.style.left = `${100 * readings[index]?.across}%`;
    output.value = readings[index]?.text ?? prompt;
  };
  figure.onpointerdown = figure.onpointermove = ({ clientX }) => {
    const box = figure.getBoundingClientRect();
    read(readings => nearest(readings, (clientX - box.left) / box.width));
  };
  figure.onkeydown = event => {
    const step = { ArrowLeft: -1, ArrowRight: 1, Home: -Infinity, End: Infinity }[event.key];
    if (step && !event.altKey) {
      event.preventDefault();
      read(() => index + step * (event.shiftKey ? 10 : 1));
    }
  };
  Object.assign(figure, { id: 'diagrams', tabIndex: 0, ariaLabel: 'Diagrams. The arrow keys read their values.' });
  figure.append(cursor);
  byId('shown').append(output);
}

/** A jump has two readings at one place, and the pointer takes that of its own side. @param {Reading[]} readings @param {number} across */
function nearest(readings, across) {
  const next = readings.findIndex(reading => reading.across > across);
  const isNextNearer = next === 0 || (next > 0 && readings[next].across - across < across - readings[next - 1].across);
  return next < 0 ? readings.length - 1 : next - (isNextNearer ? 0 : 1);
}
