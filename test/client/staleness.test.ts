// Each test waits out the bound and then looks: a slow machine only makes the wait longer.
import { setTimeout as sleep } from 'node:timers/promises';
import { UnavailableError } from 'scopegate/core';
import { afterEach, expect, test, vi } from 'vitest';
import { dev, eventually, ops, RUN_BUILD, setUp, untilLive } from './fixture';

const maxStalenessMs = 600;

afterEach(() => vi.restoreAllMocks());

test.each(['refuse', 'swallow', 'delay', 'off'] as const)(
  'a hot entry expires on time when the stream is: %s',
  async (fault) => {
    const { client, relay, revokeDev } = await setUp({ maxStalenessMs, stream: fault !== 'off' });
    expect(await client.can(dev, ...RUN_BUILD)).toBe(true);
    if (fault !== 'off') await untilLive(client);
    if (fault === 'delay') relay.streamDelayMs = 10 * maxStalenessMs;
    else if (fault !== 'off') relay.stream = fault;
    if (fault === 'refuse') relay.cutStreams();
    await revokeDev();
    const due = performance.now() + maxStalenessMs;
    while (performance.now() <= due) await client.can(dev, ...RUN_BUILD).then(() => sleep(5));
    expect(await client.can(dev, ...RUN_BUILD)).toBe(false);
    if (fault === 'off') expect([relay.streamsOpened, client.stats().stream]).toEqual([0, 'off']);
  },
);

test('heartbeats that arrive steadily but late prove nothing new', async () => {
  const { client, relay, revokeDev } = await setUp({ maxStalenessMs });
  await client.can(dev, ...RUN_BUILD);
  await untilLive(client);
  // Slowly enough that no gap between two heartbeats looks like a broken stream.
  while (relay.streamDelayMs < 3 * maxStalenessMs) await sleep(50).then(() => (relay.streamDelayMs += 50));
  await revokeDev();
  await sleep(maxStalenessMs + 5);
  expect(await client.can(dev, ...RUN_BUILD)).toBe(false);
});

test('heartbeats keep an entry in use long after its own fetch', async () => {
  const { client } = await setUp({ maxStalenessMs });
  await eventually(async () => {
    await client.can(dev, ...RUN_BUILD);
    await sleep(2 * maxStalenessMs);
    return (await client.decide(dev, ...RUN_BUILD)).cached;
  }).toBe(true);
});

test.each(['grants', false] as const)(
  'an answer that took longer than the bound is asked for again: %s',
  async (cache) => {
    const { client, relay, revokeDev } = await setUp({ maxStalenessMs, cache, stream: false });
    const held = relay.holdNextAnswer();
    const slow = client.can(dev, ...RUN_BUILD);
    const release = await held;
    await revokeDev();
    await sleep(maxStalenessMs + 5);
    release();
    expect(await slow).toBe(false);
  },
);

test('the age that a lagging server reports counts against the bound', async () => {
  const { client, relay } = await setUp({ maxStalenessMs, timeoutMs: 500, stream: false });
  relay.onAnswer = (answer) => (answer.ageMs = maxStalenessMs + 1);
  await expect(client.can(dev, ...RUN_BUILD)).rejects.toThrow(UnavailableError);
});

test('time that the machine slept through counts as age', async () => {
  const { client, revokeDev } = await setUp({ maxStalenessMs: 60_000, stream: false });
  await client.can(dev, ...RUN_BUILD);
  await revokeDev();
  const wallClock = Date.now.bind(Date);
  vi.spyOn(Date, 'now').mockImplementation(() => wallClock() + 61_000);
  expect(await client.can(dev, ...RUN_BUILD)).toBe(false);
});

test('with no proof and no server the answer is an error, never an allow', async () => {
  const { client, server } = await setUp({ maxStalenessMs });
  await client.can(dev, ...RUN_BUILD);
  await server.close();
  await sleep(maxStalenessMs + 5);
  await expect(client.can(dev, ...RUN_BUILD)).rejects.toThrow(UnavailableError);
});

test('staleIfErrorMs serves what is cached through an outage, for that long and no longer', async () => {
  const staleIfErrorMs = 60_000;
  const { client, server } = await setUp({ maxStalenessMs, staleIfErrorMs });
  const { revision = 0 } = await client.decide(dev, ...RUN_BUILD);
  await server.close();
  await sleep(maxStalenessMs + 5);
  expect(await client.can(dev, ...RUN_BUILD)).toBe(true);
  expect(client.stats().staleHits).toBe(1);
  await expect(client.can(ops, ...RUN_BUILD)).rejects.toThrow(UnavailableError);
  await expect(client.can(dev, ...RUN_BUILD, { atLeast: revision + 1 })).rejects.toThrow(UnavailableError);
  const wallClock = Date.now.bind(Date);
  vi.spyOn(Date, 'now').mockImplementation(() => wallClock() + staleIfErrorMs);
  await expect(client.can(dev, ...RUN_BUILD)).rejects.toThrow(UnavailableError);
});
