import { createGem, emptyPipeline, PIPELINE_LIMITS } from '@gemline/gems';
import { afterEach, beforeEach, describe, expect, it, vi } from 'vitest';
import { DraftStore, type Draft } from './drafts';

/** As in a browser, its keys are its own properties. */
class FakeStorage {
  [key: string]: unknown;
  getItem(key: string) {
    return this[key] ?? null;
  }
  setItem(key: string, value: string) {
    this[key] = value;
  }
  removeItem(key: string) {
    Reflect.deleteProperty(this, key);
  }
}

/** Opens the pipeline in a tab, which is its session storage. */
function open(tab: FakeStorage): DraftStore {
  vi.stubGlobal('sessionStorage', tab);
  return new DraftStore('id');
}

const draft = (name: string): Draft => ({ revision: 1, pipeline: emptyPipeline(name) });

beforeEach(() => void vi.stubGlobal('localStorage', new FakeStorage()));
afterEach(() => void vi.unstubAllGlobals());

describe('drafts', () => {
  it('come back to their own tab after a reload', () => {
    const [first, second] = [new FakeStorage(), new FakeStorage()];
    open(first).keep(draft('first'));
    open(second).keep(draft('second'));
    expect(open(second).take()).toEqual(draft('second'));
    expect(open(first).take()).toEqual(draft('first'));
    expect(Object.keys(localStorage)).toHaveLength(2);
  });

  it('are not erased by a duplicate of their tab, which has a copy of its session storage', () => {
    const tab = new FakeStorage();
    const original = open(tab);
    const duplicate = open(Object.assign(new FakeStorage(), tab));
    original.keep(draft('mine'));
    duplicate.clear();
    expect(open(new FakeStorage()).take()).toEqual(draft('mine'));
  });

  it('come back with more gems than the server takes', () => {
    const gem = createGem('Limit', emptyPipeline(''));
    const gems = Array.from({ length: PIPELINE_LIMITS.gems + 1 }, (_, index) => ({ ...gem, id: `gem_${index}` }));
    const tab = new FakeStorage();
    open(tab).keep({ revision: 1, pipeline: { ...emptyPipeline('large'), gems } });
    expect(open(tab).take()?.pipeline.gems.length).toBe(gems.length);
  });

  it('are found behind one that cannot be read, which is left alone', () => {
    localStorage.setItem('gemline.draft.id.newer', '{"revision":1,"pipeline":{"version":99}}');
    localStorage.setItem('gemline.draft.id.closed', JSON.stringify(draft('left behind')));
    const store = open(new FakeStorage());
    expect(store.take()).toEqual(draft('left behind'));
    store.clear();
    expect(Object.keys(localStorage)).toEqual(['gemline.draft.id.newer']);
  });
});
