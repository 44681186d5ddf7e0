// Edits the text of a problem file in place, so that its comments, its layout and the digits of its numbers stay.
const tokenPattern = /\s+|\/\/.*|\/\*[\s\S]*?\*\/|("(?:[^"\\]|\\.)*"|[{}[\]:,]|[^\s{}[\]:,"/]+)/y;
const numberPattern = /^-?(0|[1-9]\d*)(\.\d+)?([eE][+-]?\d+)?$/;
const deepest = 16;

/** A tree of {start, end} with `value`, or with `items` that each have {key, start, node}; null where the text is no JSON object. */
export function parse(text) {
  try {
    const tokens = tokensOf(text).reverse();
    const root = nodeOf(tokens, 0);
    return root.items && !root.isList && tokens.length === 0 ? root : null;
  } catch {
    return null;
  }
}

/** The node at a path of keys and indices. Keys are in any letter case, but for those of symbols. */
export function find(root, path) {
  return path.reduce((node, key, depth) => itemOf(node, key, depth === 1 && path[0] === 'values')?.node, root);
}

/** What a user typed, as JSON: a number where it is one, and otherwise a string. */
export function literal(typed) {
  return numberPattern.test(typed.trim()) ? typed.trim() : JSON.stringify(typed);
}

/** The text with some JSON at a path. Objects and lists on the way are made where they are missing. */
export function set(text, path, json) {
  const root = parse(text);
  const old = find(root, path);
  if (old) {
    return text.slice(0, old.start) + json + text.slice(old.end);
  }

  const key = path.at(-1);
  const isIndex = typeof key === 'number';
  const entry = isIndex ? json : `${JSON.stringify(key)}: ${json}`;
  const parent = find(root, path.slice(0, -1));
  if (!parent?.items?.length) {
    return set(text, path.slice(0, -1), isIndex ? `[${entry}]` : `{ ${entry} }`);
  }

  const last = parent.items.at(-1);
  const lineStart = text.slice(parent.start, last.start).match(/\r?\n[ \t]*$/)?.[0] ?? ' ';
  const after = text.slice(last.node.end);

  // A comment that ends the line stays with its item.
  const [lineEnd, comma, comment] = after.match(/^([ \t]*,)?([ \t]*\/\/.*)/) ?? ['', '', ''];
  const gap = comment && lineStart === ' ' ? '\n  ' : lineStart;
  return `${text.slice(0, last.node.end)},${comment}${gap}${entry}${comma ?? ''}${after.slice(lineEnd.length)}`;
}

export function remove(text, path) {
  const root = parse(text);
  const parent = find(root, path.slice(0, -1));
  const index = parent?.items?.findIndex(item => item.node === find(root, path)) ?? -1;
  if (index < 0) {
    return text;
  }

  const item = parent.items[index];
  const comma = item.comma ?? parent.items[index - 1]?.comma;
  const start = item.start - text.slice(0, item.start).match(/(\r?\n)?[ \t]{0,99}$/)[0].length;
  const staysApart = /\/\/[^\n]*$/.test(text.slice(parent.items[index - 1]?.node.end ?? parent.start, start));
  const cuts = [{ start: staysApart ? item.start : start, end: item.node.end }, ...(comma ? [comma] : [])];
  return cuts.sort((a, b) => b.start - a.start).reduce((rest, cut) => rest.slice(0, cut.start) + rest.slice(cut.end), text);
}

function itemOf(node, key, matchesCase) {
  if (typeof key === 'number') {
    return node?.isList ? node.items[key] : undefined;
  }

  return node?.items?.find(item => matchesCase ? item.key === key : item.key?.toLowerCase() === key.toLowerCase());
}

function tokensOf(text) {
  const tokens = [];
  for (tokenPattern.lastIndex = 0; tokenPattern.lastIndex < text.length;) {
    const match = tokenPattern.exec(text);
    if (match[1]) {
      tokens.push({ text: match[1], start: match.index, end: tokenPattern.lastIndex });
    }
  }

  return tokens;
}

function nodeOf(tokens, depth) {
  const { text, start, end } = tokens.pop();
  if (text !== '{' && text !== '[') {
    const value = JSON.parse(text);
    return { start, end, value: typeof value === 'string' ? value : text };
  }

  const isList = text === '[';
  const closing = isList ? ']' : '}';
  const items = [];
  while (tokens.at(-1).text !== closing) {
    expect(depth < deepest && (items.length === 0 || items.at(-1).comma));
    const item = { start: tokens.at(-1).start };
    if (!isList) {
      item.key = JSON.parse(tokens.pop().text);
      expect(typeof item.key === 'string' && tokens.pop().text === ':');
    }

    item.node = nodeOf(tokens, depth + 1);
    item.comma = tokens.at(-1).text === ',' ? tokens.pop() : undefined;
    items.push(item);
  }

  return { start, end: tokens.pop().end, isList, items };
}

function expect(truth) {
  if (!truth) {
    throw new SyntaxError('It is not JSON.');
  }
}
