import type { z } from 'zod';
import { frameConfig, list, newColumnField, openObject, orderKeyConfig, sqlField, sqlText } from '../../../model';

const windowUseConfig = openObject({ target: newColumnField, expression: sqlField, frame: frameConfig.optional() });
export type WindowUse = z.infer<typeof windowUseConfig>;

export const windowConfig = openObject({
  partitionBy: list(sqlText),
  orderBy: list(orderKeyConfig),
  frame: frameConfig.optional(),
  windowUse: list(windowUseConfig),
});
export type WindowConfig = z.infer<typeof windowConfig>;
