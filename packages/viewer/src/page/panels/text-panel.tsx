import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { Notice, NumberField, Pager } from '../controls.tsx';
import { grouped, sentence } from '../format.ts';
import { useAnswer } from '../use-answer.ts';
import type { PanelProps } from './props.ts';

const LONGEST_LINE = 1000;

export function TextPanel({ session: { dataset }, entry, code, part, onPart, switches }: PanelProps): JSX.Element {
  const [width, setWidth] = useState<number>();
  const { value, error } = useAnswer([entry.index, code, part], () => dataset.text(entry.index, code, part));
  // Without line ends, the text is probably card images or print lines.
  const isUnbroken = value?.lines.length === 1 && entry.bytes > LONGEST_LINE && !value.lines[0].text.includes('\n');
  const usualWidth = isUnbroken ? (code === 'display' ? 100 : 80) : undefined;
  const columns = width ?? usualWidth;
  const cut = (text: string): string => (columns ? text.replace(new RegExp(`.{${columns}}(?=.)`, 'g'), '$&\n') : text);
  return (
    <>
      <div class="tools">
        {switches}
        <NumberField
          label="Line length"
          value={width}
          least={8}
          most={LONGEST_LINE}
          placeholder={String(usualWidth ?? 'any')}
          onChange={setWidth}
        />
        {value && <Pager part={value.part} parts={value.parts} onChange={onPart} />}
      </div>
      {error && (
        <Notice title="The text could not be read" isError>
          {sentence(error)}
        </Notice>
      )}
      {value && (
        // biome-ignore lint/a11y/noNoninteractiveTabindex: a region that scrolls must be reachable by keyboard
        <section key={`${entry.index} ${part}`} class="text" tabIndex={0} aria-label="Text of the record">
          {value.lines.map((line) => (
            <div key={line.entry} aria-current={line.entry === entry.index && value.lines.length > 1}>
              <span>{entry.kind === 'record' && grouped(line.record)}</span>
              <pre>{cut(line.text)}</pre>
            </div>
          ))}
        </section>
      )}
    </>
  );
}
