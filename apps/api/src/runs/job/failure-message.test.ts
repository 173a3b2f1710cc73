import { expect, it } from 'vitest';
import { failureMessage } from './failure-message';

const messageOf = (log: string) => failureMessage(log.split('\n'));

it('keeps the lines that continue a message, up to its stack', () => {
  const log = `Exception in thread "main" org.example.TableException: The schemas differ.
  Table: id
  Data: id, total
\tat org.example.Table.write(Table.scala:3)
26/01/02 03:04:05 WARN Pool: closed`;
  expect(messageOf(log)).toBe('TableException: The schemas differ. Table: id Data: id, total');
});

it("adds the root cause to Spark's wrapper", () => {
  const log = `org.apache.spark.SparkException: [TASK_WRITE_FAILED] Task failed while writing rows to out. SQLSTATE: 58030
\tat a.b(C.scala:1)
Caused by: java.io.IOException: No space left on device
\tat a.b(C.scala:1)`;
  expect(messageOf(log)).toBe(
    '[TASK_WRITE_FAILED] Task failed while writing rows to out. Caused by IOException: No space left on device',
  );
});

it('passes over an error that the job survived', () => {
  const log = `org.apache.spark.SparkException: [PATH_NOT_FOUND] Path does not exist.
\tat a.b(C.scala:1)
Traceback (most recent call last):
ValueError: Two orders have one id.`;
  expect(messageOf(log)).toBe('ValueError: Two orders have one id.');
});

it('leaves out the middle of a long message, and never its end', () => {
  const message = messageOf(`java.sql.SQLException: INSERT ${'x'.repeat(5_000)} was aborted: the disk is full`);
  expect(message).toMatch(/^SQLException: INSERT x+ \.\.\. x+ was aborted: the disk is full$/);
  expect(message!.length).toBeLessThan(1_100);
});
