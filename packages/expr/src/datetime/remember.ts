const CAPACITY = 500;

/** Keeps the results for recent keys. Keys such as zones and patterns can come from data, so their number is capped. */
export function remember<Result>(compute: (key: string) => Result): (key: string) => Result {
  const results = new Map<string, Result>();
  return (key) => {
    const known = results.get(key);
    if (known !== undefined || results.has(key)) return known as Result;
    if (results.size >= CAPACITY) results.clear();
    const result = compute(key);
    results.set(key, result);
    return result;
  };
}
