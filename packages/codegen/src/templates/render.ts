import { TEMPLATES } from '../generated/templates.js';

/** Fills one of `templates/`, named without its extension. Values go in as they are: escape them first. */
export function render(name: string, values: object): string {
  return TEMPLATES[name](values);
}
