import { z } from 'zod';
import { pipelineSummarySchema } from './pipelines';
import type { Routes } from './route';

const path = z.string().min(1).describe('Relative to the workspace, as a Source spells it.');
const pathQuery = z.object({ path });
const offset = z.coerce.number().pipe(z.int().nonnegative());

export const dataFileSchema = z.object({
  path,
  kind: z.enum(['file', 'folder']),
  size: z.int().describe('In bytes. For a folder, that of the files in it.'),
  version: z.string().describe('Changes whenever the content does.'),
  modifiedAt: z.iso.datetime(),
});
export type DataFile = z.infer<typeof dataFileSchema>;

const dataFileListSchema = z.object({
  files: z.array(dataFileSchema),
  truncated: z.boolean().describe('The workspace holds more files than are listed.'),
});
export type DataFileList = z.infer<typeof dataFileListSchema>;

export const FILE_ROUTES = {
  listFiles: {
    method: 'get',
    path: '/api/files',
    summary: 'List the data files at any depth. A folder of parts, as Spark writes it, is one entry',
    response: dataFileListSchema,
  },
  statFile: {
    method: 'get',
    path: '/api/files/stat',
    summary: 'Describe a file or folder. `file` is absent when nothing is there',
    query: pathQuery,
    response: z.object({ file: dataFileSchema.optional() }),
    errors: ['outside-workspace'],
  },
  listFolder: {
    method: 'get',
    path: '/api/files/names',
    summary: 'List the names directly inside a folder',
    query: pathQuery,
    response: z.array(z.string()),
    errors: ['not-found', 'outside-workspace'],
  },
  readFile: {
    method: 'get',
    path: '/api/files/content',
    summary: 'Read a file, or its bytes from `start` up to, and not including, `end`',
    query: z.object({ path, start: offset.optional(), end: offset.optional() }),
    response: 'bytes',
    errors: ['not-found', 'outside-workspace'],
  },
  uploadFile: {
    method: 'put',
    path: '/api/files/content',
    summary: 'Store the body as a file. It appears only once it is whole',
    query: z.object({
      path,
      ifExists: z
        .enum(['rename', 'replace', 'refuse'])
        .default('rename')
        .describe('`rename` keeps a file with the same bytes, and else takes a free name such as orders_2.csv.'),
    }),
    body: 'bytes',
    response: dataFileSchema,
    status: 201,
    errors: ['file-exists', 'outside-workspace'],
  },
  listFileUsers: {
    method: 'get',
    path: '/api/files/used-by',
    summary: 'List the pipelines that read a file, those in the trash too',
    query: pathQuery,
    response: z.array(pipelineSummarySchema),
    errors: ['outside-workspace'],
  },
  deleteFile: {
    method: 'delete',
    path: '/api/files',
    summary: 'Delete a file or folder. One that a pipeline reads needs `force=true`',
    query: z.object({ path, force: z.enum(['true', 'false']).optional() }),
    errors: ['not-found', 'file-in-use', 'outside-workspace'],
  },
} as const satisfies Routes;
