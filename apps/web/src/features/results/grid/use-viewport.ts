import { useCallback, useLayoutEffect, useState, type RefObject } from 'react';
import { shallow } from 'zustand/shallow';

export interface Viewport {
  readonly scrollTop: number;
  readonly scrollLeft: number;
  readonly width: number;
  readonly height: number;
}

export function measure({ scrollTop, scrollLeft, clientWidth, clientHeight }: HTMLElement): Viewport {
  return { scrollTop, scrollLeft, width: clientWidth, height: clientHeight };
}

/** What an element shows of its content. Call the function when it scrolls. */
export function useViewport(scroller: RefObject<HTMLElement | null>): [Viewport, () => void] {
  const [viewport, setViewport] = useState<Viewport>({ scrollTop: 0, scrollLeft: 0, width: 0, height: 0 });
  const update = useCallback(() => {
    if (!scroller.current) return;
    const measured = measure(scroller.current);
    setViewport((current) => (shallow(current, measured) ? current : measured));
  }, [scroller]);
  useLayoutEffect(() => {
    const observer = new ResizeObserver(update);
    if (scroller.current) observer.observe(scroller.current);
    update();
    return () => observer.disconnect();
  }, [scroller, update]);
  return [viewport, update];
}
