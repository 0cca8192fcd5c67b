import { setTimeout as sleep } from 'node:timers/promises';
import { createClient } from 'scopegate/client';

const client = createClient({ url: process.env.URL!, key: process.env.KEY!, timeoutMs: 60_000 });
const allowed = await client.can({ type: 'user', id: 'ops' }, 'secret:view', { project: 'checkout' });
do await sleep(50);
while (client.stats().stream !== process.env.STATE);
console.log(`${allowed} ${client.stats().stream}`);
