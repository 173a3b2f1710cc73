import {
  useLayoutEffect,
  useRef,
  useState,
  type KeyboardEvent,
  type PointerEvent,
  type ReactElement,
  type ReactNode,
} from 'react';
import { usePreferences } from '../../../ui/page/preferences';
import { classNames } from '../../../ui';
import styles from './Resizable.module.css';

const KEY_STEP = 24;

/** Each panel lies at the far end of its axis, so it grows toward the start. Its style sheet bounds its size. */
const AXES = {
  sideWidth: { size: 'width', end: 'right', pointer: 'clientX', line: 'vertical', keys: ['ArrowLeft', 'ArrowRight'] },
  resultsHeight: {
    size: 'height',
    end: 'bottom',
    pointer: 'clientY',
    line: 'horizontal',
    keys: ['ArrowUp', 'ArrowDown'],
  },
} as const;

interface ResizableProps {
  readonly label: string;
  readonly preference: keyof typeof AXES;
  readonly children: ReactNode;
}

/** A panel with an edge to drag, or to move with the arrow keys. A double-click on it restores the usual size. */
export function Resizable({ label, preference, children }: ResizableProps): ReactElement {
  const axis = AXES[preference];
  const panel = useRef<HTMLDivElement>(null);
  const wanted = usePreferences((state) => state[preference]);
  const [actual, setActual] = useState(0);
  useLayoutEffect(() => setActual(panel.current?.getBoundingClientRect()[axis.size] ?? 0), [axis, wanted]);

  const resize = (size: number | undefined): void => void usePreferences.setState({ [preference]: size });
  const drag = (event: PointerEvent): void => {
    if (!panel.current || !event.currentTarget.hasPointerCapture(event.pointerId)) return;
    resize(Math.max(0, panel.current.getBoundingClientRect()[axis.end] - event[axis.pointer]));
  };
  const step = ({ key }: KeyboardEvent): void => {
    const [grow, shrink] = axis.keys;
    if (key === grow || key === shrink) resize(actual + (key === grow ? KEY_STEP : -KEY_STEP));
  };
  return (
    <div ref={panel} className={classNames(styles.panel, styles[preference])} style={{ [axis.size]: wanted }}>
      <div
        className={styles.edge}
        role="separator"
        tabIndex={0}
        aria-label={`Resize: ${label}`}
        aria-orientation={axis.line}
        aria-valuenow={Math.round(actual)}
        aria-valuemax={screen[axis.size]}
        onPointerDown={(event) => event.currentTarget.setPointerCapture(event.pointerId)}
        onPointerMove={drag}
        onKeyDown={step}
        onDoubleClick={() => resize(undefined)}
      />
      <section className={styles.content} aria-label={label} tabIndex={-1} data-region data-owns-keys>
        {children}
      </section>
    </div>
  );
}
