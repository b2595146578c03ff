import { createContext, type ComponentChildren, type JSX } from 'preact';
import { useContext, useLayoutEffect, useReducer } from 'preact/hooks';

const Holds = createContext<(change: 1 | -1) => void>(() => undefined);

/** While `held`, every `Kept` around the caller stays on the page. */
export function useHold(held: boolean): void {
  const count = useContext(Holds);
  useLayoutEffect(() => {
    if (!held) return undefined;
    count(1);
    return () => count(-1);
  }, [held]);
}

/** Shows a form while it is `open`, and for as long as closing it would lose what was typed. */
export function Kept(props: { open: boolean; children: ComponentChildren }): JSX.Element {
  const [holds, count] = useReducer((sum: number, change: 1 | -1) => sum + change, 0);
  useHold(holds > 0);
  return (
    <Holds.Provider value={count}>{(props.open || holds > 0) && props.children}</Holds.Provider>
  );
}
