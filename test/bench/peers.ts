// The one place that loads the peers. They are typed loosely, since the linter runs where they are not installed.
import { createRequire } from 'node:module';

const require = createRequire(import.meta.url);

export function peerPath(name: string): string {
  try {
    return require.resolve(name);
  } catch {
    throw new Error(
      `${name} is not installed. Run "npm install --prefix test/bench". Cerbos is there for Linux on x64 only.`,
    );
  }
}

export const loadPeer = (name: string): any => require(peerPath(name));
