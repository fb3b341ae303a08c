// The page's small, general parts.
import type { ComponentChildren, JSX } from 'preact';
import { useEffect, useLayoutEffect, useRef } from 'preact/hooks';
import { clamp, grouped } from './format.ts';

export type Options<T extends string> = Readonly<Partial<Record<T, string>>>;

interface Control<T> {
  readonly label: string;
  readonly value: T;
  readonly onChange: (value: T) => void;
}

export function OptionList({ options }: { options: Options<string> }): JSX.Element {
  return (
    <>
      {Object.entries(options).map(([value, text]) => (
        <option key={value} value={value}>
          {text}
        </option>
      ))}
    </>
  );
}

export function Select<T extends string>(
  props: Control<T> & { options: Options<T>; children?: ComponentChildren },
): JSX.Element {
  return (
    <label class="field">
      <span>{props.label}</span>
      <select value={props.value} onChange={(event) => props.onChange(event.currentTarget.value as T)}>
        <OptionList options={props.options} />
        {props.children}
      </select>
    </label>
  );
}

interface TextInputProps extends Omit<JSX.InputHTMLAttributes<HTMLInputElement>, 'value' | 'label' | 'onChange'> {
  readonly label: string;
  readonly text: string;
  readonly onCommit: (input: HTMLInputElement) => void;
}

/** Takes its value on Enter or on leaving, and keeps what is being typed while the page redraws around it. */
export function TextField({ label, text, onCommit, class: name = '', ...rest }: TextInputProps): JSX.Element {
  const input = useRef<HTMLInputElement>(null);
  const show = (): void => {
    if (input.current) input.current.value = text;
  };
  useLayoutEffect(show, [text]);
  return (
    <label class={`field ${name}`}>
      <span>{label}</span>
      <input
        ref={input}
        spellcheck={false}
        {...rest}
        onChange={(event) => onCommit(event.currentTarget)}
        onBlur={show}
      />
    </label>
  );
}

/** A whole number, brought into range. Empty is undefined. */
export function NumberField(
  props: Control<number | undefined> & { least: number; most?: number; placeholder?: string },
): JSX.Element {
  const { label, value, onChange, least, most = Number.MAX_SAFE_INTEGER, placeholder } = props;
  const commit = (input: HTMLInputElement): void => {
    const typed = input.valueAsNumber;
    const number = Number.isNaN(typed) ? undefined : clamp(Math.round(typed), least, most);
    input.value = String(number ?? '');
    onChange(number);
  };
  const text = String(value ?? '');
  return <TextField type="number" {...{ label, text, placeholder }} min={least} max={most} onCommit={commit} />;
}

export function Check({ label, value, onChange }: Control<boolean>): JSX.Element {
  return (
    <label class="field check">
      <input type="checkbox" checked={value} onChange={(event) => onChange(event.currentTarget.checked)} />
      <span>{label}</span>
    </label>
  );
}

export function Tabs<T extends string>({
  label,
  value,
  onChange,
  tabs,
}: Control<T> & { tabs: Options<T> }): JSX.Element {
  const names = Object.keys(tabs) as T[];
  const onKeyDown = ({ key, currentTarget }: KeyboardEvent): void => {
    const at = names.indexOf(value);
    const to = { ArrowLeft: at + names.length - 1, ArrowRight: at + 1, Home: 0, End: names.length - 1 }[key];
    if (to === undefined) return;
    onChange(names[to % names.length]);
    ((currentTarget as HTMLElement).children[to % names.length] as HTMLElement).focus();
  };
  return (
    <div class="tabs" role="tablist" aria-label={label} onKeyDown={onKeyDown}>
      {names.map((name) => (
        <button
          key={name}
          type="button"
          role="tab"
          aria-selected={name === value}
          tabIndex={name === value ? 0 : -1}
          onClick={() => onChange(name)}
        >
          {tabs[name]}
        </button>
      ))}
    </div>
  );
}

/** Chooses among the parts of a record that is too long to show at once. */
export function Pager(props: { part: number; parts: number; onChange: (part: number) => void }): JSX.Element | null {
  const { part, parts, onChange } = props;
  if (parts < 2) return null;
  const label = `Part, of ${grouped(parts)}`;
  return <NumberField label={label} value={part + 1} least={1} most={parts} onChange={(to = 1) => onChange(to - 1)} />;
}

export function Notice(props: { title: string; isError?: boolean; children?: ComponentChildren }): JSX.Element {
  return (
    <div class={props.isError ? 'notice error' : 'notice'} role={props.isError ? 'alert' : 'status'}>
      <h3>{props.title}</h3>
      <p>{props.children}</p>
    </div>
  );
}

export function Dialog(props: { title: string; onClose: () => void; children: ComponentChildren }): JSX.Element {
  const dialog = useRef<HTMLDialogElement>(null);
  useEffect(() => {
    const opener = document.activeElement as HTMLElement | null;
    dialog.current?.showModal();
    dialog.current?.querySelector('select')?.focus();
    return (): void => void setTimeout(() => opener?.focus());
  }, []);
  return (
    <dialog ref={dialog} aria-label={props.title} onClose={props.onClose}>
      <header>
        <h2>{props.title}</h2>
        <button type="button" onClick={props.onClose}>
          Close
        </button>
      </header>
      {props.children}
    </dialog>
  );
}
