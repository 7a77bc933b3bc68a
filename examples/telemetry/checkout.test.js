// Real OpenTelemetry spans and pino log lines, both kept in memory.
import { BasicTracerProvider, InMemorySpanExporter, SimpleSpanProcessor } from '@opentelemetry/sdk-trace-base';
import { anyUuid, containing, each, nowhere, ref, unordered } from 'expect-unordered';
import pino from 'pino';
import { createCheckout } from './checkout.js';

const mocks = globalThis.vi ?? import.meta.jest;
const CARD = '4000 0566 5566 5556';

function setUp() {
  const exporter = new InMemorySpanExporter();
  const tracer = new BasicTracerProvider({ spanProcessors: [new SimpleSpanProcessor(exporter)] }).getTracer('shop');
  const lines = [];
  const logger = pino({}, { write: (line) => lines.push(JSON.parse(line)) });
  const notify = mocks.fn();
  const checkOut = createCheckout({ tracer, logger, notify });
  const order = (customer) => checkOut({ customer, card: CARD, skus: ['tea', 'jam'] });
  return { order, exporter, lines, notify };
}

test('the spans form one tree, in one trace', async () => {
  const { order, exporter } = setUp();
  await order('Ada');
  const spans = exporter.getFinishedSpans().map((span) => ({
    name: span.name,
    ...span.spanContext(),
    parent: span.parentSpanContext?.spanId ?? null,
  }));

  expect(spans).toMatchPartial(each({ traceId: ref('trace') }));
  expect(spans).toMatchUnordered(
    [
      { name: 'checkout', spanId: ref('checkout'), parent: null },
      { name: 'charge', spanId: ref('charge'), parent: ref('checkout') },
      { name: 'call bank', parent: ref('charge') },
      { name: 'reserve', parent: ref('checkout') },
      { name: 'reserve', parent: ref('checkout') },
    ],
    { partial: true },
  );
});

test('one id runs through the log lines and the notices of an order, among those of another', async () => {
  const { order, lines, notify } = setUp();
  await Promise.all([order('Bo'), order('Ada')]);
  const orderId = ref('order', anyUuid());

  expect({ lines, notify }).toMatchPartial({
    lines: containing(
      [
        { msg: 'started', customer: 'Ada', orderId },
        { msg: 'paid', orderId },
      ],
      { inOrder: true },
    ),
    notify: containing([
      ['warehouse', { orderId, skus: unordered(['jam', 'tea']) }],
      ['mail', { orderId, customer: 'Ada' }],
    ]),
  });
  expect(notify).toContainNone([['sms']]);
});

test('the card number is not logged', async () => {
  const { order, lines } = setUp();
  await order('Ada');

  expect(lines).toContainAll({ msg: 'paid' }, { partial: true });
  expect(lines).toMatchPattern(nowhere(CARD));
});
