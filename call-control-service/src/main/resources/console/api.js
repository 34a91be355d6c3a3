// The services' public APIs, with the user's token.

const PATIENCE_MS = 10_000;

export const settings = await (await fetch('/console/settings.json')).json();

export const session = {
  network: '',
  get token() {
    return sessionStorage.getItem('token');
  },
  /** Everything starts anew, so that nothing which was read with the old token stays. */
  restart(token) {
    token ? sessionStorage.setItem('token', token) : sessionStorage.removeItem('token');
    location.reload();
  },
};

/** A refusal in the service's words, with its status and the problem's other fields. */
export class Problem extends Error {
  constructor(message, fields = {}) {
    super(message);
    Object.assign(this, fields);
  }
}

export const url = (service, path) => (settings.services[service] ?? '') + path;

/** The response, if it is a success. */
export async function send(service, path, {method = 'GET', body, headers = {}, signal = AbortSignal.timeout(PATIENCE_MS)} = {}) {
  const json = body !== undefined && !(body instanceof Blob);
  let response;
  try {
    response = await fetch(url(service, `/api/v1/${path}`), {
      method,
      signal,
      body: json ? JSON.stringify(body) : body,
      headers: {
        Authorization: `Bearer ${session.token}`,
        ...body && {'Content-Type': json ? 'application/json' : 'application/octet-stream'},
        ...headers,
      },
    });
  } catch {
    throw new Problem(`The service ${service} does not answer.`);
  }
  if (!response.ok) {
    const problem = await response.json().catch(() => ({}));
    const detail = problem.detail ?? `the service ${service} has answered with ${response.status}`;
    throw new Problem(`Refused: ${detail}.`, {...problem, status: response.status});
  }
  return response;
}

export const ask = async (service, path, options) => (await send(service, path, options)).json();

export const traceOf = id => ask('call-control', `calls/${id}/trace`);

/** The steps of a call's trace, or none if it cannot be had. */
export const stepsOf = id => traceOf(id).then(trace => trace.items, () => []);

/** All pages of a list, up to a number of items. */
export async function list(service, path, itemsMax = Infinity) {
  const items = [];
  let cursor = '';
  do {
    const page = await ask(service, `${path}${path.includes('?') ? '&' : '?'}limit=1000${cursor}`);
    items.push(...page.items);
    cursor = page.next && `&cursor=${encodeURIComponent(page.next)}`;
  } while (cursor && items.length < itemsMax);
  return items;
}
