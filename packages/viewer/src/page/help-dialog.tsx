import { Fragment, type JSX } from 'preact';
import { Dialog } from './controls.tsx';

const KEYS: readonly [keys: string, action: string][] = [
  ['j k', 'Next and previous record'],
  ['n p', 'Next and previous damage'],
  ['g', 'Go to a record by its number'],
  ['1 2 3 4', 'Plot, values, text, dump'],
  ['t', 'Choose the type'],
  ['e', 'Export'],
  ['f', 'Flip the heat map'],
  ['l', "Show a tape's labels"],
  ['c', 'Choose the container'],
  ['o', 'Open a file'],
  ['Esc', 'Leave a field for the list'],
  ['↑ ↓ Home End', 'Move in a list'],
  ['← →', 'Read values off a chart; with Shift, in long steps'],
  ['+ - 0', 'Zoom the line plot in, out and back; or drag across it'],
];

export function HelpDialog({ onClose }: { onClose: () => void }): JSX.Element {
  return (
    <Dialog title="Keys" onClose={onClose}>
      <dl class="keys">
        {KEYS.map(([keys, action]) => (
          <Fragment key={keys}>
            <dt>
              {keys.split(' ').map((key) => (
                <kbd key={key}>{key}</kbd>
              ))}
            </dt>
            <dd>{action}</dd>
          </Fragment>
        ))}
      </dl>
      <details>
        <summary>Licences</summary>
        <pre>{document.getElementById('notices')?.textContent}</pre>
      </details>
    </Dialog>
  );
}
