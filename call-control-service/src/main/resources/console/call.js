// One call's trace as a message sequence chart.
import {ask, stepsOf, traceOf} from './api.js';
import {el, every, facts, fill, outcome} from './dom.js';
import {clock, parties, plain, state, who} from './words.js';

const CALL_ID = /([0-9a-f]{8}(?:-[0-9a-f]{4}){3}-[0-9a-f]{12})/;
const REASONS = ['CRV', 'PRIORITY', 'PREEMPTION', 'WARNING'];

export function callPage(left, id) {
  const body = el('div', {class: 'stack'});
  const loading = outcome();
  let shown;
  every(1000, left, () => loading.attempt(async () => {
    if (shown?.state !== 'RELEASED') {
      const call = await ask('call-control', `calls/${encodeURIComponent(id)}`);
      if (call.revision !== shown?.revision) {
        const parts = [summary(call), chart(call, await traceOf(call.id)), call.preemptedBy && await choice(call.preemptedBy)];
        const focused = [...body.querySelectorAll('a')].indexOf(document.activeElement);
        fill(body, parts).querySelectorAll('a')[focused]?.focus({preventScroll: true});
        shown = call;
      }
    }
  }));
  return [el('h1', {}, 'Call'), loading, body];
}

function summary(call) {
  return el('section', {class: 'card'}, el('h2', {}, parties(call)), facts({
    State: state(call),
    Service: `${call.duplex ? 'duplex' : 'simplex'} ${plain(call.service)}, priority ${call.priority}`,
    CRV: `${call.crv}: forward ${call.crvForward}, backward ${call.crvBackward ?? 'none'}`,
    Id: call.id,
  }));
}

function chart(call, trace) {
  const lanes = [who(call.calling), 'SwMI', who(call.called)].map(name => el('span', {}, name));
  return el('section', {class: 'card'},
    el('table', {class: 'chart'},
      el('thead', {}, el('tr', {}, el('th', {}, 'Time'), el('th', {class: 'lanes'}, el('div', {}, lanes)), el('th', {}, 'What and why'))),
      el('tbody', {}, trace.items.map(step => el('tr', {class: REASONS.includes(step.event) && 'reason'},
        el('td', {}, `${clock(step.at)}.${String(new Date(step.at).getMilliseconds()).padStart(3, '0')}`),
        el('td', {class: 'lanes'}, el('div', {}, drawing(call, step, trace))),
        el('td', {}, linked(step.text)))))),
    trace.omitted > 0 && el('p', {class: 'faint'}, `${trace.omitted} steps in the middle are left out.`));
}

/** A trace has decisions, not messages, so the arrows follow from each step's kind and from who acts in it. */
function drawing(call, {event, text}, trace) {
  const from = (party, label) => el('span', {class: `arrow ${party} ${party === 'caller' ? 'right' : 'left'}`}, label);
  const to = (party, label) => el('span', {class: `arrow ${party} ${party === 'caller' ? 'left' : 'right'}`}, label);
  const reached = trace.items.some(step => step.event === 'CONNECT' || step.text.startsWith('Offered'));
  const decision = el('span', {class: 'decision'}, ['CRV', 'ISI', 'CCBS'].includes(event) ? event : plain(event));
  switch (event) {
    case 'SETUP':
      return text.startsWith(`${call.calling} calls`) ? from('caller', 'set-up') : decision;
    case 'CHANNELS':
      return text.startsWith('Offered') ? [to('caller', 'proceeding'), to('called', 'set-up')] : decision;
    case 'ALERT':
      return [to('caller', 'alert'), from('called', 'alert')];
    case 'CONNECT':
      return [to('caller', 'connect'), call.service.startsWith('GROUP') ? to('called', 'set-up') : from('called', 'connect')];
    case 'RELEASE':
      return [
        text.includes(`${call.calling} hangs up`) ? from('caller', 'disconnect') : to('caller', 'release'),
        reached && (text.includes(`${call.called} hangs up`) || text.includes(`${call.called} declines`)
          ? from('called', 'disconnect')
          : to('called', 'release')),
      ];
    default:
      return decision;
  }
}

/** Why it was this call that went is in the trace of the one that took its place, unless that is another SwMI's. */
async function choice(id) {
  const steps = (await stepsOf(id)).filter(step => step.event === 'PREEMPTION');
  return steps.length > 0 && el('section', {class: 'card', id: 'choice'},
    el('h2', {}, 'How ', el('a', {href: `#call/${id}`}, 'the pre-empting call'), ' chose'),
    el('ul', {class: 'list'}, steps.map(step => el('li', {}, linked(step.text)))));
}

function linked(text) {
  return text.split(CALL_ID).map((part, i) => i % 2 ? el('a', {href: `#call/${part}`}, `\u2026${part.slice(-6)}`) : part);
}
