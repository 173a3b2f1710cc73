/** Spark Connect's address is `sc://host:port/;name=value;name=value`. */
const SETTING = /;([^;=]+)=([^;]*)/g;

/** The client splits a setting at every `=`, and refuses one that has two. A token in Base64 often ends in them. */
export function encodeRemote(remote: string): string {
  return remote.replace(SETTING, (_, name: string, value: string) => `;${name}=${value.replaceAll('=', '%3D')}`);
}

/** These settings are no secret. Any other is a token, or is sent as a header that may be one. */
const PLAIN_SETTINGS = /^(?:use_ssl|user_id|user_agent|session_id|grpc_\w+)$/;

function decoded(value: string): string {
  try {
    return decodeURIComponent(value);
  } catch {
    return value;
  }
}

/** The address's secrets, as they were given and as the client sees them. */
export function remoteSecrets(remote: string): string[] {
  return [remote, encodeRemote(remote)]
    .flatMap((address) => [...address.matchAll(SETTING)])
    .filter(([, name]) => !PLAIN_SETTINGS.test(name))
    .flatMap(([, , value]) => [value, decoded(value)]);
}
