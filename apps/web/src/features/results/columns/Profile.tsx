import { counted } from '@gemline/gems';
import type { ColumnProfile, HistogramBin } from '@gemline/runtime';
import type { ReactElement } from 'react';
import styles from './Profile.module.css';

const VALUES_SHOWN = 8;

function share(count: number, whole: number): string {
  return (count / (whole || 1)).toLocaleString('en-US', { style: 'percent', maximumFractionDigits: 1 });
}

function barSize({ count }: HistogramBin, bins: readonly HistogramBin[]): string {
  return count === 0 ? '0' : `max(2px, ${(100 * count) / Math.max(...bins.map((bin) => bin.count))}%)`;
}

function Ranges({ bins }: { readonly bins: readonly HistogramBin[] }): ReactElement {
  return (
    <ul aria-label="Histogram" className={styles.ranges}>
      {bins.map((bin, index) => {
        const text = `${bin.label}: ${counted(bin.count, 'row')}`;
        return (
          <li key={index} title={text}>
            <span className="visually-hidden">{text}</span>
            <span className={styles.bar} style={{ height: barSize(bin, bins) }} />
          </li>
        );
      })}
    </ul>
  );
}

function FrequentValues({ bins }: { readonly bins: readonly HistogramBin[] }): ReactElement {
  return (
    <ul aria-label="Most frequent values" className={styles.values}>
      {bins.slice(0, VALUES_SHOWN).map((bin, index) => (
        <li key={index}>
          <span className="truncate" title={bin.label}>
            {bin.label || "''"}
          </span>
          <span className={styles.bar} style={{ width: barSize(bin, bins) }} />
          <span>{bin.count.toLocaleString('en-US')}</span>
        </li>
      ))}
    </ul>
  );
}

export function Profile({ profile }: { readonly profile: ColumnProfile }): ReactElement {
  const { rowCount, nullCount, distinctCount, range, histogram } = profile;
  const facts = {
    Nulls: `${nullCount.toLocaleString('en-US')} (${share(nullCount, rowCount)})`,
    Distinct: distinctCount.toLocaleString('en-US'),
    ...(range && { Minimum: range.min, Maximum: range.max }),
  };
  return (
    <>
      {histogram.bins.length > 0 &&
        (histogram.kind === 'ranges' ? <Ranges bins={histogram.bins} /> : <FrequentValues bins={histogram.bins} />)}
      <dl className={styles.facts}>
        {Object.entries(facts).map(([name, value]) => (
          <div key={name}>
            <dt>{name}</dt>
            <dd className="truncate" title={value}>
              {value}
            </dd>
          </div>
        ))}
      </dl>
    </>
  );
}
