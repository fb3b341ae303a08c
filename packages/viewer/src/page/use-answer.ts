import { useLayoutEffect, useRef, useState } from 'preact/hooks';

export interface Answer<T> {
  readonly value?: T;
  readonly error?: string;
  /** The value or error belongs to an earlier question. */
  readonly isStale: boolean;
}

/**
 * Asks again whenever `question` changes. One question is out at a time and only the newest waits behind it, so a key
 * held down builds no queue.
 */
export function useAnswer<T>(question: readonly unknown[], ask: () => Promise<T>): Answer<T> {
  const key = JSON.stringify(question);
  const [answer, setAnswer] = useState<{ key?: string; value?: T; error?: string }>({});
  const isAsking = useRef(false);
  // The key stands for everything that `ask` uses.
  useLayoutEffect(() => {
    if (isAsking.current || answer.key === key) return;
    isAsking.current = true;
    const settle = (result: { value: T } | { error: string }): void => {
      isAsking.current = false;
      setAnswer({ key, ...result });
    };
    ask().then(
      (value) => settle({ value }),
      ({ message }: Error) => settle({ error: message }),
    );
  }, [key, answer]);
  return { value: answer.value, error: answer.error, isStale: answer.key !== key };
}
