import type { RefObject } from 'preact';
import { useLayoutEffect } from 'preact/hooks';

const TEXT_FIELDS = 'input:not([type=radio]), textarea';

/** Presses the button whose aria-keyshortcuts names the key, so keys and clicks share one path. */
export function useKeys(root: RefObject<HTMLElement | null>): void {
  useLayoutEffect(() => {
    const onKeyDown = (event: KeyboardEvent): void => {
      const { key, target, repeat } = event;
      if (event.ctrlKey || event.metaKey || event.altKey || !(target instanceof Element)) return;
      if (target.matches(TEXT_FIELDS) || root.current?.querySelector('dialog[open]')) return;
      if (repeat) {
        // A held Enter would click its way through the whole run.
        if (key === 'Enter' && target.matches('.guarded')) event.preventDefault();
        return;
      }
      const buttons = root.current?.querySelectorAll<HTMLElement>('[aria-keyshortcuts]') ?? [];
      const named = [...buttons].find(
        (button) => button.getAttribute('aria-keyshortcuts')?.toLowerCase() === key.toLowerCase(),
      );
      const unaimed = key === 'Enter' && target === document.body;
      const button = unaimed ? root.current?.querySelector<HTMLElement>('[data-first]') : named;
      if (!button) return;
      event.preventDefault();
      button.click();
    };
    addEventListener('keydown', onKeyDown);
    return () => removeEventListener('keydown', onKeyDown);
  }, [root]);
}
