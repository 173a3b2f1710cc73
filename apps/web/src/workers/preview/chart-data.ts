import { isDatetime, isNumeric } from '@gemline/expr';
import { cellReader, formatCells, type Column } from '@gemline/runtime';
import {
  DAY,
  PARTITIONS_PER_CHART,
  type ChartAxis,
  type ChartData,
  type ChartRequest,
  type ChartSeries,
} from '../protocol/chart';
import type { Output } from './output';
import { titleOf, windowView, type WindowView } from './window-view';

/** The indexes of at most `most` points that keep a line's outline: its ends, and the lowest and highest of each stretch. */
export function thinOut(count: number, valueAt: (index: number) => number, most: number): number[] {
  if (count <= most) return Array.from({ length: count }, (_, index) => index);
  const stretch = Math.ceil(count / Math.floor(most / 2 - 1));
  const kept = new Set([0, count - 1]);
  for (let start = 0; start < count; start += stretch) {
    let [lowest, highest, low, high] = [start, start, Infinity, -Infinity];
    for (let index = start; index < Math.min(start + stretch, count); index++) {
      const value = valueAt(index);
      if (value < low) [lowest, low] = [index, value];
      if (value > high) [highest, high] = [index, value];
    }
    kept.add(lowest).add(highest);
  }
  return [...kept].sort((left, right) => left - right);
}

const MOST_POINTS = 600;

/** Numbers as they are, dates and times in milliseconds, and NaN for whatever cannot be drawn. */
function plottedValues(column: Column): (row: number) => number {
  const { type } = column;
  const read = cellReader(column);
  const divisor = type.kind === 'decimal' ? 10 ** type.scale : type.kind.startsWith('timestamp') ? 1000 : 1;
  const factor = type.kind === 'date' ? DAY : 1;
  return (row) => {
    const value = (Number(read(row) ?? NaN) * factor) / divisor;
    return Number.isFinite(value) ? value : NaN;
  };
}

/** The first order key, where it has a scale. Otherwise rows are drawn one after the other. */
function axisOf({ inspection }: WindowView, timeZone: string): ChartAxis {
  const key = inspection.window.spec.orderBy.at(0);
  const title = key && titleOf(key.expr, timeZone);
  if (!key || !(isNumeric(key.expr.type) || isDatetime(key.expr.type))) {
    return {
      kind: 'position',
      title: key ? `Row in partition, by ${title}` : 'Row in partition',
      descending: false,
      timeZone,
    };
  }
  const { type } = key.expr;
  return {
    kind: isNumeric(type) ? 'number' : type.kind === 'date' ? 'date' : 'timestamp',
    title: title ?? '',
    descending: key.direction === 'desc',
    timeZone: type.kind === 'timestamp' ? timeZone : 'UTC',
  };
}

export function chartData(output: Output, { column, firstPartition: wanted }: ChartRequest): ChartData | undefined {
  const [values, window] = [output.valuesOf(column), windowView(output, { column, call: 0 })];
  if (!values || !window) return undefined;
  const { order, partitionStarts, orderKeys } = window.inspection;
  const axis = axisOf(window, output.timeZone);
  const key = orderKeys.at(0);
  const [yOf, yText] = [plottedValues(values), formatCells(values, output.timeZone)];
  const keyOf = key && axis.kind !== 'position' ? plottedValues(key) : undefined;
  const keyText = key && formatCells(key, output.timeZone);
  const partitionCount = order.length === 0 ? 0 : partitionStarts.length - 1;
  const firstPartition = wanted < partitionCount ? wanted : 0;

  const series: ChartSeries[] = [];
  let [unplacedRows, thinned] = [0, false];
  const end = Math.min(firstPartition + PARTITIONS_PER_CHART, partitionCount);
  for (let partition = firstPartition; partition < end; partition++) {
    const rows = order.subarray(partitionStarts[partition], partitionStarts[partition + 1]);
    const placed = keyOf ? rows.filter((row) => !Number.isNaN(keyOf(row))) : rows;
    const points = thinOut(placed.length, (index) => yOf(placed[index]), MOST_POINTS).map((index) => {
      const row = placed[index];
      return {
        x: keyOf ? keyOf(row) : index + 1,
        y: Number.isNaN(yOf(row)) ? null : yOf(row),
        xText: keyText ? (keyText(row) ?? 'null') : `Row ${index + 1}`,
        yText: yText(row) ?? 'null',
      };
    });
    series.push({ keys: window.keysAt(partitionStarts[partition]), rowCount: rows.length, points });
    unplacedRows += rows.length - placed.length;
    thinned ||= points.length < placed.length;
  }
  return { column, axis, series, firstPartition, partitionCount, thinned, unplacedRows };
}
