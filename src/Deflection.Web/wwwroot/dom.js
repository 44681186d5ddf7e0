export const byId = id => document.getElementById(id);

/** An element. Children that are strings become text, never markup. */
export function make(tag, properties = {}, ...children) {
  const element = Object.assign(document.createElement(tag), properties);
  element.append(...children);
  return element;
}

/** A key such as rotationalStiffness, in words. */
export function words(key) {
  return key.replace(/(?<=[a-z])[A-Z]/g, letter => ` ${letter.toLowerCase()}`).replace(/^./, letter => letter.toUpperCase());
}

export function say(text) {
  byId('message').textContent = text;
}

/** Says something that needs no answer, and so goes away. */
export function mention(text) {
  say(text);
  setTimeout(() => byId('message').textContent === text && say(''), 3000 + (50 * text.length));
}

export async function copy(text, what) {
  try {
    await navigator.clipboard.writeText(text);
    mention(`Copied ${what}.`);
  } catch {
    // Only a secure page has a clipboard.
    prompt(`Copy ${what}:`, text);
  }
}

/** Shows an error under a row, and ties it to the field at fault, if that is known. */
export function showError(row, field, message, ...buttons) {
  const note = make('p', { className: 'error', id: `error-in-${row.closest('[id]').id}`, role: 'alert' }, message, ...buttons);
  row.append(note);
  field?.setAttribute('aria-invalid', 'true');
  field?.setAttribute('aria-describedby', note.id);
}

export function clearErrors(within) {
  within.querySelectorAll('.error').forEach(note => note.remove());
  within.querySelectorAll('[aria-invalid]').forEach(field => {
    field.removeAttribute('aria-invalid');
    field.removeAttribute('aria-describedby');
  });
}
