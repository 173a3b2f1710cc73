import type { ConfigPath } from '@gemline/gems';

/** What every list of config rows is given. */
export interface ListProps<Item> {
  readonly path: ConfigPath;
  /** What a row is called, in lower case. */
  readonly noun: string;
  readonly items: readonly Item[];
  onChange(items: Item[]): void;
}
