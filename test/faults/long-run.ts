// The long fault run: tsx test/faults/long-run.ts [SEED]. It exits with 1 unless the history is clean.
import { cleanUp } from '../support/scratch';
import { faultRun, type Run } from './fault-run';
import { judge, now } from './history';

const FAULTS = 110;
const CHECKS = 1_000_000;

function report(run: Run, seconds: number): boolean {
  const { violations, lostWrites, weaknesses, clients, latestAllowMs } = judge(run);
  const total = (count: keyof (typeof clients)[string]) =>
    Object.values(clients).reduce((sum, counts) => sum + counts[count], 0);
  const acknowledged = run.writes.filter(({ ack }) => ack);
  console.table(clients);
  console.table({
    seconds: Math.round(seconds),
    faults: run.faults.length,
    checks: run.checks.length,
    allowed: total('allowed'),
    denied: total('denied'),
    'denied, where an allow would be a violation': total('mustDeny'),
    unavailable: run.checks.length - total('allowed') - total('denied'),
    'acknowledged writes': acknowledged.length,
    'acknowledged revocations': acknowledged.filter(({ allows }) => !allows).length,
    'writes of unknown outcome': run.writes.length - acknowledged.length,
    maxStalenessMs: run.maxStalenessMs,
    'latest allow after a revocation, ms': Math.round(latestAllowMs),
    violations: violations.length,
    'lost writes': lostWrites.length,
  });
  for (const check of violations.slice(0, 5)) {
    console.error(
      'Violation:',
      check,
      run.writes.filter(({ subject }) => subject === check.subject),
    );
  }
  for (const write of lostWrites.slice(0, 5)) console.error('Lost:', write);
  for (const weakness of weaknesses) console.error(`The run proves too little: ${weakness}.`);
  return violations.length + lostWrites.length + weaknesses.length === 0;
}

const seed = Number(process.argv[2] ?? 1);
if (!Number.isSafeInteger(seed)) throw new Error('The seed must be a whole number.');
// PostgreSQL runs in a session of its own, so Ctrl-C does not reach it.
for (const signal of ['SIGINT', 'SIGTERM']) {
  process.once(signal, () => void cleanUp().finally(() => process.exit(1)));
}

const startedAt = now();
try {
  const run = await faultRun({
    seed,
    isEnough({ faults, checks }) {
      console.error(`seed ${seed}: ${faults.length} faults, ${checks.length} checks`);
      return faults.length >= FAULTS && checks.length >= CHECKS;
    },
  });
  process.exitCode = report(run, (now() - startedAt) / 1000) ? 0 : 1;
} finally {
  await cleanUp();
}
