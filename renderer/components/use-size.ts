import { useLayoutEffect, useState } from 'react';
import type { RefObject } from 'react';

/** The room inside an element's scrollbars, which is 0 until it has been measured. */
export function useSize(element: RefObject<HTMLElement | null>, side: 'width' | 'height'): number {
  const [size, setSize] = useState(0);
  useLayoutEffect(() => {
    const observer = new ResizeObserver(([entry]) => setSize(entry!.contentRect[side]));
    observer.observe(element.current!);
    return () => observer.disconnect();
  }, [element, side]);
  return size;
}
