import { SpanStatusCode, trace } from '@opentelemetry/api';
import {
  BasicTracerProvider,
  InMemorySpanExporter,
  SimpleSpanProcessor,
} from '@opentelemetry/sdk-trace-base';
import { expect, test } from 'vitest';
import { dev, RUN_BUILD, setUp } from './fixture';

test('each decision is a span once the app has registered OpenTelemetry', async () => {
  const { client } = await setUp();
  await client.can(dev, ...RUN_BUILD);
  const exporter = new InMemorySpanExporter();
  trace.setGlobalTracerProvider(
    new BasicTracerProvider({ spanProcessors: [new SimpleSpanProcessor(exporter)] }),
  );
  await client.can(dev, ...RUN_BUILD);
  await expect(client.can(dev, 'pipeline:exceute')).rejects.toThrow();
  expect(exporter.getFinishedSpans()).toMatchObject([
    {
      name: 'scopegate.decide',
      attributes: {
        'scopegate.principal.id': 'dev',
        'scopegate.permission': 'pipeline:execute',
        'scopegate.project': 'checkout',
        'scopegate.allowed': true,
        'scopegate.cached': true,
      },
    },
    { status: { code: SpanStatusCode.ERROR, message: 'configuration' } },
  ]);
});
