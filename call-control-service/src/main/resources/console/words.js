// How the APIs' values are written for people.
import {session} from './api.js';

/** Identities of the home network go without it. */
export const who = identity => identity?.startsWith(`${session.network}-`) ? identity.slice(session.network.length + 1) : identity;

export const plain = constant => constant?.toLowerCase().replace('pre_', 'pre-').replaceAll('_', ' ');

export const clock = time => new Date(time).toLocaleTimeString([], {hourCycle: 'h23'});

export const count = (number, thing) => `${number.toLocaleString('en')} ${thing}${number === 1 ? '' : 's'}`;

export const parties = call => `${who(call.calling)} \u2192 ${call.service.startsWith('GROUP') ? 'group ' : ''}${who(call.called)}`;

export const state = call => call.cause ? `released, cause ${call.cause.code} (${plain(call.cause.name)})` : plain(call.state);

export function timeLeft(until) {
  const seconds = Math.max(0, Math.ceil((new Date(until) - Date.now()) / 1000));
  return `${Math.floor(seconds / 60)}:${String(seconds % 60).padStart(2, '0')}`;
}
