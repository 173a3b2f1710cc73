import type { Column, Table } from './column';

export function columnNamed({ schema, columns }: Table, name: string): Column {
  return columns[schema.findIndex((field) => field.name === name)];
}
