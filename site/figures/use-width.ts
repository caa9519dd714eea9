import type { RefObject } from "preact";
import { useLayoutEffect, useState } from "preact/hooks";

/** Figures are drawn at their real size in pixels, so that their text never scales. */
export function useWidth(element: RefObject<HTMLElement | null>): number {
  const [width, setWidth] = useState(0);
  useLayoutEffect(() => {
    let measured = 0;
    const measure = () => {
      measured = element.current?.offsetWidth ?? 0;
      setWidth(measured);
    };
    measure();
    // Redrawing inside the observer's own callback would be reported as a resize loop.
    const observer = new ResizeObserver(() => {
      if (element.current?.offsetWidth !== measured) requestAnimationFrame(measure);
    });
    if (element.current) observer.observe(element.current);
    return () => observer.disconnect();
  }, [element]);
  return width;
}
