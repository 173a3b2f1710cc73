import { describe, expect, it } from 'vitest';
import { ResultCache } from './result-cache';

const MEGABYTE = 1e6;

function store(cache: ResultCache, key: string, bytes = new Uint8Array(MEGABYTE)) {
  cache.set(key, key, [bytes]);
  cache.trim();
}

describe('ResultCache', () => {
  it('drops the least recently used entries to stay within its limit', () => {
    const cache = new ResultCache(2.5 * MEGABYTE);
    store(cache, 'a');
    store(cache, 'b');
    cache.get('a');
    store(cache, 'c');
    expect(['a', 'b', 'c'].map((key) => cache.get(key))).toEqual(['a', undefined, 'c']);
    expect(cache.bytes).toBeLessThan(2.5 * MEGABYTE);
  });

  it('counts shared memory once, until its last holder goes', () => {
    const cache = new ResultCache(1.5 * MEGABYTE);
    const shared = new Uint8Array(MEGABYTE);
    for (const key of ['a', 'b', 'c']) store(cache, key, shared);
    expect(Math.round(cache.bytes / MEGABYTE)).toBe(1);
    store(cache, 'd');
    expect(['a', 'b', 'c', 'd'].map((key) => cache.get(key))).toEqual([undefined, undefined, undefined, 'd']);
  });

  it('keeps what the latest run used, and lets it go after the next', () => {
    const cache = new ResultCache(0);
    store(cache, 'a');
    expect(cache.bytes).toBeGreaterThan(MEGABYTE);
    cache.trim();
    expect(cache.bytes).toBe(0);
  });

  it('weighs strings by their length', () => {
    const cache = new ResultCache();
    cache.set('text', 'text', [new Array(1000).fill('x'.repeat(1000))]);
    expect(cache.bytes).toBeGreaterThan(MEGABYTE);
  });
});
