import type { Check } from '../checks';
import { figure, quantile, timed, type Figure, type Measure } from '../figures';
import { send } from '../load';
import { readMetric } from '../server';
import { setStage } from '../stage';

const PRINCIPALS = 300;
// The opening of the change stream is left out, since no request waits for it.
const ANSWERED = /^scopegate_request_duration_seconds_count\{action="(?!decisions\.changes")decisions\./;

export const cold: Measure = {
  title: "A principal's first request",
  async run(settings) {
    const stage = await setStage(settings);
    const { server, checks, requestFor } = stage;
    const allowed = checks.filter((check) => check.allowed);
    const onePerUser = [...new Map(allowed.map((check) => [check.user, check])).values()];
    // The server's own count, so that no request of the client can be missed.
    const answered = () => readMetric(server.url, server.key, ANSWERED);
    const figures: Figure[] = [];
    for (const credential of ['tokens', 'API keys'] as const) {
      const { url } = await stage.startApp('expressScopegate');
      const request = async (check: Check) => {
        const before = await answered();
        const ms = await timed(async () => {
          const { status } = await send(url, requestFor(check, credential));
          if (status !== 200) throw new Error(`An allowed request got ${status}.`);
        });
        return { ms, trips: (await answered()) - before };
      };
      const [firsts, seconds] = [[], []] as Awaited<ReturnType<typeof request>>[][];
      for (const check of onePerUser.slice(0, PRINCIPALS)) {
        firsts!.push(await request(check));
        seconds!.push(await request(check));
      }
      const mostTrips = (all: { trips: number }[]) =>
        quantile(
          all.map(({ trips }) => trips),
          1,
        );
      if (mostTrips(firsts!) === 0) throw new Error("The server's metrics counted no request.");
      figures.push(
        figure(`With ${credential}: first request, at most`, 'round trips', mostTrips(firsts!), [
          'at most',
          1,
        ]),
        figure(`With ${credential}: second request, at most`, 'round trips', mostTrips(seconds!)),
        figure(
          `With ${credential}: first request`,
          'ms',
          firsts!.map(({ ms }) => ms),
        ),
        figure(
          `With ${credential}: second request`,
          'ms',
          seconds!.map(({ ms }) => ms),
        ),
      );
    }
    return figures;
  },
};
