export { storedValueOf } from '../kinds/source/stored-values';
