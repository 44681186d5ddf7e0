// Shows the figure, and reads its values with the pointer or the arrow keys.
import { byId } from './dom.js';

const hint = 'Point at the diagrams to read their values.';
let readings = [];
let index = -1;

export function svgOf(text) {
  return new DOMParser().parseFromString(text, 'image/svg+xml').documentElement;
}

export function showFigure(figure) {
  byId('figure').replaceChildren(svgOf(figure.svg));
  readings = figure.readings;
  read(index);
}

/** The figure may stay in view, but its values are no longer those of the problem. */
export function forgetReadings() {
  readings = [];
  byId('cursor').hidden = true;
  byId('reading').value = '';
}

function read(wanted) {
  index = Math.min(wanted, readings.length - 1);
  byId('cursor').hidden = index < 0;
  byId('cursor').style.left = `${100 * (readings[index]?.across ?? 0)}%`;
  byId('reading').value = readings[index]?.text ?? (readings.length > 0 ? hint : '');
}

function point({ clientX }) {
  const box = byId('diagrams').getBoundingClientRect();
  const across = (clientX - box.left) / box.width;

  // A jump has two readings at one place, and the pointer takes that of its own side.
  const next = readings.findIndex(reading => reading.across > across);
  const isNextNearer = next === 0 || (next > 0 && readings[next].across - across < across - readings[next - 1].across);
  read(next < 0 ? readings.length - 1 : next - (isNextNearer ? 0 : 1));
}

byId('diagrams').onpointermove = point;
byId('diagrams').onpointerdown = point;
byId('diagrams').onkeydown = event => {
  const step = event.shiftKey ? 10 : 1;
  const wanted = { ArrowLeft: index - step, ArrowRight: index + step, Home: 0, End: readings.length }[event.key];
  if (wanted !== undefined && !event.altKey) {
    event.preventDefault();
    read(Math.max(0, wanted));
  }
};
