/** The words in Java's region ids that are not a capital and then small letters. */
const IRREGULAR_WORDS = new Map(
  `ACT ADT AST BajaNorte BajaSur CDT CET CHAT ComodRivadavia CST DeNoronha DumontDUrville EasterIsland EDT EET EST GB GMT
  HST IN LHI McMurdo MDT MET MST NSW NZ PDT PRC PST ROK SU SystemV UCT US UTC WET YDT YST au es of`
    .split(/\s+/)
    .map((word) => [word.toLowerCase(), word]),
);

/** The platform's data keeps these, and Java's does not. */
const NOT_IN_JAVA = ['Canada/East-Saskatchewan', 'Factory', 'US/Pacific-New'];

/** Java's ids of up to three letters are all capitals, so this is an abbreviation that only the platform takes. */
const SHORT_WORD = /^[A-Z][a-z]{1,2}$/;

function inJavaCase(word: string): string {
  return IRREGULAR_WORDS.get(word.toLowerCase()) ?? word[0].toUpperCase() + word.slice(1).toLowerCase();
}

function isKnownToPlatform(id: string): boolean {
  try {
    new Intl.DateTimeFormat('en-US', { timeZone: id });
    return true;
  } catch {
    return false;
  }
}

/** Whether Java has a region of this id. The platform ignores case, and Java does not. */
export function isRegionId(id: string): boolean {
  const isSpelledAsInJava = /^[A-Z][\w/+-]+$/.test(id) && id === id.replace(/[a-z]+/gi, inJavaCase);
  return isSpelledAsInJava && !SHORT_WORD.test(id) && !NOT_IN_JAVA.includes(id) && isKnownToPlatform(id);
}
