import { proxy, type Remote, wrap } from 'comlink';
import { useEffect, useState } from 'preact/hooks';
import type { Dataset } from '../reader/dataset.ts';
import type { Framing, ServedFile, Status } from '../reader/types.ts';
import type { Open } from '../worker.ts';

/** The worker's bundle, which the build puts here. */
declare const WORKER_SOURCE: string;

export interface Input {
  readonly file: File | ServedFile;
  readonly framing: Framing;
}

/** A remote object is a function to Preact, which would call it; so it travels inside this. */
export interface Session {
  readonly dataset: Remote<Dataset>;
  readonly status: Status;
}

interface Opening {
  readonly input?: Input;
  readonly session?: Session;
  readonly error?: string;
}

/** Opens the input in a worker of its own, which ends, whatever it is doing, when the input changes. */
export function useDataset(input: Input | undefined): Opening {
  const [opening, setOpening] = useState<Opening>({});
  useEffect(() => {
    if (!input) return undefined;
    const url = URL.createObjectURL(new Blob([WORKER_SOURCE], { type: 'text/javascript' }));
    const worker = new Worker(url);
    let isCurrent = true;
    const show = (news: Opening): unknown => isCurrent && setOpening({ input, ...news });
    const fail = ({ message }: { message?: string }): unknown => show({ error: message ?? 'the reader did not start' });
    worker.onerror = fail;
    wrap<Open>(worker)(input.file, input.framing)
      .then((dataset) => dataset.scan(proxy((status: Status) => show({ session: { dataset, status } }))))
      .catch(fail);
    return (): void => {
      isCurrent = false;
      worker.terminate();
      URL.revokeObjectURL(url);
    };
  }, [input]);
  return opening.input === input ? opening : {};
}
