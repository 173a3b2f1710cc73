const MINUTE = 60_000;
const HOUR = 60 * MINUTE;
const DAY = 24 * HOUR;

/** The newest versions all stay, and so do the newest landmarks. */
const RECENT_VERSIONS = 20;
const RECENT_LANDMARKS = 50;

/** Up to each age, the last version of every period stays. */
const PERIODS = [
  { upToAge: HOUR, period: MINUTE },
  { upToAge: DAY, period: 15 * MINUTE },
  { upToAge: 7 * DAY, period: HOUR },
  { upToAge: 90 * DAY, period: DAY },
];
const OLDEST_PERIOD = 7 * DAY;

export interface SavedVersion {
  readonly revision: number;
  readonly savedAt: Date;
  readonly landmark: boolean;
}

function periodOf({ savedAt }: SavedVersion, now: Date): string {
  const age = now.getTime() - savedAt.getTime();
  const period = PERIODS.find(({ upToAge }) => age < upToAge)?.period ?? OLDEST_PERIOD;
  return `${period}:${Math.floor(savedAt.getTime() / period)}`;
}

/** Autosave makes a version every second or so. Of those, given newest first, these revisions are not worth keeping. */
export function revisionsToDrop(versions: readonly SavedVersion[], now: Date): number[] {
  const kept = new Set([
    ...versions.slice(0, RECENT_VERSIONS),
    ...versions.filter(({ landmark }) => landmark).slice(0, RECENT_LANDMARKS),
    ...new Map(versions.toReversed().map((version) => [periodOf(version, now), version])).values(),
    versions.at(-1),
  ]);
  return versions.filter((version) => !kept.has(version)).map(({ revision }) => revision);
}
