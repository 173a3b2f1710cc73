import { z } from 'zod';
import { UserError } from '../user-error';
import { pipelineSummarySchema, storedPipelineSchema } from './pipelines';

export const ERROR_STATUS = {
  'bad-request': 400,
  'invalid-pipeline': 400,
  'sign-in-required': 401,
  'foreign-request': 403,
  'outside-workspace': 403,
  'not-permitted': 403,
  'not-found': 404,
  conflict: 409,
  'file-exists': 409,
  'file-in-use': 409,
  'confirmation-required': 409,
  'in-trash': 410,
  'too-large': 413,
  'too-many': 429,
  internal: 500,
  'database-damaged': 500,
  'database-locked': 503,
  'disk-full': 507,
} as const;
export type ErrorCode = keyof typeof ERROR_STATUS;

export const errorBodySchema = z.object({
  error: z.object({
    code: z.enum(Object.keys(ERROR_STATUS) as [ErrorCode]),
    message: z.string().describe('Names the cause, and can be shown as it is.'),
    current: storedPipelineSchema.optional().describe('With `conflict`: what is stored.'),
    usedBy: z.array(pipelineSummarySchema).optional().describe('With `file-in-use`: the pipelines that read the file.'),
    risks: z.array(z.string()).optional().describe('With `confirmation-required`: what the run would do.'),
  }),
});
export type ErrorBody = z.infer<typeof errorBodySchema>;

/** A refusal that the API reports under one of its codes. */
export class ApiError extends UserError {
  constructor(
    readonly code: ErrorCode,
    message: string,
    readonly details: Omit<ErrorBody['error'], 'code' | 'message'> = {},
  ) {
    super(message);
  }
}

export function diskFullError(): ApiError {
  return new ApiError('disk-full', "The server's disk is full, so this was not saved. Free some space and try again.");
}
