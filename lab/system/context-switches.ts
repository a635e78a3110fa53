import { readdirSync, readFileSync } from 'node:fs';

export interface Thread {
  processId: number;
  /** How often it has gone to sleep of its own accord, and so had to be woken. */
  switches: number;
}

/** The threads of these processes, by id, as Linux counts them. One that ends meanwhile is left out. */
export function readThreads(processIds: readonly number[]): Map<number, Thread> {
  const threads = new Map<number, Thread>();
  const unlessEnded = (read: () => void): void => {
    try {
      read();
    } catch (error) {
      if (!['ENOENT', 'ESRCH'].includes((error as NodeJS.ErrnoException).code ?? '')) throw error;
    }
  };
  for (const processId of processIds)
    unlessEnded(() => {
      for (const id of readdirSync(`/proc/${processId}/task`))
        unlessEnded(() => {
          const status = readFileSync(`/proc/${processId}/task/${id}/status`, 'utf8');
          const switches = Number(/^voluntary_ctxt_switches:\s*(\d+)/m.exec(status)?.[1]);
          threads.set(Number(id), { processId, switches });
        });
    });
  return threads;
}
