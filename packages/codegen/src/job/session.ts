import { atom, member, method } from '../syntax/code';
import { assign, type Statement } from '../syntax/statement';
import type { JobContext } from './job-context';

export function sessionStatement({ dialect, analysis }: JobContext): Statement {
  const sparkSession = atom('SparkSession');
  const builder = dialect.language === 'python' ? member(sparkSession, 'builder') : method(sparkSession, 'builder');
  return assign('spark', method(method(builder, 'appName', dialect.string(analysis.pipeline.name)), 'getOrCreate'));
}
