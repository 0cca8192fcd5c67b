// Grants and revocations without end, in lanes that each work on one subject at a time.
import { Agent } from 'node:http';
import { setTimeout as sleep } from 'node:timers/promises';
import { createAdmin, type Admin } from 'scopegate/client';
import { UnavailableError, type Policy } from 'scopegate/core';
import { seededDraw } from '../support/workload';
import type { News } from './app-process';
import { KINDS, now, type Kind, type Write } from './history';
import type { Subject } from './subject';

const VIEWER = { role: 'account-viewer', resourceGroup: 'all-resources-including-child-scopes' };
const LANES = 24;
const RETRY_MS = 100;

export const POLICY: Policy = {
  version: 1,
  account: 'acme',
  defaultView: false,
  groups: { readers: {} },
  serviceAccounts: { ci: {} },
  assignments: [{ group: 'readers', ...VIEWER }],
};

interface Settings {
  readonly urls: readonly string[];
  readonly key: string;
  readonly seed: number;
  readonly maxStalenessMs: number;
  readonly tell: (news: News) => void;
}

type Written = { revision: number; changed: boolean };

export function startWriters({ urls, key, seed, maxStalenessMs, tell }: Settings) {
  const writes: Write[] = [];
  const subjects: Subject[] = [];
  let isStopped = false;
  // One URL each and no reused socket, so that the SDK repeats nothing behind the history's back.
  const admins = urls.map((url) => createAdmin({ url, key, timeoutMs: 2000, agent: new Agent() }));

  async function runLane(lane: number, kind: Kind) {
    const draw = seededDraw(seed * 7919 + lane * 104_729);
    // Longer than the bound, or a stale answer would be right again before it counted.
    const dwell = () => sleep(maxStalenessMs * 1.5 + draw(maxStalenessMs * 1.5));
    // Each lane stays with a replica that works, and now and then tries the other.
    let replica = lane;
    const attempt = <Result>(call: (admin: Admin) => Promise<Result>) => {
      if (draw(4) === 0) replica++;
      return call(admins[replica % admins.length]!).catch((error: unknown) => {
        if (!(error instanceof UnavailableError)) throw error;
        replica++;
        return sleep(RETRY_MS, undefined);
      });
    };
    const acknowledge = (subject: Subject, write: Write, { revision, changed }: Written) => {
      write.ack = { at: now(), revision, changed };
      tell({ lane, subject, revision });
    };
    const send = async <Result extends Written>(
      subject: Subject,
      allows: boolean,
      call: (admin: Admin) => Promise<Result>,
    ) => {
      const write: Write = { subject: subject.id, kind, allows, sentAt: now() };
      writes.push(write);
      const result = await attempt(call);
      if (result) acknowledge(subject, write, result);
      return result;
    };
    /** Repeats until it is acknowledged. True when the first try was. */
    const revoke = async (subject: Subject, call: (admin: Admin) => Promise<Written>) => {
      await dwell();
      let tries = 1;
      while (!isStopped && !(await send(subject, false, call))) tries++;
      await dwell();
      return tries === 1;
    };

    async function useKey() {
      const write = { kind, allows: true, sentAt: now() };
      const issued = await attempt((admin) => admin.keys.create({ serviceAccount: 'acme/ci' }));
      if (!issued) return;
      const subject = { id: issued.id, key: issued.key };
      subjects.push(subject);
      acknowledge(subject, writes[writes.push({ ...write, subject: subject.id }) - 1]!, issued);
      await revoke(subject, (admin) => admin.keys.revoke(issued.id));
    }

    // A write of unknown outcome would excuse later answers, so its user is replaced by a new one.
    async function useUser(id: string) {
      if (!(await attempt((admin) => admin.users.put('acme', id)))) return;
      const subject = { id };
      subjects.push(subject);
      while (!isStopped) {
        const granted = await send<Written & { item?: { id: string } }>(subject, true, (admin) =>
          kind === 'membership'
            ? admin.groups.addMember('acme/readers', id)
            : admin.assignments.create('acme', { user: id, ...VIEWER }),
        );
        if (!granted) return;
        const wasClean = await revoke(subject, (admin) =>
          granted.item
            ? admin.assignments.delete('acme', granted.item.id)
            : admin.groups.removeMember('acme/readers', id),
        );
        if (!wasClean) return;
      }
    }

    for (let count = 0; !isStopped; count++) {
      await (kind === 'key' ? useKey() : useUser(`user-${lane}-${count}`));
    }
  }

  const running = Promise.all(
    Array.from({ length: LANES }, (_, lane) => runLane(lane, KINDS[lane % KINDS.length]!)),
  );
  return { writes, subjects, running, stop: () => void (isStopped = true) };
}
