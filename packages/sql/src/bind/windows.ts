import { mapChildren, type Expr, type WindowExpr } from '@gemline/expr/internal';
import { computed, meaningOf, readsAny, type Computed } from '../relations/columns';
import type { Relation } from '../relations/relation';
import { helperName } from './column-names';

/** Takes the window calls out of expressions, each once. */
export class Windows {
  private readonly known = new Map<string, Computed<WindowExpr>>();
  private waiting: Computed<WindowExpr>[] = [];

  /** With a `label`, a call that is the whole expression gets that name. */
  extract(expr: Expr, label?: string): Expr {
    const node = mapChildren(expr, (child) => this.extract(child));
    if (node.kind !== 'window') return node;
    let output = this.known.get(meaningOf(node));
    if (!output) {
      output = computed(label ?? helperName(node), node);
      this.known.set(meaningOf(node), output);
      this.waiting.push(output);
    }
    return { ...output.column, span: node.span };
  }

  /** `input` with the calls that were taken out since the last time. One that reads another comes after it. */
  below(input: Relation): Relation {
    if (this.waiting.length === 0) return input;
    const names = new Set(this.waiting.map(({ column }) => column.name));
    const outputs = this.waiting.filter(({ expr }) => !readsAny(expr, names));
    this.waiting = this.waiting.filter((output) => !outputs.includes(output));
    return this.below({ kind: 'window', input, outputs });
  }
}
