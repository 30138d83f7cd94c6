import { type RefCallback, useCallback, useState } from "react";

/** An element's inner width, for charts that are laid out to fit rather than scaled. */
export function useWidth(): [RefCallback<Element>, number] {
  const [width, setWidth] = useState(600);
  const ref = useCallback((element: Element) => {
    const observer = new ResizeObserver(([{ contentRect }]) => setWidth(Math.max(260, Math.floor(contentRect.width))));
    observer.observe(element);
    return () => observer.disconnect();
  }, []);
  return [ref, width];
}
