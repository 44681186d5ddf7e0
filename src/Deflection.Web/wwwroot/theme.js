// The light or dark theme. It follows the system until the user chooses.

const key = 'deflection-theme';
const system = matchMedia('(prefers-color-scheme: dark)');

/** @type {string | null} */
let chosen = null;

/** @param {HTMLElement} toggle */
export function startTheme(toggle) {
  const isDark = () => (chosen ? chosen === 'dark' : system.matches);
  const show = () => {
    document.documentElement.dataset.theme = isDark() ? 'dark' : 'light';
    toggle.ariaPressed = `${isDark()}`;
  };
  withStorage(storage => (chosen = storage.getItem(key)));
  toggle.onclick = () => {
    const wanted = (chosen = isDark() ? 'light' : 'dark');
    withStorage(storage => storage.setItem(key, wanted));
    show();
  };
  system.onchange = show;
  show();
}

/** @param {(storage: Storage) => unknown} use */
function withStorage(use) {
  try {
    use(localStorage);
  } catch {
    // A browser that blocks storage just forgets the choice.
  }
}
