// Holds the text of the problem, and keeps everything else in step with it.
import { forgetVerdict, startChecking } from './check.js';
import { forgetReadings, showFigure, svgOf } from './diagrams.js';
import { byId, clearErrors, copy, make, mention, say, showError } from './dom.js';
import { ProblemForm } from './form.js';
import { find, parse, remove } from './json-text.js';
import { showDocuments, showRefusal } from './solution.js';
import { ask, makeWay, stop } from './solver.js';
import { download, linkTo, textOfFile, textOfLink } from './transfer.js';

const typingPause = 200;
const firstExample = 'propped-cantilever';
const newProblem = `{
  "length": "L",
  "supports": [{ "type": "pin", "at": 0 }, { "type": "roller", "at": "L" }]
}
`;
const source = { text: '', edit };
const form = new ProblemForm(source);
let version = 0;
let jobs = 0;
let timer;
let fault = null;

/** Takes a new text. A step is one that the browser's Back undoes. */
function edit(text, { isStep = false } = {}) {
  if (source.text) {
    byId('notice').hidden = true;
    say('');
  }

  if (isStep && source.text) {
    remember();
    history.pushState(null, '');
  }

  source.text = text;
  remember();
  version++;
  forgetVerdict();
  forgetReadings();
  document.querySelectorAll('.result').forEach(result => result.classList.add('stale'));
  clearTimeout(timer);
  timer = setTimeout(solve, isStep ? 0 : typingPause);
}

// The history keeps the text through a reload. The address no longer stands for it, and so loses its link.
function remember() {
  try {
    history.replaceState({ text: source.text }, '', location.pathname + location.search);
  } catch {
    // Safari limits how often this may be done. The next pause in typing does it again.
  }
}

function open(text, options = { isStep: true }) {
  edit(text, options);
  fault = null;
  showView(byId('file').hidden && parse(text) ? 'form' : 'file');
}

function showView(view) {
  for (const name of ['form', 'file']) {
    byId(name).hidden = name !== view;
    byId(`show-${name}`).ariaPressed = name === view;
  }

  byId('text').value = source.text;
  form.draw();
  showFault(fault);
}

function showFault(error) {
  fault = error;
  clearErrors(byId('problem'));
  if (error && byId('file').hidden) {
    form.show(error);
  } else if (error) {
    showError(byId('file'), byId('text'), error.message);
  }
}

async function whileBusy(work) {
  jobs++;
  document.body.ariaBusy = true;
  const notice = setTimeout(() => {
    say('Solving…');
    byId('stop').hidden = false;
  }, 400);
  try {
    await work();
  } finally {
    clearTimeout(notice);
    if (--jobs === 0) {
      document.body.ariaBusy = false;
      byId('stop').hidden = true;
      say(byId('message').textContent.replace(/^(Solving|Loading)…$/, ''));
    }
  }
}

function solve() {
  remember();
  makeWay();
  const turn = ++version;
  const stages = [
    ['symbols', ({ symbols }) => form.offer(symbols)],
    ['figure', showFigure, 'diagrams'],
    [byId('method').value ? 'working' : 'answers', showSolution, 'solution'],
    ['design', showDesign, 'design'],
  ];
  return whileBusy(async () => {
    for (const [request, show, shownIn] of stages) {
      const answer = await ask(request, source.text, byId('method').value);
      if (!answer || turn !== version) {
        return;
      }

      // Without a figure there is no beam. A later refusal, as of a method, spoils only its own part.
      if (answer.error && (request === 'symbols' || request === 'figure')) {
        showFault(answer.error);
        return;
      }

      if (request === 'figure') {
        showFault(null);
      }

      show(answer);
      byId(shownIn)?.classList.remove('stale');
    }
  });
}

function showSolution({ error, text, question, answers }) {
  if (error) {
    showRefusal(error.message);
  } else {
    showDocuments(text ? [text] : [question, answers], { keepsSteps: Boolean(text) });
  }
}

function showDesign({ error, svg, envelope, checks }) {
  const parts = [];
  if (error) {
    parts.push(make('h2', {}, 'Envelope and checks'), make('p', { className: 'error' }, error.message));
  }

  if (envelope) {
    parts.push(make('h2', {}, 'Envelope'), svgOf(svg), make('pre', {}, envelope));
  }

  if (checks) {
    parts.push(make('h2', {}, 'The file’s claims and limits'), make('pre', {}, checks));
  }

  byId('design').replaceChildren(...parts);
}

function fileName(extension) {
  const title = find(parse(source.text), ['title'])?.value ?? '';
  return `${title.toLowerCase().match(/[\p{L}\p{N}]+/gu)?.slice(0, 8).join('-') ?? 'beam'}.${extension}`;
}

function deliver(request, give) {
  return whileBusy(async () => {
    const answer = await ask(request, source.text, byId('method').value || 'Macaulay');
    if (answer?.error) {
      mention(answer.error.message);
    } else if (answer) {
      await give(answer.text);
    }
  });
}

/** Opens what the history or the address holds, and returns whether there was anything. */
async function restore() {
  byId('notice').hidden = true;
  const refuse = () => {
    Object.assign(byId('notice'), { hidden: false, textContent: 'The link is cut short or damaged. What you see is not its problem.' });
  };
  const text = history.state?.text ?? await textOfLink().catch(refuse);
  if (typeof text === 'string') {
    open(text, { isStep: false });
  }

  return typeof text === 'string';
}

async function start() {
  const isRestored = await restore();
  const { error, ...examples } = await ask('examples') ?? {};
  if (error) {
    say(error.message);
    return;
  }

  const buttonFor = text => make('button', { onclick: () => open(text) }, find(parse(text), ['title']).value);
  byId('examples').append(...Object.values(examples).sort((a, b) => a.length - b.length).map(buttonFor));
  if (!isRestored && !source.text) {
    // Its claims would turn wrong as soon as the beam is changed.
    open(remove(examples[firstExample], ['claims']));
  }
}

byId('text').oninput = () => edit(byId('text').value);
byId('show-form').onclick = () => showView('form');
byId('show-file').onclick = () => showView('file');
byId('method').onchange = () => {
  byId('solution').classList.add('stale');
  solve();
};
byId('stop').onclick = () => {
  stop();
  say('Stopped. Change the problem to solve again.');
};
byId('new').onclick = () => open(newProblem);
byId('open').onclick = () => byId('picker').click();
byId('picker').onchange = async ({ target }) => {
  const [file] = target.files;
  await textOfFile(file).then(open, error => mention(`${file.name} was not opened: ${error.message}`));
  target.value = '';
};
byId('save').onclick = () => download(fileName('json'), source.text);
byId('share').onclick = async () => copy(await linkTo(source.text), 'a link to this problem');
byId('csharp').onclick = () => deliver('csharp', code => copy(code, 'the C#'));
document.querySelector('.skip').onclick = event => {
  event.preventDefault();
  byId('diagrams').focus();
};
for (const button of document.querySelectorAll('[data-download]')) {
  const format = button.dataset.download;
  button.ariaLabel = `Download ${button.textContent}`;
  button.onclick = () => deliver(format, text => download(fileName(format === 'latex' ? 'tex' : format), text));
}

addEventListener('popstate', restore);
startChecking(source, whileBusy);
start();
