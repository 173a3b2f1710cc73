import { parquetSchema, type FileMetaData, type SchemaTree } from 'hyparquet';

function leavesOf(node: SchemaTree): string[][] {
  return node.children.length > 0 ? node.children.flatMap(leavesOf) : [node.path];
}

/** hyparquet trusts the footer: on one that contradicts itself, it leaves failures that nobody can catch. */
export function checkedSchema(metadata: FileMetaData): SchemaTree {
  const tree = parquetSchema(metadata);
  const leaves = tree.children.flatMap(leavesOf);
  const names = new Set(leaves.map((path) => path.join('.').toLowerCase()));
  if (names.size < leaves.length) throw new Error('two columns have the same name, which Spark refuses');
  for (const { columns } of metadata.row_groups) {
    const paths = columns.map((column) => column.meta_data?.path_in_schema);
    if (JSON.stringify(paths) !== JSON.stringify(leaves)) throw new Error('its columns are not those of its schema');
  }
  const rows = metadata.row_groups.reduce((total, group) => total + group.num_rows, 0n);
  if (rows !== metadata.num_rows) throw new Error('its row counts do not add up');
  return tree;
}
