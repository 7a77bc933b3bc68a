// A JSON API for support tickets, which makes up ids and timestamps as any real one does.
import { createHash, randomUUID } from 'node:crypto';
import { createServer } from 'node:http';
import { json } from 'node:stream/consumers';

export function createTicketServer() {
  const tickets = [];
  // A customer may protect a ticket with a PIN, which no answer may give away.
  const pinHashes = new Map();

  function open({ title, labels = [], steps = [], pin }) {
    if (!title) return [422, { errors: [{ field: 'title', message: 'title is required' }] }];
    const ticket = {
      id: randomUUID(),
      title,
      labels: [...new Set(['new', ...labels])],
      steps: steps.map((text) => ({ id: randomUUID(), text })),
      openedAt: new Date(),
    };
    if (pin) pinHashes.set(ticket.id, createHash('sha256').update(pin).digest('hex'));
    tickets.unshift(ticket);
    return [201, ticket];
  }

  async function route(request) {
    if (request.url !== '/tickets') return [404, { errors: [{ message: 'no such path' }] }];
    return request.method === 'POST' ? open(await json(request)) : [200, { total: tickets.length, tickets }];
  }

  return createServer(async (request, response) => {
    const [status, body] = await route(request).catch(({ message }) => [400, { errors: [{ message }] }]);
    response.writeHead(status, { 'content-type': 'application/json; charset=utf-8' });
    response.end(JSON.stringify(body));
  });
}
