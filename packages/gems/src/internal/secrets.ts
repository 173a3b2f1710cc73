export { removeSecrets } from '../file/remove-secrets';
export { PARAMETER_SECRET_ADVICE, findSecretsInDefault } from '../kinds/source/secrets';
