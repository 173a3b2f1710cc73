// Stands in for a run's process, without Spark. The first word of the pipeline's name says what it does.
import { spawn } from 'node:child_process';

process.on('message', ({ pipeline, destination }) => {
  const [action] = pipeline.name.split(' ');
  process.send({ line: JSON.stringify({ destination, parameters: pipeline.parameters }) });
  if (action === 'crash') process.exit(3);
  if (action === 'fail') process.send({ done: true, failure: { gem: 'rows', message: 'It broke.' } });
  else if (action !== 'hang') process.send({ done: true });
  else process.send({ progress: { step: String(spawn('sleep', ['120']).pid) } });
});
