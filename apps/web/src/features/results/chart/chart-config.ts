import { DATE, formatValue, TIMESTAMP } from '@gemline/expr';
import type { ChartConfiguration, ScaleOptions, TooltipItem } from 'chart.js';
import {
  DAY,
  type ChartAxis,
  type ChartData,
  type ChartPoint,
  type ChartSeries,
} from '../../../workers/protocol/chart';
import { timeTicks } from './time-ticks';

const MOST_DOTS = 40;

type LineChartConfig = ChartConfiguration<'line', ChartPoint[]>;

export function seriesName({ keys }: ChartSeries): string {
  return keys.map(({ value }) => (value === '' ? "''" : (value ?? 'null'))).join(', ') || 'All rows';
}

function tickLabel({ kind, timeZone }: ChartAxis, x: number): string {
  if (kind === 'date') return formatValue(Math.round(x / DAY), DATE, timeZone) ?? '';
  if (kind !== 'timestamp') return x.toLocaleString('en-US', { maximumSignificantDigits: 15 });
  return formatValue(BigInt(Math.round(x)) * 1000n, TIMESTAMP, timeZone)?.replace(/( 00:00)?:00$/, '') ?? '';
}

/** `color` turns the name of a design token into a colour: a canvas knows nothing of CSS variables. */
export function chartConfig(
  { axis, series }: ChartData,
  color: (token: string) => string,
  fontFamily: string,
): LineChartConfig {
  const text = { color: color('--text-muted'), font: { family: fontFamily, size: 11 } };
  const scale = {
    type: 'linear',
    grid: { color: color('--border') },
    border: { display: false },
  } satisfies ScaleOptions;
  const timeKind = axis.kind === 'date' || axis.kind === 'timestamp' ? axis.kind : undefined;
  const isWhole = series.every(({ points }) => points.every(({ x }) => Number.isInteger(x)));
  const pointOf = ({ raw }: TooltipItem<'line'>): ChartPoint => raw as ChartPoint;
  const datasets = series.map((line, index) => ({
    label: seriesName(line),
    data: [...line.points],
    borderColor: color(`--series-${index + 1}`),
    backgroundColor: color(`--series-${index + 1}`),
    borderWidth: 1.75,
    borderJoinStyle: 'round' as const,
    pointRadius: line.points.length > MOST_DOTS ? 0 : 2,
    clip: false as const,
  }));
  return {
    type: 'line',
    data: { datasets },
    options: {
      animation: false,
      maintainAspectRatio: false,
      locale: 'en-US',
      layout: { padding: { top: 6, right: 6 } },
      interaction: { mode: 'nearest', intersect: false },
      scales: {
        x: {
          ...scale,
          // Bounded by its data, an axis of numbers counts from the first of them: 1, 10,001, 20,001.
          bounds: timeKind ? 'data' : 'ticks',
          reverse: axis.descending,
          afterBuildTicks: (built) => {
            if (!timeKind) return;
            const ticks = timeTicks(built.min, built.max, timeKind, axis.timeZone).map((value) => ({ value }));
            built.ticks = axis.descending ? ticks.reverse() : ticks;
          },
          grid: { ...scale.grid, drawOnChartArea: false },
          title: { ...text, display: true, text: axis.title, padding: 0 },
          ticks: {
            ...text,
            maxRotation: 0,
            autoSkipPadding: 16,
            precision: isWhole ? 0 : undefined,
            callback: (x) => tickLabel(axis, Number(x)),
          },
        },
        y: { ...scale, ticks: { ...text, maxTicksLimit: 7 } },
      },
      plugins: {
        tooltip: {
          titleFont: { family: fontFamily },
          bodyFont: { family: fontFamily },
          boxPadding: 4,
          callbacks: {
            title: ([item]) => pointOf(item).xText,
            label: (item) => `${item.dataset.label}: ${pointOf(item).yText}`,
          },
        },
      },
    },
  };
}
