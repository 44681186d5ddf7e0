// Problems as files and as links. A link holds its problem after the #, which no server is sent.
import { make } from './dom.js';
import { get } from './json-text.js';
import { ask } from './solver.js';

const markers = { problem: '#problem=', exercise: '#practise=' };
const mostBytes = 16_000_000;

/**
 * Saves a file under the title of a problem.
 * @param {string} problem
 * @param {string} ending
 * @param {BlobPart} content
 */
export function download(problem, ending, content) {
  const stem =
    get(problem, ['title'])
      ?.toLowerCase()
      .match(/[\p{L}\p{N}]+/gu)
      ?.slice(0, 8)
      .join('-') ?? 'beam';
  const href = URL.createObjectURL(new Blob([content]));
  make('a', { href, download: stem + ending }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}

/** @param {File} file */
export async function textOfFile(file) {
  const bytes = await bytesOf(file.stream());
  const text = new TextDecoder().decode(bytes);
  if (!/[\0\uFFFD]/.test(text)) {
    return text;
  }

  // The library knows the other encodings, and can say what is wrong with one.
  const { value, error } = await ask('decode', toBase64(bytes));
  if (!value) {
    throw new Error(error?.message ?? 'it was stopped.');
  }

  return value.text;
}

/** @param {string} text @param {boolean} isPosed */
export async function linkTo(text, isPosed) {
  const packed = await bytesOf(new Blob([text]).stream().pipeThrough(new CompressionStream('deflate')));
  const marker = isPosed ? markers.exercise : markers.problem;
  return location.href.split('#')[0] + marker + toBase64(packed).replaceAll('+', '-').replaceAll('/', '_').replaceAll('=', '');
}

/** The problem in the page's address; null where it has none. */
export async function problemOfLink() {
  const marker = Object.values(markers).find(start => location.hash.startsWith(start));
  if (!marker) {
    return null;
  }

  const stream = new Blob([fromBase64(location.hash.slice(marker.length).replaceAll('-', '+').replaceAll('_', '/'))]).stream();
  const bytes = await bytesOf(stream.pipeThrough(new DecompressionStream('deflate')));
  return { text: new TextDecoder('utf-8', { fatal: true }).decode(bytes), isPosed: marker === markers.exercise };
}

/** @param {string} text */
export function fromBase64(text) {
  return Uint8Array.from(atob(text), letter => letter.charCodeAt(0));
}

/** @param {ReadableStream<Uint8Array<ArrayBuffer>>} stream */
async function bytesOf(stream) {
  const reader = stream.getReader();
  const chunks = [];
  let size = 0;
  for (let next = await reader.read(); !next.done; next = await reader.read()) {
    size += next.value.length;
    if (size > mostBytes) {
      throw new Error('a problem may hold at most 16,000,000 bytes.');
    }

    chunks.push(next.value);
  }

  return new Uint8Array(await new Blob(chunks).arrayBuffer());
}

/** @param {Uint8Array} bytes */
function toBase64(bytes) {
  return btoa(Array.from(bytes, byte => String.fromCharCode(byte)).join(''));
}
