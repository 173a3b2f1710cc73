/** Where a secret stands in a text. */
export interface SecretSpan {
  readonly start: number;
  readonly end: number;
}

const FROM_ENVIRONMENT = /\$\{env:\w+\}/g;
/** Takes the place of each character of `${env:NAME}`, so that its colon means nothing and positions stay. */
const MASK = '\uE000';
const NOTHING_WRITTEN = /^[\s\uE000]*$/;

const SECRET_WORD =
  /(?:password|passwd|passphrase|passcode|secret)\d*\b|(?:access|account|api|private|secret|encryption|subscription) ?key\b/;
/** These are also everyday words, so they count only at the end of a name. */
const SECRET_LAST_WORD = /(?:pwd|token|\b(?:db|pg|key|store|ssl|user)?pass|\bpw|\bauthorization|auth user info)\d*$/;
const EVERYDAY_NAME = /\b(?:first|second|last|single|multi|one|two|by|boarding|page|null|start|end) (?:pass|token)$/;
/** A name such as `passwordCharacterEncoding` or `private_key_file` says something about a secret, and holds none. */
const ABOUT_A_SECRET =
  /(?:encoding|file|path|dir|folder|location|scope|name|provider|class|classname|plugin|type|format|url|uri|endpoint|arn|region|column|columns|field|table|length|policy|version|enabled|required|expired|expiry|timeout|days|date|count|retrieval|mode|method|algorithm|\b(?:col|id|at|env))$/;
const AZURE_SIGNATURE = /^fs\.azure\.sas\.(?!token\.provider)/i;
const SWITCH = /^(?:true|false)$/i;

function isSecretName(name: string): boolean {
  const words = name
    .replace(/([a-z])([A-Z])/g, '$1 $2')
    .replace(/[^a-z\d]+/gi, ' ')
    .trim()
    .toLowerCase();
  if (ABOUT_A_SECRET.test(words) || EVERYDAY_NAME.test(words)) return false;
  return SECRET_WORD.test(words) || SECRET_LAST_WORD.test(words) || AZURE_SIGNATURE.test(name);
}

