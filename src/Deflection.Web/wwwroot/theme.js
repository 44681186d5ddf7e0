// The light or dark theme. It follows the system until the user chooses.
import { fromLastVisit, keepForNextVisit } from './memory.js';

/** @param {HTMLElement} toggle */
export function startTheme(toggle) {
  const system = matchMedia('(prefers-color-scheme: dark)');
  let chosen = fromLastVisit('theme');
  const isDark = () => (chosen ? chosen === 'dark' : system.matches);
  const show = () => {
    document.documentElement.dataset.theme = isDark() ? 'dark' : 'light';
    toggle.ariaPressed = `${isDark()}`;
  };
  toggle.onclick = () => {
    chosen = isDark() ? 'light' : 'dark';
    keepForNextVisit('theme', chosen);
    show();
  };
  system.onchange = show;
  show();
}
