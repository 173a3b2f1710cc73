import { SECRET_ADVICE, holdsSecret } from '@gemline/gems';

/** Keeps a password out of the pipeline, whose every saved state may stay in the version history. */
export interface SecretGuard {
  /** Why the text cannot be saved. */
  refusal(text: string): string | undefined;
  /** Whether the text may turn out to hold a password once more is typed. */
  isUnsettled(text: string): boolean;
}

/** A port, or an IPv6 address: the other things with a colon after `//`. */
const HOST_WITH_COLON = /\/\/(?:\[|[^/]*:(?:\d|\$\{))/;

/** In `//user:password`, only the `@` that has yet to be typed gives the password away, and no other character would. */
const awaitsAt = (text: string): boolean => holdsSecret('url', `${text}@`) && !holdsSecret('url', `${text}x`);

export const LOCATION_GUARD: SecretGuard = {
  refusal: (text) =>
    holdsSecret('url', text) || (awaitsAt(text) && !HOST_WITH_COLON.test(text)) ? SECRET_ADVICE : undefined,
  // Typed into the middle of a URL, a password looks like a host until its `@` comes.
  isUnsettled: (text) => text.includes(':'),
};

/** For the name of a variable, where the password itself is easily typed instead. */
export const VARIABLE_GUARD: SecretGuard = {
  refusal: (text) =>
    /^(?:[a-z_]\w*)?$/i.test(text)
      ? undefined
      : "A variable's name has only letters, digits and underscores, and no digit first.",
  isUnsettled: () => true,
};
