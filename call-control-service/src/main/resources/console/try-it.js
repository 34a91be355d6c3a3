// A dispatcher's panel: acts on a call in its parties' names.
import {ask} from './api.js';
import {el, field, fill, form, outcome, select, show} from './dom.js';
import {live, onChange} from './live.js';
import {parties, state} from './words.js';

const CRVS = [['', 'default'], '0', '1', '2', '3'];

/** The calls that were placed here, the one that the buttons act on, and what was typed. They outlast a look at a trace. */
const placed = new Map();
let call = null;
const typed = {calling: '', called: '', priority: '0', crv: ''};

export function tryIt(left) {
  const result = outcome();
  const current = el('p', {id: 'tried'});
  const crv = select({name: 'crv'}, CRVS, typed.crv);
  const asked = () => crv.value ? Number(crv.value) : undefined;
  const post = (path, body) => result.attempt(async () => {
    call = await ask('call-control', path, {method: 'POST', body});
    placed.set(call.id, call);
    redraw();
  });
  const choice = el('select', {name: 'placed', onchange: () => {
    call = placed.get(choice.value);
    redraw();
  }});
  const others = field('The buttons act on', choice);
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
    const hadFocus = actions.contains(document.activeElement);
    actions.disabled = !call || call.state === 'RELEASED';
    placed.forEach(each => each.state === 'RELEASED' && each.id !== call.id && placed.delete(each.id));
    show(choice, [...placed.values()].map(each => [each.id, parties(each)]), ([value, label]) => el('option', {value}, label));
    choice.value = call?.id;
    others.hidden = placed.size < 2;
    if (call && current.dataset.shown !== call.id + call.revision) {
      current.dataset.shown = call.id + call.revision;
      fill(current, el('a', {href: `#call/${call.id}`}, parties(call)), `: ${state(call)}, CRV ${call.crv}`);
    }
    if (hadFocus && actions.disabled) {
      (others.hidden ? current.querySelector('a') : choice).focus();
    }
  }

  onChange(left, async () => {
    for (const known of [...placed.values()].filter(each => each.state !== 'RELEASED')) {
      const now = live.calls.get(known.id) ?? await ask('call-control', `calls/${known.id}`).catch(() => known);
      if (now.revision > placed.get(now.id)?.revision) {
        placed.set(now.id, now);
      }
    }
    call = placed.get(call?.id);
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
    others,
    el('div', {}, current, result));
}
