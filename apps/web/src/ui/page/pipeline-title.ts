export const UNTITLED = 'Untitled pipeline';

/** A pipeline's name may be blank, and a list or a sentence needs something to show. */
export function pipelineTitle({ name }: { readonly name: string }): string {
  return name.trim() || UNTITLED;
}
