import type { JSX } from 'preact';
import { useRef } from 'preact/hooks';
import { type Entry, MAP } from '../reader/types.ts';
import { clamp, counted, sizeText } from './format.ts';
import { useAnswer } from './use-answer.ts';
import type { Session } from './use-dataset.ts';
import { useSize } from './use-size.ts';

/** Where records are closer than this many columns, marking each would hide their files. */
const RECORD_SPACING = 3;
const NARROWEST_DAMAGE = 3;

/** A rectangle for each run of columns that passes, as an SVG path one unit high. */
function runsOf(map: Uint8Array, passes: (column: number) => boolean, narrowest = 1): string {
  let path = '';
  for (let start = 0, end = 0; end < map.length; start = ++end) {
    while (end < map.length && passes(end)) end++;
    const width = Math.max(end - start, narrowest);
    if (end > start) path += `M${Math.min(start, map.length - width)} 0h${width}v1h${-width}z`;
  }
  return path;
}

function Strip({ map }: { map: Uint8Array }): JSX.Element {
  const has =
    (flag: number) =>
    (column: number): boolean =>
      (map[column] & flag) !== 0;
  const starts = has(MAP.recordStart);
  const isSparse = map.filter((flags) => flags & MAP.recordStart).length * RECORD_SPACING <= map.length;
  return (
    <svg viewBox={`0 0 ${map.length} 1`} preserveAspectRatio="none" aria-hidden="true">
      <path class="odd" d={runsOf(map, has(MAP.oddFile))} />
      <path class="even" d={runsOf(map, has(MAP.evenFile))} />
      {isSparse && <path class="starts" d={runsOf(map, (i) => i > 0 && starts(i) && !starts(i - 1))} />}
      <path class="damage" d={runsOf(map, has(MAP.damage), NARROWEST_DAMAGE)} />
    </svg>
  );
}

interface Props {
  readonly session: Session;
  readonly entry: Entry | undefined;
  readonly onChoose: (entry: number) => void;
}

/** The whole input as a strip. The lists give the keyboard everything that a click on it does. */
export function FileMap({ session: { dataset, status }, entry, onChoose }: Props): JSX.Element {
  const { span, faults, lostBytes, isDone, progress } = status;
  const strip = useRef<HTMLDivElement>(null);
  const { width } = useSize(strip);
  const { value: map } = useAnswer([width, status], () => dataset.map(span, width));
  const percent = (bytes: number): string => `${(100 * bytes) / span}%`;
  const pick = (event: PointerEvent): void => {
    if (event.buttons !== 1 || !strip.current) return;
    const share = clamp((event.clientX - strip.current.getBoundingClientRect().left) / width, 0, 1);
    dataset.entryNear(share * span).then(onChoose);
  };
  return (
    <section class="map" aria-label="Map">
      <div
        ref={strip}
        class="strip"
        role="img"
        aria-label={`${counted(status.files, 'file')} and ${counted(faults, 'fault')} in ${sizeText(span)}`}
        onPointerDown={pick}
        onPointerMove={pick}
      >
        {map && map.length > 0 && <Strip map={map} />}
        {entry && (
          <div
            class="marker"
            style={{ left: `min(${percent(entry.offset)}, 100% - 4px)`, width: percent(entry.end - entry.offset) }}
          />
        )}
      </div>
      <div class="legend">
        {status.files > 1 ? <span class="key several">Files</span> : <span class="key files">Records</span>}
        {faults > 0 && (
          <span class="key damage">
            {counted(faults, 'fault')}
            {lostBytes > 0 && `, ${sizeText(lostBytes)} lost`}
          </span>
        )}
        {isDone && !status.error && map?.at(-1) === 0 && <span class="key unused">After the end of data</span>}
        {faults === 0 && isDone && !status.error && status.format !== 'flat' && <span>No damage found</span>}
        {!isDone && (
          <label>
            Reading <progress value={progress} /> {Math.floor(100 * progress)}%
          </label>
        )}
        <span class="end">{sizeText(span)}</span>
      </div>
    </section>
  );
}
