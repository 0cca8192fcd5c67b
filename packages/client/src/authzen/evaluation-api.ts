import { ConfigurationError, UnavailableError } from '@scopegate/core';
import { steadyNow, type Answer } from '@scopegate/core/internal';
import type { Batch, BatchReply } from '../cache/fetcher';
import type { Reply, Transport } from '../transport/transport';
import { failureOf, isRejection, readBatch, readSingle } from './read-decision';

const NO_SUCH_ENDPOINT = [404, 405, 501];
const RETRY_BATCHES_MS = 60_000;
const MOST_AT_ONCE = 16;

/** The two evaluation endpoints of an AuthZEN service. The one for batches is optional. */
export class EvaluationApi {
  #noBatchesUntil = -Infinity;

  constructor(private readonly transport: Transport) {}

  async evaluate(batch: Batch): Promise<BatchReply> {
    const sentAt = steadyNow();
    const mayBatch = batch.requests.length > 1 && sentAt >= this.#noBatchesUntil;
    const answers = (mayBatch ? await this.#together(batch) : undefined) ?? (await this.#singly(batch));
    return { answers, sentAt, provenAt: sentAt };
  }

  /** Nothing when the requests must go singly. */
  async #together({ requests, deadline }: Batch): Promise<Answer[] | undefined> {
    const reply = await this.#post('evaluations', `{"evaluations":[${requests.join()}]}`, deadline);
    if (NO_SUCH_ENDPOINT.includes(reply.status)) {
      this.#noBatchesUntil = steadyNow() + RETRY_BATCHES_MS;
      return undefined;
    }
    // Some services refuse a whole batch for its size, or for one caller's item, which must not fail the others.
    return isRejection(reply.status) ? undefined : readBatch(reply);
  }

  async #singly({ requests, deadline }: Batch): Promise<Answer[]> {
    const answers: Answer[] = [];
    const waiting = requests.entries();
    const work = async (): Promise<void> => {
      for (const [index, request] of waiting) answers[index] = await this.#one(request, deadline);
    };
    await Promise.all(Array.from({ length: Math.min(MOST_AT_ONCE, requests.length) }, work));
    return answers;
  }

  async #one(request: string, deadline: number): Promise<Answer> {
    try {
      return readSingle(await this.#post('evaluation', request, deadline));
    } catch (error) {
      if (error instanceof ConfigurationError || error instanceof UnavailableError) return failureOf(error);
      throw error;
    }
  }

  #post(endpoint: string, body: string, deadline: number): Promise<Reply> {
    return this.transport.send({ method: 'POST', path: `/access/v1/${endpoint}`, body, deadline });
  }
}
