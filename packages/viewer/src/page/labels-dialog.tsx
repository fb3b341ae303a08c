import type { JSX } from 'preact';
import type { Labels } from '../reader/types.ts';
import { Dialog } from './controls.tsx';
import { counted, grouped } from './format.ts';

function factsOf(labels: Labels): [name: string, value: string | false | undefined][] {
  const bytes = (count: number | undefined): string | undefined => (count ? counted(count, 'byte') : undefined);
  return [
    ['Standard', labels.standard === 'ibm' ? 'IBM' : 'ANSI'],
    ['Volume', labels.volume],
    ['Owner', labels.owner],
    ['Dataset', labels.dataset],
    ['Written on', labels.created],
    ['Written by', labels.system],
    ['Record format', labels.recordFormat],
    ['Record size', bytes(labels.recordSize)],
    ['Block size', bytes(labels.blockSize)],
    ['Buffer offset', bytes(labels.bufferOffset)],
    ['Section', labels.section !== undefined && `${labels.section}; the start of the file is on another volume`],
    ['Ends', labels.continues && 'on another volume'],
  ];
}

/** What a tape's labels say of one of its files, counted from 1. */
export function LabelsDialog({
  file,
  labels,
  onClose,
}: {
  file: number;
  labels: Labels;
  onClose: () => void;
}): JSX.Element {
  return (
    <Dialog title={`Labels of file ${grouped(file)}`} onClose={onClose}>
      <table class="facts">
        <tbody>
          {factsOf(labels)
            .filter(([, value]) => value)
            .map(([name, value]) => (
              <tr key={name}>
                <th scope="row">{name}</th>
                <td>{value}</td>
              </tr>
            ))}
        </tbody>
      </table>
    </Dialog>
  );
}
