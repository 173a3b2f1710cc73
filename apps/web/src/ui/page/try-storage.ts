/** A browser throws when its storage is full, and on the mere mention of it when the user has blocked site data. */
export function tryStorage<Result>(access: () => Result): Result | undefined {
  try {
    return access();
  } catch {
    return undefined;
  }
}
