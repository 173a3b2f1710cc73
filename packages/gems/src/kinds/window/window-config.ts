import { z } from 'zod';
import { frameConfig, list, orderKeyConfig, text } from '../../file/config-parts';
import { openObject } from '../../file/open-object';

const windowUseConfig = openObject({ target: text, expression: text, frame: frameConfig.optional() });
export type WindowUse = z.infer<typeof windowUseConfig>;

export const windowConfig = openObject({
  partitionBy: list(z.string()),
  orderBy: list(orderKeyConfig),
  frame: frameConfig.optional(),
  windowUse: list(windowUseConfig),
});
export type WindowConfig = z.infer<typeof windowConfig>;
