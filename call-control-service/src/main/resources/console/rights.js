// Edits a subscriber's CRV grants and its right to CCBS.
import {ask, send} from './api.js';
import {check, el, field, form, outcome, select} from './dom.js';
import {plain, who} from './words.js';

const SERVICES = ['INDIVIDUAL_SPEECH', 'GROUP_SPEECH', 'INDIVIDUAL_DATA', 'GROUP_DATA'];
const NEW_GRANT = {services: [], min: 0, max: 1, default: 0, forward: true, backward: true};

/** All else is put back as it was read, and only if nobody has changed the subscriber meanwhile. */
export async function editRights(itsi, onSaved) {
  const path = `subscribers/${itsi}`;
  const reply = await send('subscriber', path);
  const subscriber = await reply.json();
  if (document.querySelector('dialog')) {
    return;
  }
  const result = outcome();
  const grants = el('div', {class: 'stack'}, subscriber.crt.map(grantFields));
  const ccbs = check('May ask for CCBS', {name: 'ccbs', checked: subscriber.ccbs});
  const rights = el('fieldset', {class: 'stack plain', disabled: Boolean(subscriber.serviceProfile)}, ccbs, grants,
    el('div', {}, el('button', {type: 'button', onclick: () => grants.append(grantFields(NEW_GRANT))}, 'Add a grant')));
  const shared = subscriber.serviceProfile && check(`Use the rights of the service profile ${subscriber.serviceProfile}`, {
    checked: true,
    onchange: event => rights.disabled = event.target.checked,
  });

  const save = () => result.attempt(async () => {
    const own = {serviceProfile: undefined, ccbs: ccbs.control.checked, crt: [...grants.children].map(readGrant)};
    const body = {...subscriber, ...!rights.disabled && own};
    const saved = await ask('subscriber', path, {method: 'PUT', body, headers: {'If-Match': reply.headers.get('ETag')}});
    dialog.close();
    onSaved(saved);
  });

  const dialog = el('dialog', {class: 'card', 'aria-labelledby': 'edited', onclose: () => dialog.remove()},
    form({class: 'stack'}, save,
      el('h2', {id: 'edited'}, `${who(itsi)} ${subscriber.name}`),
      shared,
      rights,
      el('div', {class: 'row'}, el('button', {class: 'primary'}, 'Save'), el('button', {type: 'button', onclick: () => dialog.close()}, 'Cancel')),
      result));
  document.querySelector('main').append(dialog);
  dialog.showModal();
}

function grantFields(grant) {
  const crv = (label, name) => field(label, select({name}, [0, 1, 2, 3], grant[name]));
  const fields = el('fieldset', {},
    el('legend', {}, 'A CRV grant, for the services that are ticked, or with none for all'),
    el('div', {class: 'row'}, SERVICES.map(value => check(plain(value), {name: 'service', value, checked: grant.services?.includes(value) ?? false}))),
    el('div', {class: 'row'},
      crv('Least', 'min'), crv('Default', 'default'), crv('Most', 'max'),
      check('as the caller', {name: 'forward', checked: grant.forward}),
      check('as the called user', {name: 'backward', checked: grant.backward}),
      el('button', {type: 'button', onclick: remove}, 'Remove')));

  function remove() {
    const add = fields.parentElement.nextElementSibling.querySelector('button');
    fields.remove();
    add.focus();
  }

  return fields;
}

function readGrant(fields) {
  const {min, max, default: usual, forward, backward} = fields.elements;
  return {
    services: [...fields.querySelectorAll('[name=service]:checked')].map(box => box.value),
    min: Number(min.value),
    max: Number(max.value),
    default: Number(usual.value),
    forward: forward.checked,
    backward: backward.checked,
  };
}
