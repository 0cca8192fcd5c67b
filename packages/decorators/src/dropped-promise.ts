import { setImmediate as nextTurn } from 'node:timers/promises';

// A subclass, since `await` does not call the `then` of a plain promise.
class WatchedPromise extends Promise<unknown> {
  static override readonly [Symbol.species] = Promise;
  isHeeded = false;

  override then<Kept = unknown, Caught = never>(
    onValue?: ((value: unknown) => Kept | PromiseLike<Kept>) | null,
    onError?: ((error: unknown) => Caught | PromiseLike<Caught>) | null,
  ): Promise<Kept | Caught> {
    this.isHeeded = true;
    return super.then(onValue, onError);
  }

  async ifDropped(rescue: (error: unknown) => void): Promise<void> {
    await super.then(undefined, async (error: unknown) => {
      await nextTurn();
      if (!this.isHeeded) rescue(error);
    });
  }
}

/** Settles as `outcome` does. A rejection that nobody awaits goes to `rescue`, and does not end the process. */
export function rescueIfDropped(
  outcome: Promise<unknown>,
  rescue: (error: unknown) => void,
): Promise<unknown> {
  const watched = new WatchedPromise((resolve) => resolve(outcome));
  void watched.ifDropped(rescue);
  return watched;
}
