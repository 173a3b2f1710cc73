import { z } from 'zod';
import type { Routes } from './route';

const serverInfoSchema = z.object({
  version: z.string(),
  workspace: z.string().describe("The workspace's folder on the server."),
  tokenRequired: z.boolean(),
  limits: z.object({ bodyBytes: z.int(), uploadBytes: z.int() }),
});

export const INFO_ROUTES = {
  getInfo: { method: 'get', path: '/api/info', summary: 'Describe the server', response: serverInfoSchema },
  getOpenApi: {
    method: 'get',
    path: '/api/openapi.json',
    summary: 'Read the OpenAPI document',
    response: z.record(z.string(), z.unknown()),
  },
} as const satisfies Routes;
