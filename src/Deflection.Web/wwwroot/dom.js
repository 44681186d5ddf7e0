// Short ways to make elements and to tell the user something.

/** @param {string} id */
export const byId = id => /** @type {HTMLElement} */ (document.getElementById(id));

/** @param {string} id */
export const inputById = id => /** @type {HTMLInputElement} */ (byId(id));

/**
 * An element. Children that are strings become text, never markup.
 * @template {keyof HTMLElementTagNameMap} Tag
 * @param {Tag} tag
 * @param {Partial<HTMLElementTagNameMap[Tag]>} properties
 * @param {(Node | string)[]} children
 */
export function make(tag, properties = {}, ...children) {
  const element = document.createElement(tag);
  Object.assign(element, properties);
  element.append(...children);
  return element;
}

/**
 * A button that acts once on a double click, since the second click would land on whatever has moved under the pointer.
 * @param {string} text
 * @param {() => unknown} act
 */
export function button(text, act, ariaLabel = text) {
  return make('button', { type: 'button', ariaLabel, onclick: event => event.detail > 1 || act() }, text);
}

/** A key such as rotationalStiffness, in words. @param {string} key */
export function words(key) {
  return key.replace(/(?<=[a-z])[A-Z]/g, letter => ` ${letter.toLowerCase()}`).replace(/^./, letter => letter.toUpperCase());
}

/** @param {string} text */
export function say(text) {
  byId('message').textContent = text;
}

/** Says something that needs no answer, and so goes away. @param {string} text */
export function mention(text) {
  say(text);
  setTimeout(() => byId('message').textContent === text && say(''), 3000 + 50 * text.length);
}

/**
 * Copies a text that may still be on its way. WebKit allows that only if it is asked within the click.
 * @param {string | Promise<string>} text
 * @param {string} what
 */
export async function copy(text, what) {
  const blob = Promise.resolve(text).then(ready => new Blob([ready], { type: 'text/plain' }));
  try {
    await Promise.all([blob, navigator.clipboard.write([new ClipboardItem({ 'text/plain': blob })])]);
    mention(`Copied ${what}.`);
  } catch {
    // Only a secure page has a clipboard.
    await blob.then(
      async ready => prompt(`Copy ${what}:`, await ready.text()),
      error => mention(error.message),
    );
  }
}
