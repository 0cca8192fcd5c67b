/** The caller's mistake. `expose` tells an error handler that the message is meant for them. */
export class RequestError extends Error {
  readonly expose = true;

  constructor(
    readonly status: 400 | 404,
    message: string,
  ) {
    super(message);
  }
}
