// Only Gemline's other packages use this one. It is not offered to other programs.
export type { Catalog } from './bind/environment';
export type { GemDraft } from './emit/draft';
export { importScript, mentionedNames } from './script/import-script';
export type { FoundTable, ImportSettings } from './script/script-catalog';
export { onlyQuery, translateQuery, type Translation } from './script/translate-query';
export { SQL_CODES, SQL_LIMITS, Untranslatable } from './syntax/problems';
export { commentsOf, withNamedMarkers, type StatementText } from './syntax/split-script';
