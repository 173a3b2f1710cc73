export { DELTA_SETTINGS } from '../job/session';
