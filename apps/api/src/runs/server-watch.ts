// A thread of a run's process. It ends the run when the server has died, even while a gem holds the main thread.
import { workerData } from 'node:worker_threads';

const CHECK_EVERY_MS = 500;

const serverPid = workerData as number;
setInterval(() => {
  // The system gives an orphan another parent.
  if (process.ppid !== serverPid) process.kill(-process.pid, 'SIGTERM');
}, CHECK_EVERY_MS);
