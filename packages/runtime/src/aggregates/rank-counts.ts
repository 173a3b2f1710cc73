export type Sought = 'quantiles' | 'mode';

/**
 * How often each rank is present, in a binary tree. A node holds its subtree's total count, or for the mode its largest.
 * Changing a count and finding a quantile or the mode each take one walk between the root and a leaf.
 */
export class RankCounts {
  total = 0;
  private readonly firstLeaf: number;
  private readonly nodes: Float64Array;

  constructor(
    ranks: number,
    private readonly sought: Sought,
  ) {
    this.firstLeaf = 1 << Math.ceil(Math.log2(Math.max(ranks, 1)));
    this.nodes = new Float64Array(2 * this.firstLeaf);
  }

  change(rank: number, by: number): void {
    const { nodes } = this;
    const leaf = this.firstLeaf + rank;
    this.total += by;
    if (this.sought === 'quantiles') {
      for (let node = leaf; node > 0; node >>= 1) nodes[node] += by;
    } else {
      nodes[leaf] += by;
      for (let node = leaf >> 1; node > 0; node >>= 1) nodes[node] = Math.max(nodes[2 * node], nodes[2 * node + 1]);
    }
  }

  /** The rank at a position, from 0, among all that are present in ascending order. */
  rankAt(position: number): number {
    let node = 1;
    let remaining = position;
    while (node < this.firstLeaf) {
      node *= 2;
      if (remaining >= this.nodes[node]) remaining -= this.nodes[node++];
    }
    return node - this.firstLeaf;
  }

  mostFrequent(amongTies: 'lowest' | 'highest'): number {
    let node = 1;
    while (node < this.firstLeaf) {
      const preferred = 2 * node + (amongTies === 'lowest' ? 0 : 1);
      node = this.nodes[preferred] === this.nodes[node] ? preferred : preferred ^ 1;
    }
    return node - this.firstLeaf;
  }
}
