// Starts the page, wires its toolbar, and asks the solver about each new text.
import { startBoard } from './board.js';
import { byId, copy, inputById, mention, say } from './dom.js';
import { showFault } from './faults.js';
import { get, remove } from './json-text.js';
import { fromLastVisit, keepForNextVisit, keepInTab } from './memory.js';
import { updateOutline } from './outline.js';
import { startPartForm } from './part-form.js';
import { pose, posedText, startPractice } from './practice.js';
import { startProblemForm } from './problem-form.js';
import { activity, ask, makeWay, stop } from './solver.js';
import { store } from './store.js';
import { openTab, showTab, startTabs } from './tabs.js';
import { startTheme } from './theme.js';
import { download, linkTo, problemOfLink, textOfFile } from './transfer.js';

const typingPause = 250;
const firstExample = 'propped-cantilever';

const newBeam = `{
  "length": "L",
  "supports": [
    { "type": "pin", "at": 0 },
    { "type": "roller", "at": "L" }
  ]
}
`;

const newFrame = `{
  "points": { "A": [0, 0], "B": [0, "3 m"] },
  "members": [
    { "from": "A", "to": "B" }
  ],
  "supports": [
    { "type": "fixed", "at": "A" }
  ]
}
`;

let pause = 0;
let notice = 0;

/** Whether the exercise came from a link, and is not the author's own trial. */
let isStudent = false;

/** The outline comes first, since it decides which tab is open. A drag knows its own places. */
async function solve() {
  const text = store.text;
  const isCurrent = () => text === store.text;
  makeWay();
  if (store.isDragging) {
    showTab();
    return;
  }

  remember();
  if ((await updateOutline(text, () => isCurrent() && !store.isDragging)) && isCurrent()) {
    showTab();
    pose();
    const { value, error } = await ask('solve', text, {}, 'solve');
    if (isCurrent() && (value || error)) {
      showFault(error);
    }
  }
}

function onChange() {
  inputById('undo').disabled = !store.canUndo;
  inputById('redo').disabled = !store.canRedo;
  clearTimeout(pause);
  if (store.origin instanceof Element) {
    remember();
    document.body.ariaBusy = 'true';
    pause = setTimeout(() => {
      pause = 0;
      solve();
    }, typingPause);
  } else {
    pause = 0;
    showFault(undefined);
    solve();
  }
}

/** An exercise is not kept for the next visit, which would open it with its answers. */
function remember() {
  keepInTab({ text: store.text, isPosed: store.isPosed });
  if (!store.isPosed) {
    keepForNextVisit('problem', store.text);
  }
}

function showActivity() {
  document.body.ariaBusy = `${activity.isBusy || pause > 0 || store.isDragging}`;
  clearTimeout(notice);
  if (activity.isBusy) {
    notice = setTimeout(() => (byId('solving').hidden = store.isDragging || !store.text), 600);
  } else {
    byId('solving').hidden = true;
    say(byId('message').textContent?.replace('Loading…', '') ?? '');
  }
}

/** @param {boolean} isPosed */
function setPosed(isPosed) {
  store.isPosed = isPosed;
  document.body.classList.toggle('posed', isPosed);
  remember();
  openTab('practise');
}

/** @param {string} text */
function open(text) {
  byId('notice').hidden = true;
  store.open(text);
}

/** Opens what the address or the history holds. */
async function restore() {
  const linked = await problemOfLink().catch(() => {
    Object.assign(byId('notice'), { hidden: false, textContent: 'The link is cut short or damaged. What you see is not its problem.' });
  });
  const problem = linked ?? history.state ?? { text: fromLastVisit('problem') };
  if (typeof problem.text === 'string') {
    const wasPosed = store.isPosed;
    store.isPosed = isStudent = Boolean(problem.isPosed);
    store.open(problem.text);
    if (store.isPosed || wasPosed) {
      setPosed(store.isPosed);
    }
  }
}

/** Stopping a solve drops this request too, so it is put again. @returns {Promise<void>} */
async function listExamples() {
  const { value, error } = await ask('examples');
  if (!value) {
    return error ? say(error.message) : listExamples();
  }

  // Their claims would turn wrong as soon as the beam is changed.
  const bare = (/** @type {string} */ text) => remove(remove(text, ['claims']), ['$schema']);
  const picker = inputById('examples');
  const names = Object.keys(value).sort((a, b) => value[a].length - value[b].length);
  picker.append(...names.map(name => new Option(get(value[name], ['title']), name)));
  picker.onchange = () => {
    open(bare(value[picker.value]));
    picker.value = '';
  };
  if (!store.text) {
    store.open(bare(value[firstExample]));
  }
}

/** A field of the file has no history of its own, or Undo would put an older text behind the drawing. @param {EventTarget | null} target */
function isOfFile(target) {
  return !store.isPosed && !(target instanceof Element && target.matches('#working, #place, input[data-choice]'));
}

function wireHistory() {
  byId('undo').onclick = () => store.undo();
  byId('redo').onclick = () => store.redo();
  addEventListener('keydown', event => {
    const key = event.key.toLowerCase();
    if ((event.ctrlKey || event.metaKey) && !event.altKey && ['z', 'y'].includes(key) && isOfFile(event.target)) {
      event.preventDefault();
      store[key === 'y' || event.shiftKey ? 'redo' : 'undo']();
    }
  });

  // A menu, or a shake of a phone, undoes without a key.
  addEventListener('beforeinput', event => {
    if (event.inputType.startsWith('history') && (isOfFile(event.target) || isOfFile(document.activeElement))) {
      event.preventDefault();
      store[event.inputType === 'historyUndo' ? 'undo' : 'redo']();
    }
  });
}

/** @param {boolean} isPosed @param {string} what */
function share(isPosed, what) {
  return copy(linkTo(store.text, isPosed), byId('fault').hasChildNodes() ? `${what}, with its error` : what);
}

function wireToolbar() {
  const picker = inputById('picker');
  byId('new').onclick = () => open(newBeam);
  byId('new-frame').onclick = () => open(newFrame);
  byId('open').onclick = () => picker.click();
  picker.onchange = async () => {
    for (const file of picker.files ?? []) {
      await textOfFile(file).then(open, error => mention(`${file.name} was not opened: ${error.message}`));
    }

    picker.value = '';
  };
  byId('save').onclick = () => download(store.text, '.json', store.text);
  byId('share').onclick = () => share(false, 'a link to this problem');
  byId('share-exercise').onclick = () => share(true, 'a link that hides the answers');
  byId('try').onclick = () => setPosed(true);
  byId('leave').onclick = () => {
    const variant = isStudent && posedText();
    isStudent = false;
    setPosed(false);
    store.change(variant || store.text);
  };
  byId('csharp').onclick = () =>
    copy(
      ask('csharp', store.text).then(({ value, error }) => value?.text ?? Promise.reject(new Error(error?.message ?? 'Stopped.'))),
      'the C#',
    );
  byId('skip').onclick = event => {
    event.preventDefault();
    byId('panel').focus();
  };
  byId('stop').onclick = () => {
    stop();
    mention('Stopped. Change the problem to solve again.');
  };
}

startTheme(byId('dark'));
startBoard();
startPartForm();
startProblemForm();
startPractice();
startTabs();
wireHistory();
wireToolbar();
store.addEventListener('change', onChange);
activity.addEventListener('change', showActivity);
addEventListener('hashchange', restore);
await restore();
listExamples();
