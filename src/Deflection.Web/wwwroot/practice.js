// A student's working: each line as it was read, its verdict, and for an exercise a hint before the answer.
import { fitFormulas, stepsOf, warningsOf, widthFor } from './documents.js';
import { byId, inputById, make, words } from './dom.js';
import { noteOf } from './faults.js';
import { find, get, keysAt } from './json-text.js';
import { keepControl, keepInTab } from './memory.js';
import { outline } from './outline.js';
import { ask } from './solver.js';
import { store } from './store.js';
import { tabs } from './tabs.js';

const typingPause = 300;

/** @type {Record<string, string>} */
const bareNumbers = { Metric: 'kN, m and MPa, with deflections in mm', UsCustomary: 'kip, ft and ksi, with deflections in inches' };

const working = inputById('working');

/** The problem that is marked: the file, or a variant of it. */
let posed = '';
/** The steps of its worked solution, after the question. @type {HTMLElement[]} */
let steps = [];
let timer = 0;
let turn = 0;

export const posedText = () => posed;

export function startPractice() {
  keepControl(working, 'working');
  working.oninput = () => {
    clearTimeout(timer);
    byId('lines').classList.add('stale');
    byId('help').querySelector('.of-slip')?.remove();
    timer = setTimeout(() => mark(false), typingPause);
  };
  working.onkeydown = event => event.key !== 'Enter' || !(event.ctrlKey || event.metaKey) || mark(true);
  byId('check').onclick = () => mark(true);
  byId('hint').onclick = giveHint;
  byId('reveal').onclick = () => help(...steps);
  byId('another').onclick = () => {
    working.value = '';
    keepInTab({ working: '' });
    pose(true);
  };
  tabs.addEventListener('change', () => pose());
}

/** Sets the problem anew where it has changed. @param {boolean} wantsAnother */
export async function pose(wantsAnother = false) {
  const [text, isPosed] = [store.text, store.isPosed];
  const state = `${isPosed}${text}`;
  if (tabs.open !== 'practise' || (byId('question').dataset.state === state && !wantsAnother)) {
    return;
  }

  const varies = isPosed && Boolean(find(text, ['vary']));
  byId('another').hidden = !varies;
  [posed, steps] = ['', []];
  delete byId('question').dataset.state;
  ['question', 'lines', 'summary', 'help'].forEach(id => byId(id).replaceChildren());
  const seed = wantsAnother || !history.state?.seed ? 1 + Math.floor(Math.random() * 1e9) : history.state.seed;
  const variant = varies ? await ask('variant', text, { seed }, 'variant') : { value: { text } };
  const { value, error } =
    variant.value && isPosed
      ? await ask('show', variant.value.text, { tab: 'working', width: widthFor(byId('panel')) }, 'question')
      : { value: undefined, error: 'error' in variant ? variant.error : undefined };
  if (state !== `${store.isPosed}${store.text}` || (!value && !error && (isPosed || !variant.value))) {
    return;
  }

  // A reload keeps the student's variant.
  keepInTab({ seed });
  posed = variant.value?.text ?? '';
  const all = value?.html ? stepsOf(value.html) : [];
  steps = all.slice(2);
  byId('question').dataset.state = state;
  byId('question').replaceChildren(...(error ? [noteOf(error)] : []), ...all.slice(0, 2), instruction(text));
  mark(false);
}

/** @param {string} text */
function instruction(text) {
  const asked = keysAt(text, ['ask']).map(index => get(text, ['ask', index]));
  const units = find(text, ['marking', 'units'])
    ? keysAt(text, ['marking', 'units'])
        .map(index => get(text, ['marking', 'units', index]))
        .join(', ')
    : bareNumbers[outline.units];
  return make(
    'p',
    {},
    asked.length > 0 ? make('strong', {}, `Find ${asked.join(', ')}. `) : '',
    units ? `A number without a unit is in ${units}.` : '',
    ` An answer may be off by ${parseFloat(get(text, ['marking', 'tolerance']) ?? '0.5')} %.`,
  );
}

/** @param {boolean} isJudged */
async function mark(isJudged) {
  clearTimeout(timer);
  const own = ++turn;
  const { value, error } = posed && working.value.trim() ? await ask('mark', posed, { working: working.value }, 'mark') : {};
  if (own !== turn) {
    return undefined;
  }

  byId('lines').replaceChildren(...(value?.lines ?? []).map((line, index) => lineOf(line, isJudged, index === value?.firstSlip)));
  byId('lines').classList.remove('stale');
  byId('summary').replaceChildren(...(error ? [noteOf(error)] : value && isJudged ? summaryOf(value) : []));
  fitFormulas();
  return value;
}

/** The message of a wrong line holds the answer, which an exercise keeps back. @param {MarkedLine} line @param {boolean} isJudged @param {boolean} isFirstSlip */
function lineOf(line, isJudged, isFirstSlip) {
  const typeset = make('div', { className: 'typeset' }, line.typed);
  if (line.reading) {
    typeset.innerHTML = line.reading;
  }

  const isHidden = store.isPosed && line.outcome === 'wrong';
  const verdict = isHidden ? `${words(line.outcome)}.` : line.message;
  const said =
    isJudged || !line.reading
      ? [make('p', { className: `verdict ${line.outcome}` }, isFirstSlip && isJudged ? 'First slip. ' : '', verdict)]
      : [];
  return make('li', { value: line.line }, typeset, ...said);
}

/** @param {Answers['mark']} marked */
function summaryOf({ lines, firstSlip, unanswered, warnings }) {
  const isRight = lines.every(line => ['correct', 'close'].includes(line.outcome));
  const outcome =
    firstSlip !== null
      ? `The first slip is in line ${lines[firstSlip].line}.`
      : isRight
        ? 'Every line is right.'
        : 'Some lines could not be judged.';
  return [
    make('p', {}, make('strong', {}, outcome), unanswered.length > 0 ? ` Still to answer: ${unanswered.join(', ')}.` : ''),
    ...warningsOf(warnings),
  ];
}

/** The cause of the first slip, where one is known; or else how the working starts, without its results. */
async function giveHint() {
  const marked = await mark(true);
  const slip = marked?.lines[marked.firstSlip ?? -1];
  if (slip?.hints.length) {
    help(make('p', { className: 'of-slip' }, `Hint for line ${slip.line}: ${slip.hints[0]}`));
    return;
  }

  const start = /** @type {HTMLElement | undefined} */ (steps.find(step => step.querySelector('.equation, .aligned'))?.cloneNode(true));
  const parts = [...(start?.children ?? [])];
  const firstResult = parts.findIndex(part => part.querySelector('.result'));
  parts.slice(firstResult < 0 ? parts.length : Math.max(1, firstResult - 1)).forEach(part => part.remove());
  help(make('p', {}, 'Hint: the working starts like this.'), ...(start ? [start] : []));
}

/** @param {HTMLElement[]} content */
function help(...content) {
  byId('help').replaceChildren(...content);
  fitFormulas();
}
