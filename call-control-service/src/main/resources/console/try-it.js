// A dispatcher's panel: acts on a call in its parties' names.
import {ask} from './api.js';
import {el, field, fill, form, outcome, select} from './dom.js';
import {live, onChange} from './live.js';
import {parties, state} from './words.js';

const CRVS = [['', 'default'], '0', '1', '2', '3'];

/** The last that was placed here, and what was typed for it. They outlast a look at its trace. */
let call = null;
const typed = {calling: '', called: '', priority: '0', crv: ''};

export function tryIt(left) {
  const result = outcome();
  const current = el('p', {id: 'tried'});
  const crv = select({name: 'crv'}, CRVS, typed.crv);
  const asked = () => crv.value ? Number(crv.value) : undefined;
  const post = (path, body) => result.attempt(async () => {
    call = await ask('call-control', path, {method: 'POST', body});
    redraw();
  });
  const act = (label, action, body) => el('button', {type: 'button', onclick: () => post(`calls/${call.id}/${action}`, body())}, label);
  const actions = el('fieldset', {class: 'row plain'},
    act('Answer', 'answer', () => ({by: call.called})),
    act('Change CRV', 'crv', () => ({by: call.calling, crv: asked()})),
    act('Release', 'release', () => ({by: call.calling})));

  function place(fields) {
    Object.keys(typed).forEach(name => typed[name] = fields[name].value.trim());
    const target = typed.called.startsWith('#') ? {dialled: typed.called.slice(1)} : {called: typed.called};
    post('calls', {calling: typed.calling, ...target, priority: Number(typed.priority), crv: asked()});
  }

  function redraw() {
    actions.disabled = !call || call.state === 'RELEASED';
    if (call && current.dataset.shown !== call.id + call.revision) {
      current.dataset.shown = call.id + call.revision;
      fill(current, el('a', {href: `#call/${call.id}`}, parties(call)), `: ${state(call)}, CRV ${call.crv}`);
    }
  }

  onChange(left, async () => {
    if (call && call.state !== 'RELEASED') {
      const now = live.calls.get(call.id) ?? await ask('call-control', `calls/${call.id}`).catch(() => call);
      call = now.id === call.id && now.revision > call.revision ? now : call;
    }
    redraw();
  });
  return form({class: 'card stack', id: 'try-it'}, place,
    el('h2', {}, 'Try it'),
    el('div', {class: 'row'},
      field('Calling', el('input', {name: 'calling', value: typed.calling, required: true, size: 12})),
      field('Called, or #112 to dial', el('input', {name: 'called', value: typed.called, required: true, size: 12}))),
    el('div', {class: 'row'},
      field('Priority', select({name: 'priority'}, Array.from({length: 16}, (_, i) => String(i)), typed.priority)),
      field('CRV', crv),
      el('button', {class: 'primary'}, 'Call')),
    actions,
    el('div', {}, current, result));
}
