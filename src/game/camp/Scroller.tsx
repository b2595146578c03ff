import type { ComponentChildren, JSX, RefObject } from 'preact';
import { useLayoutEffect, useRef, useState } from 'preact/hooks';

/** Less than this is only padding. */
const SLACK_PX = 24;

/** A screen that scrolls, and says so while there is more of it. */
export function Scroller(props: {
  box?: RefObject<HTMLDivElement | null>;
  children: ComponentChildren;
}): JSX.Element {
  const own = useRef<HTMLDivElement>(null);
  const box = props.box ?? own;
  const [hasMore, setHasMore] = useState(false);
  function look(): void {
    const { scrollHeight = 0, scrollTop = 0, clientHeight = 0 } = box.current ?? {};
    setHasMore(scrollHeight - scrollTop - clientHeight > SLACK_PX);
  }
  useLayoutEffect(() => {
    const observer = new ResizeObserver(look);
    for (const it of [box.current, box.current?.firstElementChild]) if (it) observer.observe(it);
    return () => observer.disconnect();
  }, []);
  return (
    <>
      <div ref={box} class="scroll" onScroll={look}>
        {props.children}
      </div>
      {hasMore && (
        <p class="more-below" aria-hidden="true">
          ▼ Scroll for more
        </p>
      )}
    </>
  );
}
