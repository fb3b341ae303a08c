// The entry of every thread of the pool. The build bundles it into generated/worker-source.ts.
import { adoptSharedMemory } from '@coslib/word/library';
import { receiveSetup } from '../platform.ts';
import { adoptControl } from '../scheduler/control.ts';
import { supervise, type ThreadSetup } from './supervisor.ts';
import { serve } from './worker.ts';

receiveSetup((setup: ThreadSetup): void => {
  adoptSharedMemory(setup.memory);
  adoptControl(setup.control);
  if (setup.seat === undefined) void supervise(setup);
  else void serve(setup.seat);
});
