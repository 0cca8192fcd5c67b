import { z } from 'zod';

/** How the server refuses a request (RFC 9457). */
export const problemSchema = z.object({
  title: z.string(),
  status: z.int(),
  code: z.string().describe('Stable between releases.'),
  detail: z.string(),
  permissions: z.array(z.string()).optional(),
  missing: z.array(z.object({ permission: z.string(), scope: z.string() })).optional(),
  faults: z
    .array(z.object({ message: z.string(), path: z.array(z.union([z.string(), z.int()])) }))
    .optional(),
});

/** A refusal without its HTTP wording. */
export type Problem = Omit<z.infer<typeof problemSchema>, 'title'>;
