import type { ContainerFormat } from '@coslib/rescue';
import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import type { Framing, Status } from '../reader/types.ts';
import { Dialog, NumberField, Select } from './controls.tsx';

export const CONTAINERS: Record<ContainerFormat, string> = {
  cos: 'COS blocked dataset',
  'fortran-be': 'Fortran sequential, big-endian',
  'fortran-le': 'Fortran sequential, little-endian',
  'fortran-be8': 'Fortran, big-endian 8-byte lengths',
  'fortran-le8': 'Fortran, little-endian 8-byte lengths',
  'ibm-v': 'IBM V records',
  'ibm-vb': 'IBM VB records',
  'ibm-vbs': 'IBM VBS records',
  'ibm-rdw': 'IBM records, no block descriptors',
  'ibm-rdw-exclusive': 'IBM records, lengths of the data alone',
  simh: 'SIMH tape image',
  aws: 'AWS tape image',
  flat: 'Flat file',
};

const INNER_RECORDS: Record<NonNullable<Framing['recordFormat']>, string> = {
  U: 'IBM U: a record a block',
  F: 'IBM F: fixed',
  FB: 'IBM FB: fixed, blocked',
  V: 'IBM V: variable',
  VB: 'IBM VB: variable, blocked',
  VBS: 'IBM VBS: spanned',
  D: 'ANSI D: variable',
  S: 'ANSI S: spanned',
  CS: 'CDC CS',
  CZ: 'CDC CZ',
  CW: 'CDC CW',
  IW: 'CDC IW',
};

interface Props {
  readonly framing: Framing;
  readonly status: Status | undefined;
  readonly onChange: (framing: Framing) => void;
  readonly onClose: () => void;
}

export function FramingDialog({ framing, status, onChange, onClose }: Props): JSX.Element {
  const [draft, setDraft] = useState(framing);
  const change = (part: Framing): void => setDraft((before) => ({ ...before, ...part }));
  const apply = (event: Event): void => {
    event.preventDefault();
    onChange(draft);
    onClose();
  };
  return (
    <Dialog title="Container" onClose={onClose}>
      {status && (
        <p class="quiet">
          {CONTAINERS[status.format]}: {status.reason}.
        </p>
      )}
      <form onSubmit={apply}>
        <Select<ContainerFormat | ''>
          label="Format"
          value={draft.format ?? ''}
          options={{ '': 'Automatic', ...CONTAINERS }}
          onChange={(format) => change({ format: format || undefined })}
        />
        <Select<keyof typeof INNER_RECORDS | ''>
          label="Records inside"
          value={draft.recordFormat ?? ''}
          options={{ '': 'None, or as the labels say', ...INNER_RECORDS }}
          onChange={(recordFormat) => change({ recordFormat: recordFormat || undefined })}
        />
        <NumberField
          label="Fixed record bytes"
          value={draft.recordSize}
          least={1}
          placeholder="not fixed"
          onChange={(recordSize) => change({ recordSize })}
        />
        {/^[CI]/.test(draft.recordFormat ?? '') && (
          <Select
            label="CDC tape format"
            value={draft.tapeFormat ?? 'I'}
            options={{ I: 'I', SI: 'SI' }}
            onChange={(tapeFormat) => change({ tapeFormat })}
          />
        )}
        <button type="submit" class="primary">
          Read again
        </button>
      </form>
    </Dialog>
  );
}
