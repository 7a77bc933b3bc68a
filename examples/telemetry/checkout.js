// A checkout that traces and logs its steps, and calls its suppliers at the same time.
import { randomUUID } from 'node:crypto';
import { ROOT_CONTEXT, trace } from '@opentelemetry/api';

export function createCheckout({ tracer, logger, notify }) {
  async function inSpan(name, parent, work = () => {}) {
    const span = tracer.startSpan(name, {}, parent ? trace.setSpan(ROOT_CONTEXT, parent) : ROOT_CONTEXT);
    await work(span);
    span.end();
  }

  return async function checkOut({ customer, card, skus }) {
    const orderId = randomUUID();
    const log = logger.child({ orderId });
    log.info({ customer }, 'started');
    await inSpan('checkout', undefined, (root) =>
      Promise.all([
        inSpan('charge', root, (charge) => inSpan('call bank', charge)),
        ...skus.map(() => inSpan('reserve', root)),
      ]),
    );
    log.info({ card: `…${card.slice(-4)}` }, 'paid');
    await Promise.all([notify('mail', { customer, orderId }), notify('warehouse', { skus, orderId })]);
  };
}
