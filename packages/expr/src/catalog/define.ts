import type { FunctionCategory, FunctionDefinition, Typing } from './function-definition';

type Details = Partial<Pick<FunctionDefinition, 'aliases' | 'kind' | 'nullTreatment' | 'since'>>;

/** `usage` gives the name and the parameters, as in `round(value, scale?)`. */
export type Define = (usage: string, typing: Typing, help: string, details?: Details) => FunctionDefinition;

export function definer(category: FunctionCategory, kind: FunctionDefinition['kind'] = 'scalar'): Define {
  return (usage, typing, help, details) => {
    const [name, ...parameters] = usage.split(/[(), ]+/).filter(Boolean);
    return { name, parameters, category, kind, typing, help, ...details };
  };
}
