import { cleanUp } from '../../support/scratch';
import { figure, interleave, ratios, usersText, type Figure, type Measure } from '../figures';
import type { start } from '../processes/engine';
import { startProcess } from '../start-process';

const NAMES = ['Scopegate', 'CASL', 'casbin', 'Cedar', 'Bare Maps'] as const;

export const engine: Measure = {
  title: 'Engine, CPU a decision',
  async run({ quick, rounds, sizes }) {
    const figures: Figure[] = [];
    const sampleMs = quick ? 50 : 300;
    for (const users of quick ? sizes.slice(0, 1) : sizes) {
      const engines = await Promise.all(
        NAMES.map((name) =>
          startProcess<typeof start>('engine', { name, users, checks: quick ? 2000 : 20_000 }),
        ),
      );
      for (const warmed of engines) await warmed.sample(sampleMs);
      const samples = await interleave(rounds, engines, (one) => one.sample(sampleMs));
      const [ours, casl, casbin] = samples as [number[], number[], number[]];
      const size = usersText(users);
      figures.push(
        ...NAMES.map((name, index) => figure(`${size}: ${name}`, 'µs', samples[index]!)),
        figure(`${size}: speed against CASL`, 'x', ratios(casl, ours), ['at least', 2]),
        figure(`${size}: speed against casbin`, 'x', ratios(casbin, ours), ['at least', 25]),
      );
      await cleanUp();
    }
    return figures;
  },
};
