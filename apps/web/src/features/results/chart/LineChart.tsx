import { counted } from '@gemline/gems';
import { Chart, LinearScale, LineController, LineElement, PointElement, Tooltip } from 'chart.js';
import { useEffect, useRef, type ReactElement } from 'react';
import type { ChartData } from '../../../workers/protocol/chart';
import { chartConfig } from './chart-config';
import styles from './WindowChart.module.css';

Chart.register(LineController, LineElement, PointElement, LinearScale, Tooltip);

function draw(canvas: HTMLCanvasElement, data: ChartData): { destroy(): void } {
  const color = (token: string): string => {
    canvas.style.color = `var(${token})`;
    return getComputedStyle(canvas).color;
  };
  return new Chart(canvas, chartConfig(data, color, getComputedStyle(canvas).fontFamily));
}

export function LineChart({ data }: { readonly data: ChartData }): ReactElement {
  const canvas = useRef<HTMLCanvasElement>(null);
  useEffect(() => {
    const element = canvas.current;
    if (!element) return;
    let chart = draw(element, data);
    const themeWatcher = new MutationObserver(() => {
      chart.destroy();
      chart = draw(element, data);
    });
    themeWatcher.observe(document.documentElement, { attributeFilter: ['data-theme'] });
    return () => {
      themeWatcher.disconnect();
      chart.destroy();
    };
  }, [data]);
  return (
    <div className={styles.canvas}>
      <canvas
        ref={canvas}
        role="img"
        aria-label={`${data.column} along ${data.axis.title}, ${counted(data.series.length, 'line')}`}
      />
    </div>
  );
}
