// Stands in for a run's process, without Spark. The first word of the pipeline's name says what it does.
import { spawn } from 'node:child_process';

process.on('message', ({ id, request: { pipeline, destination } }) => {
  const report = (progress) => process.send({ kind: 'progress', id, progress });
  const end = (failure) => process.send({ kind: 'answer', id, answer: failure });
  const [action] = pipeline.name.split(' ');
  report({ line: JSON.stringify({ destination, parameters: pipeline.parameters }) });
  if (action === 'crash') process.exit(3);
  if (action === 'fail') end({ gem: 'rows', message: 'It broke.' });
  else if (action !== 'hang') end();
  else report({ progress: { step: String(spawn('sleep', ['120']).pid) } });
});
