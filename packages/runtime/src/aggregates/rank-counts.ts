/**
 * How often each rank is present, in a binary tree whose nodes hold their subtree's total and largest count. Changing
 * a count and finding a quantile or the mode each take one walk between the root and a leaf.
 */
export class RankCounts {
  private readonly firstLeaf: number;
  private readonly totals: Float64Array;
  private readonly peaks: Float64Array;

  constructor(ranks: number) {
    this.firstLeaf = 2 ** Math.ceil(Math.log2(Math.max(ranks, 1)));
    this.totals = new Float64Array(2 * this.firstLeaf);
    this.peaks = new Float64Array(2 * this.firstLeaf);
  }

  get total(): number {
    return this.totals[1];
  }

  change(rank: number, by: number): void {
    const { totals, peaks } = this;
    const leaf = this.firstLeaf + rank;
    peaks[leaf] = totals[leaf] += by;
    for (let node = leaf >> 1; node > 0; node >>= 1) {
      totals[node] = totals[2 * node] + totals[2 * node + 1];
      peaks[node] = Math.max(peaks[2 * node], peaks[2 * node + 1]);
    }
  }

  /** The rank at a position, from 0, among all that are present in ascending order. */
  rankAt(position: number): number {
    let node = 1;
    let remaining = position;
    while (node < this.firstLeaf) {
      node *= 2;
      if (remaining >= this.totals[node]) remaining -= this.totals[node++];
    }
    return node - this.firstLeaf;
  }

  mostFrequent(amongTies: 'lowest' | 'highest'): number {
    let node = 1;
    while (node < this.firstLeaf) {
      const preferred = 2 * node + (amongTies === 'lowest' ? 0 : 1);
      node = this.peaks[preferred] === this.peaks[node] ? preferred : preferred ^ 1;
    }
    return node - this.firstLeaf;
  }
}
