import { once } from 'node:events';
import { allOf, anyOf, anyUuid, each, nowhere, recent, sorted, unique, unordered } from 'expect-unordered';
import { createTicketServer } from './server.js';

let server;
let url;

beforeEach(async () => {
  server = createTicketServer().listen(0, '127.0.0.1');
  await once(server, 'listening');
  url = `http://127.0.0.1:${server.address().port}/tickets`;
});

afterEach(async () => {
  server.close().closeAllConnections();
  await once(server, 'close');
});

const post = (ticket) => fetch(url, { method: 'POST', body: JSON.stringify(ticket) });
const list = async () => (await fetch(url)).json();

test('answers with the new ticket: labels in any order, steps in theirs', async () => {
  const response = await post({ title: 'No sound', labels: ['audio', 'bug'], steps: ['Join a call', 'Unmute'] });

  expect(response).toMatchPartial({ status: 201, headers: { 'content-type': /^application\/json/ } });
  expect(await response.json()).toMatchPattern({
    id: anyUuid(),
    title: 'No sound',
    labels: unordered(['bug', 'new', 'audio']),
    steps: [
      { id: anyUuid(), text: 'Join a call' },
      { id: anyUuid(), text: 'Unmute' },
    ],
    openedAt: recent('1m'),
  });
});

test('lists tickets that were opened at the same time', async () => {
  await Promise.all([post({ title: 'No sound', labels: ['bug'] }), post({ title: 'Dark mode', steps: ['Design'] })]);

  expect(await list()).toMatchUnordered(
    {
      total: 2,
      tickets: [
        { title: 'No sound', labels: ['bug', 'new'], steps: [] },
        { title: 'Dark mode', labels: ['new'], steps: [{ text: 'Design' }] },
      ],
    },
    { ignoreOrder: 'tickets.labels', except: ['**.id', 'tickets.openedAt'] },
  );
});

test('lists the newest ticket first, and gives each an id of its own', async () => {
  for (const title of ['One', 'Two', 'Three']) await post({ title });

  expect(await list()).toMatchPartial({
    tickets: allOf([
      each({ id: anyUuid() }, { length: 3 }),
      unique({ by: 'id' }),
      sorted({ by: 'openedAt', descending: true }),
    ]),
  });
});

test('gives away neither a PIN nor its hash, under any key', async () => {
  const pin = 'open-sesame';
  const response = await post({ title: 'Locked out', pin });
  const answers = { response, opened: await response.json(), listed: await list() };

  expect(answers.listed).toMatchPartial({ tickets: [{ title: 'Locked out' }] });
  expect(answers).toMatchPattern(nowhere(anyOf([pin, /pin|hash/i, /[0-9a-f]{64}/])));
});

test('refuses a ticket without a title', async () => {
  const response = await post({ labels: ['bug'] });

  expect(response).toMatchPartial({ status: 422 });
  expect(await response.json()).toMatchPattern({ errors: [{ field: 'title', message: /required/ }] });
});
