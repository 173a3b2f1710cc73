import type { LucideIcon } from 'lucide-react';
import type { ReactElement, ReactNode } from 'react';
import type { Fetched } from '../../api/use-fetched';
import { LoadFailure } from '../../ui/page/LoadFailure';
import { useTitle } from '../../ui/page/router';
import { formatAge, formatMoment, IconTile, Loading, type Tone } from '../../ui';
import styles from './listing.module.css';

interface ViewHeaderProps {
  readonly title: string;
  readonly description: string;
  /** Its controls. */
  readonly children?: ReactNode;
}

export function ViewHeader({ title, description, children }: ViewHeaderProps): ReactElement {
  useTitle(title);
  return (
    <div className={styles.header}>
      <div>
        <h1>{title}</h1>
        <p>{description}</p>
      </div>
      {children}
    </div>
  );
}

interface ListingProps<Data> {
  /** What is listed, such as "Pipelines". */
  readonly label: string;
  readonly fetched: Fetched<Data>;
  readonly empty: ReactNode;
  rows(data: Data): ReactElement[];
}

/** A card of rows, or what stands in for them: loading, a failure, or nothing to list. */
export function Listing<Data>({ label, fetched, empty, rows }: ListingProps<Data>): ReactElement {
  const { data, error, reload } = fetched;
  const content = (): ReactNode => {
    if (error) return <LoadFailure title={`${label} could not be loaded`} error={error} onRetry={reload} />;
    if (data === undefined) return <Loading label="Loading" />;
    const items = rows(data);
    return items.length > 0 ? <ul aria-label={label}>{items}</ul> : empty;
  };
  return <div className={styles.card}>{content()}</div>;
}

interface RowProps {
  readonly icon: LucideIcon;
  readonly tone?: Tone;
  /** A link here makes the whole row clickable. */
  readonly title: ReactNode;
  readonly description?: string;
  readonly size: string;
  readonly time: { readonly verb: string; readonly at: string };
  /** Its controls. */
  readonly children: ReactNode;
}

export function Row({ icon, tone, title, description, size, time, children }: RowProps): ReactElement {
  return (
    <li className={styles.row}>
      <IconTile icon={icon} tone={tone} />
      <div className={styles.name}>
        <div>{title}</div>
        {description && <p className="truncate">{description}</p>}
      </div>
      <span className={styles.size}>{size}</span>
      <time className={styles.time} dateTime={time.at} title={formatMoment(time.at)}>
        {time.verb} {formatAge(time.at)}
      </time>
      <div className={styles.controls}>{children}</div>
    </li>
  );
}
