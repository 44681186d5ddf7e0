// Shows a page of the manual, whose Markdown is published beside this script.
import { byId, make } from './dom.js';
import { startTheme } from './theme.js';
import { Marked, temml } from './vendor/markdown.js';

const root = new URL('.', location.href);
const wanted = new URLSearchParams(location.search).get('page') ?? 'README.md';
const address = new URL(/^(docs\/)?[\w-]+\.md$/.test(wanted) ? wanted : 'README.md', root);

const markdown = new Marked({
  extensions: [
    {
      name: 'math',
      level: 'inline',
      start: text => text.indexOf('$'),
      tokenizer(text) {
        const [raw, fence, latex] = text.match(/^(\$\$?)([^$]+)\1/) ?? [];
        return raw ? { type: 'math', raw, latex, displayMode: fence === '$$' } : undefined;
      },
      renderer: ({ latex, displayMode }) => temml.renderToString(latex, { displayMode }),
    },
  ],
});

/** @param {HTMLElement} article */
function link(article) {
  for (const heading of article.querySelectorAll('h1, h2, h3')) {
    heading.id =
      heading.textContent
        ?.toLowerCase()
        .replace(/[^\w -]/g, '')
        .replaceAll(' ', '-') ?? '';
  }

  for (const anchor of article.querySelectorAll('a')) {
    const target = new URL(anchor.getAttribute('href') ?? '', address);
    const isPage = target.href.startsWith(root.href) && target.pathname.endsWith('.md');
    anchor.href = isPage ? `?page=${target.pathname.slice(root.pathname.length)}${target.hash}` : target.href;
  }

  article.querySelectorAll('table, pre').forEach(block => block.setAttribute('tabindex', '0'));
}

startTheme(byId('dark'));
const response = await fetch(address);
const page = make('template');
page.innerHTML = await markdown.parse(response.ok ? await response.text() : '# No such page');
page.content.querySelectorAll('img').forEach(image => image.setAttribute('src', new URL(image.getAttribute('src') ?? '', address).href));
byId('manual').append(page.content);
link(byId('manual'));
document.title = `${byId('manual').querySelector('h1')?.textContent} | Deflection`;
document.getElementById(location.hash.slice(1))?.scrollIntoView();
