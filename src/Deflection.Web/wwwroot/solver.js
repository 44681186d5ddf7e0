// Puts requests to the worker one at a time. Stopping ends the worker, since it cannot listen while it works.
const patience = 1500;
const waiting = [];
let worker = null;
let running = null;
let hasStarted = false;

/** Resolves to the answer, to {error}, or to null where the request was dropped. */
export function ask(request, text = '', option = '') {
  return new Promise(resolve => {
    waiting.push({ message: [request, text, option], resolve });
    runNext();
  });
}

/** Drops every request, and interrupts the one in hand. */
export function stop() {
  waiting.splice(0).forEach(job => job.resolve(null));
  if (running) {
    endWorker();
    finish(null);
  }
}

/** Makes way for a changed problem. A new worker takes a moment to start, so the request in hand gets that long to end. */
export function makeWay() {
  const job = running;
  if (job && hasStarted) {
    setTimeout(() => interrupt(job), job.since + patience - performance.now());
  }
}

function interrupt(job) {
  if (running === job) {
    endWorker();
    finish(null);
  }
}

function runNext() {
  if (running || waiting.length === 0) {
    return;
  }

  worker ??= startWorker();
  running = { ...waiting.shift(), since: performance.now() };
  worker.postMessage(running.message);
}

function startWorker() {
  const started = new Worker(new URL('worker.js', import.meta.url), { type: 'module' });
  started.onmessage = ({ data }) => {
    hasStarted = true;
    if (data.isBroken) {
      endWorker();
    }

    finish(data);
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

function finish(answer) {
  const job = running;
  running = null;
  job?.resolve(answer);
  runNext();
}
