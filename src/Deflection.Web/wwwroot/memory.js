// What the browser keeps: the state of this tab through a reload, and a few things from one visit to the next.

/** Adds to what a reload restores. The address then no longer stands for the problem, and so loses its link. @param {object} state */
export function keepInTab(state) {
  try {
    history.replaceState({ ...history.state, ...state }, '', location.pathname + location.search);
  } catch {
    // Safari limits how often this may be done. The next pause in typing does it again.
  }
}

/** Lets a reload restore what a control holds. @param {HTMLInputElement} control @param {string} key */
export function keepControl(control, key) {
  control.value = history.state?.[key] ?? control.value;
  control.addEventListener('input', () => keepInTab({ [key]: control.value }));
}

/** @param {string} key @param {string} value */
export function keepForNextVisit(key, value) {
  try {
    localStorage.setItem(`deflection-${key}`, value);
  } catch {
    // A browser that blocks storage, or has no room, just forgets.
  }
}

/** @param {string} key */
export function fromLastVisit(key) {
  try {
    return localStorage.getItem(`deflection-${key}`);
  } catch {
    return null;
  }
}
