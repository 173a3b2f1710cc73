import { create } from 'zustand';
import type { Tone } from './status';

export interface Toast {
  readonly id: number;
  readonly message: string;
  readonly tone?: Tone;
  readonly action?: { readonly label: string; run(): void };
}

const MOST_SHOWN = 3;

export const useToasts = create<readonly Toast[]>(() => []);

let lastId = 0;

/** A passing message. Saying the same thing again replaces it. */
export function toast(message: string, options?: Pick<Toast, 'tone' | 'action'>): void {
  const others = useToasts.getState().filter((shown) => shown.message !== message);
  useToasts.setState([...others, { id: ++lastId, message, ...options }].slice(-MOST_SHOWN), true);
}

export function toastError(error: unknown): void {
  toast(messageOf(error), { tone: 'error' });
}

export function dismissToast(id: number): void {
  useToasts.setState((toasts) => toasts.filter((shown) => shown.id !== id), true);
}

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}
