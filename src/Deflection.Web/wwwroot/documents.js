// Shows the libraries' figures and documents. Only those are inserted as markup, and they escape all text from a problem.
import { copy, make, mention } from './dom.js';

const smallestType = 0.75;

/** In points: narrow enough that labels are 12 px high on a phone. @param {HTMLElement} holder */
export function widthFor(holder) {
  return Math.max(220, Math.min(340, 10 * Math.floor((holder.clientWidth || 680) / 14.4)));
}

/** @param {string} svg */
export function figureOf(svg) {
  return make('figure', {}, new DOMParser().parseFromString(svg, 'image/svg+xml').documentElement);
}

/** @param {string[]} warnings */
export function warningsOf(warnings) {
  return warnings.map(warning => make('p', { className: 'warning' }, `Warning: ${warning}`));
}

/** The steps of a document, each with its heading first. @param {string} html */
export function stepsOf(html) {
  /** @type {HTMLElement[]} */
  const steps = [];
  for (const element of [...new DOMParser().parseFromString(html, 'text/html').body.children].filter(each => !each.matches('h1'))) {
    if (element.matches('h2') || steps.length === 0) {
      steps.push(make('section', { className: 'document' }));
    }

    steps.at(-1)?.append(element.matches('table') ? make('div', { className: 'table' }, element) : element);
  }

  for (const formula of steps.flatMap(step => [...step.querySelectorAll('div[data-latex]')])) {
    const copyIt = () =>
      formula.closest('.stale')
        ? mention('That formula is of an earlier problem, and was not copied.')
        : copy(formula.getAttribute('data-latex') ?? '', 'the LaTeX');
    const onkeydown = (/** @type {KeyboardEvent} */ event) => event.key !== 'Enter' || copyIt();
    Object.assign(formula, { tabIndex: 0, title: 'Copy as LaTeX', onclick: copyIt, onkeydown });
  }

  return steps;
}

/** A line that is cut off could pass for a whole formula. So it shrinks a little, and then it scrolls and says so. */
export function fitFormulas() {
  const blocks = /** @type {HTMLElement[]} */ ([...document.querySelectorAll('.equation, .aligned, .table, .typeset')]);
  blocks.forEach(block => block.style.removeProperty('font-size'));
  const shares = blocks.map(block => block.clientWidth / block.scrollWidth);
  blocks.forEach((block, index) => (block.style.fontSize = shares[index] < 1 ? `${Math.max(smallestType, 0.95 * shares[index])}em` : ''));
  const overflows = blocks.map(block => block.scrollWidth > block.clientWidth + 1);
  blocks.forEach((block, index) => {
    block.classList.toggle('scrolls', overflows[index]);
    block.tabIndex = overflows[index] ? 0 : block.tabIndex;
  });
}

addEventListener('resize', fitFormulas);
