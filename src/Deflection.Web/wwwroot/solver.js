// Puts requests to the worker one at a time. Stopping ends the worker, since it cannot listen while it works.

/** @typedef {{message: string[], channel: string, resolve: (answer: any) => void, since?: number, isOutdated?: boolean}} Job */

const patience = 1500;

/** Tells with "change" that it has become busy or idle. */
export const activity = Object.assign(new EventTarget(), { isBusy: false });

/** @type {Job[]} */
const waiting = [];
/** @type {Worker | null} */
let worker = null;
/** @type {Job | null} */
let running = null;
let hasStarted = false;

/**
 * Resolves to the answer or its error, or to neither where the request was dropped. A request drops any that waits on its channel.
 * @template {keyof Answers} Name
 * @param {Name} name
 * @param {string} text
 * @param {object} choices
 * @returns {Promise<{value?: Answers[Name], error?: Fault}>}
 */
export function ask(name, text = '', choices = {}, channel = '') {
  const outdated = waiting.findIndex(job => channel && job.channel === channel);
  waiting.splice(outdated, outdated < 0 ? 0 : 1).forEach(job => job.resolve({}));
  return new Promise(resolve => {
    waiting.push({ message: [name, text, JSON.stringify(choices)], channel, resolve });
    runNext();
  });
}

/** Drops every request, and interrupts the one in hand. */
export function stop() {
  waiting.splice(0).forEach(job => job.resolve({}));
  interrupt(running);
}

/** Makes way for a changed problem. A new worker takes a moment to start, so the request in hand gets that long to end. */
export function makeWay() {
  const outdated = waiting.filter(({ channel }) => channel);
  outdated.forEach(job => waiting.splice(waiting.indexOf(job), 1)[0].resolve({}));
  const job = running;
  if (job?.channel) {
    job.isOutdated = true;
    setTimeout(() => hasStarted && interrupt(job), (job.since ?? 0) + patience - performance.now());
  }
}

/** @param {Job | null} job */
function interrupt(job) {
  if (job && running === job) {
    endWorker();
    finish({});
  }
}

function runNext() {
  if (!running && waiting.length > 0) {
    worker ??= startWorker();
    running = Object.assign(waiting.splice(0, 1)[0], { since: performance.now() });
    worker.postMessage(running.message);
  }

  if (activity.isBusy !== Boolean(running)) {
    activity.isBusy = Boolean(running);
    activity.dispatchEvent(new Event('change'));
  }
}

function startWorker() {
  const started = new Worker(new URL('worker.js', import.meta.url), { type: 'module' });
  started.onmessage = ({ data }) => {
    if (data.hasStarted) {
      hasStarted = true;
      const job = running;
      setTimeout(() => job?.isOutdated && interrupt(job), patience);
      return;
    }

    if (data.isBroken) {
      endWorker();
    }

    finish(data.error ? { error: data.error } : { value: data });
  };
  started.onerror = () => {
    endWorker();
    finish({ error: { message: 'The solver could not start. Check the connection, and use a current browser.', place: '' } });
  };
  return started;
}

function endWorker() {
  worker?.terminate();
  worker = null;
  hasStarted = false;
}

/** @param {object} answer */
function finish(answer) {
  const job = running;
  running = null;
  job?.resolve(answer);

  // Whoever waited for this answer may ask for more at once, and then the page was never idle.
  setTimeout(runNext, 0);
  if (waiting.length > 0) {
    runNext();
  }
}
