export { writeHazards, type WriteHazard } from '../kinds/target/write-hazards';
export { offersPartitionChoice, replacesWrittenPartitions } from '../kinds/target/write-mode';
