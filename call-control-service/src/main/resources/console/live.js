// The calls as they are now, from call control's stream of events.
import {list, send, stepsOf} from './api.js';
import {report} from './trouble.js';

const PREEMPTIONS_MAX = 10;
const REDRAW_MS = 250;

/** Call control writes at least every 5 s. */
const SILENCE_MAX_MS = 12_000;

export const live = {
  /** By id. */
  calls: new Map(),
  /** The newest first. */
  preemptions: [],
  /** Why this token sees no calls, if it does not. */
  refusal: null,
};

const changes = new EventTarget();
let changed = false;

/** Calls back now, and then a few times a second at most, until the page is left. */
export function onChange(left, redraw) {
  changes.addEventListener('change', redraw, {signal: left});
  redraw();
}

export async function follow() {
  while (!live.refusal) {
    const connection = new AbortController();
    // A browser opens six connections to a host for all its tabs, so one that is out of view gives up its stream.
    if (document.hidden) {
      await new Promise(resume => document.addEventListener('visibilitychange', resume, {once: true}));
    }
    let paused = false;
    document.addEventListener('visibilitychange', () => {
      paused = true;
      connection.abort();
    }, {signal: connection.signal});
    try {
      await listen(connection);
    } catch (problem) {
      live.refusal = problem.status === 403 ? problem.message : null;
      if (problem.status === 401) {
        document.body.classList.add('stale');
        return report('stream', 'Your token is no longer valid. Log out, and in again.');
      }
    } finally {
      connection.abort();
    }
    if (!paused) {
      setConnected(Boolean(live.refusal));
      await new Promise(resume => setTimeout(resume, 2000));
    }
  }
}

async function listen(connection) {
  let silence;
  const heard = () => {
    clearTimeout(silence);
    silence = setTimeout(() => connection.abort(), SILENCE_MAX_MS);
  };
  heard();
  // The stream first, so that nothing falls between it and the list. What the list has already is known by its revision.
  const stream = (await send('call-control', 'events', {signal: connection.signal})).body.pipeThrough(new TextDecoderStream()).getReader();
  live.calls = new Map((await list('call-control', 'calls?live=true')).map(call => [call.id, call]));
  setConnected(true);
  let rest = '';
  for (let part = await stream.read(); !part.done; part = await stream.read()) {
    heard();
    const events = (rest + part.value).split('\n\n');
    rest = events.pop();
    events.filter(event => event.startsWith('event: io.swmi.call\n')).forEach(event => take(JSON.parse(event.slice(event.indexOf('{')))));
  }
}

function take(call) {
  const before = live.calls.get(call.id);
  if (before && before.revision >= call.revision) {
    return;
  }
  if (call.preemptedBy) {
    notePreemption({call, at: call.releasedAt, cells: before?.cells ?? []});
  } else if (before && call.state === 'CONNECTED') {
    noteLosses(before, call);
  }
  call.state === 'RELEASED' ? live.calls.delete(call.id) : live.calls.set(call.id, call);
  announce();
}

/** A group call goes on without a cell or a trunk. Only its trace tells a pre-emption from a fault or a smaller cell. */
async function noteLosses(before, call) {
  const lost = [
    ...before.cells.filter(cell => call.awaitedCells?.includes(cell)),
    ...(before.peers ?? []).filter(peer => !call.peers?.includes(peer)).map(peer => `isi:${peer}`),
  ];
  if (!lost.length) {
    return;
  }
  const steps = await stepsOf(call.id);
  for (const place of lost) {
    const step = steps.findLast(each => each.text.startsWith(`Loses ${place} `));
    if (step?.event === 'PREEMPTION') {
      notePreemption({call, at: step.at, cells: [place]});
    }
  }
}

function notePreemption(preemption) {
  live.preemptions = [preemption, ...live.preemptions].slice(0, PREEMPTIONS_MAX);
  announce();
}

function setConnected(connected) {
  document.body.classList.toggle('stale', !connected);
  report('stream', !connected && 'The connection is lost, so the calls shown are old. Trying again.');
  announce();
}

function announce() {
  if (!changed) {
    changed = true;
    setTimeout(() => {
      changed = false;
      changes.dispatchEvent(new Event('change'));
    }, REDRAW_MS);
  }
}
