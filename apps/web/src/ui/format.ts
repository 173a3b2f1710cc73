const SIZE_UNITS = ['kB', 'MB', 'GB', 'TB'];

export function formatBytes(bytes: number): string {
  if (bytes < 1000) return `${bytes} B`;
  // What rounds up to 1,000 of a unit takes the next one.
  const power = Math.min(Math.floor(Math.log10(bytes / 0.99995) / 3), SIZE_UNITS.length);
  return `${(bytes / 1000 ** power).toLocaleString('en-US', { maximumFractionDigits: 1 })} ${SIZE_UNITS[power - 1]}`;
}

export function formatMoment(isoTime: string, { withSeconds = false } = {}): string {
  return new Date(isoTime).toLocaleString('en-US', {
    dateStyle: 'medium',
    timeStyle: withSeconds ? 'medium' : 'short',
  });
}

/** Such as "5 minutes ago". After a month, the date. */
export function formatAge(isoTime: string, now = Date.now()): string {
  const minutes = Math.floor((now - Date.parse(isoTime)) / 60_000);
  const [hours, days] = [Math.floor(minutes / 60), Math.floor(minutes / (60 * 24))];
  const relative = new Intl.RelativeTimeFormat('en-US');
  if (minutes < 1) return 'just now';
  if (hours < 1) return relative.format(-minutes, 'minute');
  if (days < 1) return relative.format(-hours, 'hour');
  if (days <= 30) return relative.format(-days, 'day');
  return new Date(isoTime).toLocaleDateString('en-US', { dateStyle: 'medium' });
}
