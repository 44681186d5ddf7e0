// Shows the libraries' HTML documents inside the page. They escape all text from a problem.
import { byId, copy, make, mention } from './dom.js';

const smallestType = 0.42;
const ownStyle = `
  [data-latex] { cursor: copy; border-radius: 3px; }
  [data-latex]:hover, [data-latex]:focus-visible { background: #eef3fa; }
  .result { border-color: #bbb; }
  table { display: block; width: fit-content; max-width: 100%; overflow-x: auto; }
  .hint { color: #555; font: .85rem system-ui, sans-serif; }
  .error { color: #b3261e; font-family: system-ui, sans-serif; }`;

// A shadow root keeps the documents' style to themselves.
const root = byId('solution').attachShadow({ mode: 'open' });

export function showDocuments(documents, { keepsSteps }) {
  const parsed = documents.map(html => new DOMParser().parseFromString(html, 'text/html'));
  const parts = parsed.flatMap(({ body }) => [...body.children]).filter(part => !part.matches(keepsSteps ? 'h1' : 'h1, h2'));
  const hint = make('p', { className: 'hint' }, 'Click a formula to copy its LaTeX.');
  root.replaceChildren(parsed[0].querySelector('style'), make('style', {}, ownStyle), hint, ...parts);
  for (const formula of root.querySelectorAll('[data-latex]')) {
    Object.assign(formula, { tabIndex: 0, title: 'Copy as LaTeX' });
    formula.onclick = () => root.host.matches('.stale')
      ? mention('That formula is of an earlier problem, and was not copied.')
      : copy(formula.dataset.latex, 'the LaTeX');
    formula.onkeydown = ({ key }) => {
      if (key === 'Enter') {
        formula.click();
      }
    };
  }

  fitFormulas();
}

// A line that is cut off at the edge of a phone could pass for a whole formula.
function fitFormulas() {
  const formulas = [...root.querySelectorAll('.equation, .aligned')];
  formulas.forEach(formula => formula.style.removeProperty('font-size'));
  const shares = formulas.map(formula => formula.clientWidth / formula.scrollWidth);
  for (const [i, formula] of formulas.entries()) {
    formula.style.fontSize = shares[i] < 1 ? `${Math.max(smallestType, 0.96 * shares[i])}em` : '';
  }
}

addEventListener('resize', fitFormulas);

export function showRefusal(message) {
  root.replaceChildren(make('style', {}, ownStyle), make('p', { className: 'error', role: 'alert' }, message));
}
