import { useLayoutEffect } from 'preact/hooks';

function isTyping({ target, key }: KeyboardEvent): boolean {
  const owners = key === 'Escape' ? 'dialog' : 'dialog, select, input:not([type=checkbox])';
  return target instanceof Element && target.closest(owners) !== null;
}

/** Single keys that act anywhere but in a field or a dialog. Escape acts in a field too. */
export function useShortcuts(actions: Readonly<Record<string, () => unknown>>): void {
  useLayoutEffect(() => {
    const listener = (event: KeyboardEvent): void => {
      if (event.ctrlKey || event.metaKey || event.altKey || isTyping(event) || !actions[event.key]) return;
      event.preventDefault();
      actions[event.key]();
    };
    addEventListener('keydown', listener);
    return (): void => removeEventListener('keydown', listener);
  });
}
