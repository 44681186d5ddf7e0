// Problems as files and as links. A link holds its problem after the #, which no server is sent.
import { make } from './dom.js';
import { ask } from './solver.js';

const marker = '#problem=';
const mostBytes = 16_000_000;

export function download(name, text) {
  const href = URL.createObjectURL(new Blob([text]));
  make('a', { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}

export async function textOfFile(file) {
  const bytes = await bytesOf(file.stream());
  const text = new TextDecoder().decode(bytes);
  if (!/[\0\uFFFD]/.test(text)) {
    return text;
  }

  // The library knows the other encodings, and can say what is wrong with one.
  const decoded = await ask('decode', toBase64(bytes));
  if (!decoded || decoded.error) {
    throw new Error(decoded?.error.message ?? 'it was stopped.');
  }

  return decoded.text;
}

export async function linkTo(text) {
  const packed = await bytesOf(new Blob([text]).stream().pipeThrough(new CompressionStream('deflate')));
  return location.href.split('#')[0] + marker + toBase64(packed).replaceAll('+', '-').replaceAll('/', '_').replaceAll('=', '');
}

/** The problem in the page's address; null where it has none. */
export async function textOfLink() {
  if (!location.hash.startsWith(marker)) {
    return null;
  }

  const packed = atob(location.hash.slice(marker.length).replaceAll('-', '+').replaceAll('_', '/'));
  const stream = new Blob([Uint8Array.from(packed, letter => letter.charCodeAt(0))]).stream();
  return new TextDecoder('utf-8', { fatal: true }).decode(await bytesOf(stream.pipeThrough(new DecompressionStream('deflate'))));
}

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

function toBase64(bytes) {
  return btoa(Array.from(bytes, byte => String.fromCharCode(byte)).join(''));
}
