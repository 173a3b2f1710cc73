const SECRET_NAME = /password|passwd|pwd$|secret|token$|(?:access|account|api|private)[._-]?key/i;
const FROM_ENVIRONMENT = /\$\{env:\w+\}/g;
const SECRET_IN_URL = /[?&;](?:\w*password|pwd|\w*secret|\w*token|sig)=[^&;]|\/\/[^/:;]*:[^/@;]+@/i;

/** Each driver has its own separators. Only a name's end counts, since `passwordCharacterEncoding` is no secret. */
const JDBC_PROPERTY = /(?:password\d?|passwd|pwd|secret|token|secret_?(?:access_?)?key|api_?key)\s*=\s*[^&;,)\s]/i;
const ORACLE_LOGIN = /:(?:thin|oci8?):[^/@:]+\/[^@]+@/i;

/** Whether a value spells out a secret, where it should name an environment variable. */
export function holdsSecret(name: string, value: string): boolean {
  const written = value.replace(FROM_ENVIRONMENT, '');
  if (SECRET_NAME.test(name)) return written !== '';
  return (
    SECRET_IN_URL.test(written) ||
    ORACLE_LOGIN.test(written) ||
    (/^\s*jdbc:/i.test(written) && JDBC_PROPERTY.test(written))
  );
}

export const SECRET_ADVICE =
  'A secret must not be saved in a pipeline or written into code. Put it in an environment variable, and write ${env:NAME} in its place.';
