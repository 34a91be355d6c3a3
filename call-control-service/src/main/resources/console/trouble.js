// Says at the top of the page what is out of reach.
import {settings, url} from './api.js';
import {every} from './dom.js';

const troubles = new Map();

/** With no words, that trouble is over. */
export function report(about, words) {
  words ? troubles.set(about, words) : troubles.delete(about);
  const text = [...troubles.values()].join(' ');
  const banner = document.getElementById('trouble');
  if (banner.textContent !== text) {
    banner.textContent = text;
  }
}

export function watchServices() {
  for (const service of ['call-control', ...Object.keys(settings.services)]) {
    every(3000, new AbortController().signal, async () => {
      const ready = await fetch(url(service, '/readyz'), {signal: AbortSignal.timeout(5000)}).then(reply => reply.ok, () => false);
      report(service, !ready && `The service ${service} is out of reach.`);
    });
  }
}
