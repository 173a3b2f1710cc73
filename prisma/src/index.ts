export type { Prisma, Pipeline as PipelineRow, Run as RunRow, Version as VersionRow } from '../generated/client';
export * from './client';
export * from './migrate';
export * from './sqlite-file';
