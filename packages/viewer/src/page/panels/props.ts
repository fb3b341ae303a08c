import type { CharacterCode } from '@coslib/word';
import type { ComponentChildren } from 'preact';
import type { DescribedEntry, Reading } from '../../reader/types.ts';
import type { Choices } from '../choices.ts';
import type { Session } from '../use-dataset.ts';

export interface PanelProps {
  readonly session: Session;
  readonly entry: DescribedEntry;
  readonly choices: Choices;
  readonly onChange: (change: Choices) => void;
  readonly reading: Reading;
  readonly code: CharacterCode;
  /** Of a long record, from 0. */
  readonly part: number;
  readonly onPart: (part: number) => void;
  /** The start of the panel's tool bar. */
  readonly switches: ComponentChildren;
}
