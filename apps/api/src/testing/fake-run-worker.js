// Stands in for a run's process, without Spark. The pipeline's name says what it does.
import { spawn } from 'node:child_process';

process.on('message', ({ pipeline, destination }) => {
  process.send({ line: JSON.stringify({ destination, parameters: pipeline.parameters }) });
  if (pipeline.name === 'crash') process.exit(3);
  if (pipeline.name === 'fail') process.send({ done: true, failure: { gem: 'rows', message: 'It broke.' } });
  else if (pipeline.name !== 'hang') process.send({ done: true });
  else process.send({ progress: { step: String(spawn('sleep', ['120']).pid) } });
});
