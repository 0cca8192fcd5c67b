/** The other end of `startProcess`. A call that fails ends the process, and so does the end of its parent. */
export function offer(start: (setup: any) => Promise<Record<string, (...args: any[]) => unknown>>): void {
  let calls: Awaited<ReturnType<typeof start>>;
  const answer = async ({ setup, call, args }: any) =>
    call ? calls[call]!(...args) : Object.keys((calls = await start(setup)));
  process.on('message', (message) => void answer(message).then((result) => process.send!({ result })));
  process.on('disconnect', () => process.exit());
}
