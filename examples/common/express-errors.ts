import type { ErrorRequestHandler } from 'express';

/** Answers a caller's mistake with its message, as Koa does by itself, and not with a stack trace. */
export const answerMistakes: ErrorRequestHandler = (
  error: Error & { status: number; expose?: boolean },
  _req,
  res,
  next,
) => {
  if (error.expose) res.status(error.status).type('text').send(error.message);
  else next(error);
};
