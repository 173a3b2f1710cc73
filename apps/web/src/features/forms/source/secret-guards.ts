import { SECRET_ADVICE, holdsSecret, type Parameter } from '@gemline/gems';
import { PARAMETER_SECRET_ADVICE, findSecretsInDefault } from '@gemline/gems/internal';

/** Keeps a password out of the pipeline, whose every saved state may stay in the version history. */
export interface SecretGuard {
  /** Why the text cannot be saved. */
  refusal(text: string): string | undefined;
  /** Whether the text may turn out to hold a password once more is typed. */
  isUnsettled(text: string): boolean;
}

/** A port, or an IPv6 address: the other things with a colon after `//`. */
const HOST_WITH_COLON = /\/\/(?:\[|[^/]*:(?:\d|\$\{))/;

/** A colon after `//` that is not yet known to come before a port, or a JDBC URL, as drivers have logins of their own. */
const UNFINISHED_LOGIN = /\/\/[^/:;?]*:(?!\d+[/;?,@])|^\s*jdbc:/i;

/** In `//user:password`, only the `@` that has yet to be typed gives the password away, and no other character would. */
const awaitsAt = (text: string): boolean => holdsSecret('url', `${text}@`) && !holdsSecret('url', `${text}x`);

export const LOCATION_GUARD: SecretGuard = {
  refusal: (text) =>
    holdsSecret('url', text) || (awaitsAt(text) && !HOST_WITH_COLON.test(text)) ? SECRET_ADVICE : undefined,
  // Typed into the middle of a URL, a password looks like a host until its `@` comes.
  isUnsettled: (text) => UNFINISHED_LOGIN.test(text.replace(/\$\{(?:env:)?\w+\}/g, '0')),
};

/** For a parameter's name or default. `withText` gives the parameter as it would be with the typed text. */
export function parameterGuard(withText: (text: string) => Parameter): SecretGuard {
  return {
    refusal: (text) => (findSecretsInDefault(withText(text)).length > 0 ? PARAMETER_SECRET_ADVICE : undefined),
    isUnsettled: LOCATION_GUARD.isUnsettled,
  };
}

/** For the name of a variable, where the password itself is easily typed instead. */
export const VARIABLE_GUARD: SecretGuard = {
  refusal: (text) =>
    /^(?:[a-z_]\w*)?$/i.test(text)
      ? undefined
      : "A variable's name has only letters, digits and underscores, and no digit first.",
  isUnsettled: () => true,
};
