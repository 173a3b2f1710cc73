import type { SparkVersion } from '@gemline/expr';
import type { Command } from 'commander';
import { sparkVersionOption } from '../spark-options';

export function addInstallSparkCommand(program: Command): void {
  program
    .command('install-spark')
    .description('install the pinned pyspark into a private virtual environment, for verify and run')
    .addOption(sparkVersionOption('the Spark to install').default('4'))
    .action(async ({ spark }: { spark: SparkVersion }) => {
      const { installSpark } = await import('../../spark/install');
      const { release, folder } = installSpark(spark);
      console.log(`Spark ${release} is installed in ${folder}`);
    });
}
