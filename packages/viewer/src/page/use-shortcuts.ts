import { useLayoutEffect } from 'preact/hooks';

function isTyping(target: EventTarget | null): boolean {
  return target instanceof Element && target.closest('input:not([type=checkbox]), select, dialog') !== null;
}

/** Single keys that act anywhere but in a field or a dialog. */
export function useShortcuts(actions: Readonly<Record<string, () => unknown>>): void {
  useLayoutEffect(() => {
    const listener = (event: KeyboardEvent): void => {
      if (event.ctrlKey || event.metaKey || event.altKey || isTyping(event.target) || !actions[event.key]) return;
      event.preventDefault();
      actions[event.key]();
    };
    addEventListener('keydown', listener);
    return (): void => removeEventListener('keydown', listener);
  });
}
