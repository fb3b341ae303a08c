import type { CharacterCode } from '@coslib/word';
import type { JSX } from 'preact';
import type { Reading } from '../reader/types.ts';
import { type Choices, CODES, INTEGERS, REALS } from './choices.ts';
import { NumberField, OptionList, Select, TextField } from './controls.tsx';

interface Props<T> {
  readonly choices: Choices;
  readonly guessed: T;
  readonly onChange: (change: Choices) => void;
}

export function TypeSwitch({
  choices,
  guessed,
  onChange,
  current,
}: Props<Reading> & { current: Reading }): JSX.Element {
  const guessedName = guessed.as ? (REALS[guessed.as] ?? INTEGERS[guessed.as] ?? guessed.as) : 'layout';
  const choose = (type: NonNullable<Choices['type']> | ''): void =>
    onChange({ type: type || undefined, layout: choices.layout ?? current.layout ?? `value: ${current.as}` });
  return (
    <Select label="Type" value={choices.type ?? ''} options={{ '': `Automatic (${guessedName})` }} onChange={choose}>
      <optgroup label="Reals">
        <OptionList options={REALS} />
      </optgroup>
      <optgroup label="Integers">
        <OptionList options={INTEGERS} />
      </optgroup>
      <option value="layout">Other type or layout…</option>
    </Select>
  );
}

/** Where the numbers start, and their layout if they have one. */
export function Placing({
  choices,
  onChange,
  current,
}: Omit<Props<Reading>, 'guessed'> & { current: Reading }): JSX.Element {
  return (
    <>
      <NumberField
        label="Skip bytes"
        value={choices.skip}
        least={0}
        placeholder={String(current.skip)}
        onChange={(skip) => onChange({ skip })}
      />
      {current.layout !== undefined && (
        <TextField
          label="Layout"
          class="wide"
          text={current.layout}
          placeholder="skip 8; x: uint20 scale 1/1000"
          onCommit={({ value }) => onChange({ type: 'layout', layout: value })}
        />
      )}
    </>
  );
}

export function CodeSwitch({ choices, guessed, onChange }: Props<CharacterCode>): JSX.Element {
  return (
    <Select<CharacterCode | ''>
      label="Code"
      value={choices.code ?? ''}
      options={{ '': `Automatic (${CODES[guessed]})`, ...CODES }}
      onChange={(code) => onChange({ code: code || undefined })}
    />
  );
}
