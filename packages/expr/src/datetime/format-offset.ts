export function padDigits(value: number | bigint, width = 2): string {
  return String(value).padStart(width, '0');
}

/** Writes `+05:30`. Parts after `always` appear only when they are not zero. */
export function formatOffset(
  offset: number,
  separator: string,
  always: 'hours' | 'minutes',
  allowsSeconds: boolean,
): string {
  const size = Math.abs(offset);
  const hours = Math.floor(size / 3600);
  const minutes = Math.floor(size / 60) % 60;
  const seconds = allowsSeconds ? size % 60 : 0;
  const parts = [hours];
  if (always === 'minutes' || minutes > 0 || seconds > 0) parts.push(minutes);
  if (seconds > 0) parts.push(seconds);
  return (offset < 0 ? '-' : '+') + parts.map((part) => padDigits(part)).join(separator);
}
