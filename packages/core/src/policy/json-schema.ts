import { z } from 'zod';
import { policySchema } from './schemas';

/** The policy's shape for editors, in the draft that most of them read. It cannot check names. */
export function policyJsonSchema(): Record<string, unknown> {
  const schema = z.toJSONSchema(policySchema, { io: 'input', target: 'draft-7', reused: 'ref' });
  return { title: 'Scopegate policy', ...schema };
}