const URL_USER = /\/\/[^/:;?[\s]{0,256}:/g;
const PORT = /^(?:\d{1,5}|\$\{\w+\}|\uE000+)[/;?,:]/;
const DATABASE_URL = /^\s*(?:jdbc|postgres(?:ql)?|mysql|mariadb|mongodb|redis|sqlserver)\b/i;
const URL_PROPERTY = /[?;&][\w.-]+=/;
const WINDOWS_DRIVE = /^\/\/[a-z]:[/\\]/i;
/** Nothing longer is taken for one password, which keeps the search linear. */
const LONGEST_LOGIN = 2_000;

/** In `//user:password@host`, where people leave `/`, `;`, `?` and `@` in the password unescaped. */
function urlPasswords(text: string, isSql: boolean): SecretSpan[] {
  const isDatabase = DATABASE_URL.test(text);
  return [...text.matchAll(URL_USER)].flatMap(({ 0: user, index }) => {
    const start = index + user.length;
    const [rest] = text.slice(start, start + LONGEST_LOGIN).split(isSql ? /[\s']/ : '\n', 1);
    const firstAt = rest.indexOf('@');
    if (firstAt < 0 || WINDOWS_DRIVE.test(user + rest)) return [];
    // After a port, the @ belongs to a file's name or to a property. A database's name has none.
    if (PORT.test(rest) && (!isDatabase || rest.slice(0, firstAt).includes('='))) return [];
    const [host] = rest.slice(firstAt).split(isDatabase || index === 0 ? URL_PROPERTY : /[/\s]/, 1);
    return [{ start, end: start + firstAt + host.lastIndexOf('@') }];
  });
}

const PROPERTY_NAME = /(?<![\w.@-])([\w.-]{2,200})["']?[ \t]*(=>?|:(?!\/\/))[ \t]*/g;
const URL_SIGNATURE = /^(?:sig|(?:x-(?:amz|goog)-)?signature|SharedAccessSignature)$/i;
const QUOTED_VALUE = /^(?:"(?:[^"\\]|\\.)*"|'(?:[^'\\]|\\.|'')*'|\{(?:[^}]|\}\})*\})/;
const NEXT_PROPERTY = /[\r\n]|[\s,;&]+[\w.-]+(?: \w+)?["']?\s*[=:]|[\s;&]*$/;
const LIBPQ_KEYWORD = /\b(?:host|hostaddr|dbname)=\w/i;

/** A value ends where the next property begins, so that a separator inside a password leaves none of it behind. */
function propertyValue(text: string, start: number, closer: string | undefined): SecretSpan {
  const rest = text.slice(start, start + LONGEST_LOGIN);
  const [quoted] = QUOTED_VALUE.exec(rest) ?? [];
  if (quoted) return { start: start + 1, end: start + quoted.length - 1 };
  const value = rest.slice(0, rest.search(NEXT_PROPERTY));
  const closed = closer !== undefined && value.includes(closer) ? value.indexOf(closer) : value.length;
  // What follows a variable and a separator is no part of the password.
  const [variable] = /^\uE000+(?=[\s,;&)}])/.exec(value) ?? [];
  return { start, end: start + (variable?.length ?? closed) };
}

/** As URLs, libpq, ODBC, properties, YAML and JSON spell them. */
function secretProperties(text: string, isSql: boolean): SecretSpan[] {
  // A query compares columns of any name. Only a connection string in it, as dblink takes, holds a password.
  if (isSql && !LIBPQ_KEYWORD.test(text) && !text.includes('://')) return [];
  const isJdbc = /^\s*jdbc:/i.test(text);
  const closer = isSql ? "'" : text.includes('(') ? ')' : /^\s*\{/.test(text) ? '}' : undefined;
  return [...text.matchAll(PROPERTY_NAME)].flatMap(({ 0: whole, 1: name, 2: sign, index }) => {
    const before = text.charAt(index - 1);
    if (!isSecretName(name) && !(/[?&;]/.test(before) && URL_SIGNATURE.test(name))) return [];
    // These are a partition's folder, as in `data/token=abc`, a host before its port, or a part of an ARN.
    if (/[/\\]/.test(before) && !(isJdbc && sign === '=')) return [];
    if (before === ':' && sign === ':') return [];
    if (index === 0 && /^(?:token|pass)=[^\s;&]*\/[^\s;&]*\.\w+$/.test(text)) return [];
    const start = index + whole.length;
    if (isSql && (/\s/.test(whole) || text[start] === "'")) return [];
    return [propertyValue(text, start, closer)];
  });
}

/** In each, the first group is the secret. */
const SECRET_SHAPES = [
  /:(?:thin|oci8?):[^/@:]{1,256}\/("[^"]+"|[^@]{1,256})@/dgi,
  /\bBearer +([\w.~+/=-]{16,})/dg,
  /(-----BEGIN [A-Z ]*PRIVATE KEY-----[^]*?(?:-----END [A-Z ]*-----|$))/dg,
  /\b(gh[pousr]_[A-Za-z\d]{30,}|github_pat_\w{30,}|glpat-[\w-]{20,}|xox[abps]-[\w-]{20,}|dapi[\da-f]{32})/dg,
  /(?<![\w-])(eyJ[\w-]{10,}\.eyJ[\w-]{10,}\.[\w-]{10,})/dg,
];

function shapedSecrets(text: string): SecretSpan[] {
  const found = SECRET_SHAPES.flatMap((shape) => [...text.matchAll(shape)]);
  return found.flatMap(({ indices }) => (indices?.[1] ? [{ start: indices[1][0], end: indices[1][1] }] : []));
}

const SQL_OPTION = /^(?:query|dbtable|prepareQuery|sessionInitStatement|replaceWhere|createTable\w+|customSchema)$/i;
const SQL_TEXT = /^[\s(]*(?:select|with)\s/i;
const AUTHORIZATION_SCHEME = /^(?:Bearer|Basic|Token) +/i;

/** The secrets that a setting's value spells out, in order and without overlaps. */
export function findSecrets(name: string, value: string): SecretSpan[] {
  const text = value.replace(FROM_ENVIRONMENT, (variable) => MASK.repeat(variable.length));
  const isSql = SQL_TEXT.test(text) || (SQL_OPTION.test(name) && !DATABASE_URL.test(text));
  const candidates = isSecretName(name)
    ? [{ start: 0, end: text.length }]
    : [...urlPasswords(text, isSql), ...secretProperties(text, isSql), ...shapedSecrets(text)];
  const spans: SecretSpan[] = [];
  for (const { start, end } of candidates.sort((left, right) => left.start - right.start)) {
    const written = text.slice(start, end).replace(AUTHORIZATION_SCHEME, '');
    if (NOTHING_WRITTEN.test(written) || SWITCH.test(written)) continue;
    const last = spans.at(-1);
    if (last && start < last.end) spans[spans.length - 1] = { start: last.start, end: Math.max(last.end, end) };
    else spans.push({ start, end });
  }
  return spans;
}

/** A line such as `password: x` or `password x` has no equals sign, so all of it becomes an option's name. */
export function findSecretsInName(name: string): SecretSpan[] {
  const [start, word] = /^([\w.-]+)\s+(?=[^\s:])/.exec(name) ?? [];
  if (start && isSecretName(word) && !/ key$/i.test(name)) {
    return findSecrets(word, name.slice(start.length)).map(() => ({ start: start.length, end: name.length }));
  }
  return findSecrets('', name);
}

/** Whether a value spells out a secret, where it should name an environment variable. */
export function holdsSecret(name: string, value: string): boolean {
  return findSecrets(name, value).length > 0 || findSecretsInName(name).length > 0;
}

export const SECRET_ADVICE =
  'A secret must not be saved in a pipeline or written into code. Put it in an environment variable, and write ${env:NAME} in its place.';

export const PARAMETER_SECRET_ADVICE =
  "A secret must not be a parameter's default. Put it in an environment variable, and write ${env:NAME} in the Source or Target.";

/** A number or a date is no password, whatever the parameter is called. */
export function findSecretsInDefault(parameter: { name: string; type: string; default: unknown }): SecretSpan[] {
  return /^\s*string\s*$/i.test(parameter.type) ? findSecrets(parameter.name, String(parameter.default)) : [];
}
