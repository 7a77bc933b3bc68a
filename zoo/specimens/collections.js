import QuickLRU from 'quick-lru';
import { pair, require, UNEQUAL } from './specimen.js';

const { reactive, ref } = require('@vue/reactivity');
const { tableFromJSON, vectorFromArray } = require('apache-arrow');
const Denque = require('denque');
const Immutable = require('immutable');
const { LinkList, OrderedMap } = require('js-sdsl');
const { LRUCache } = require('lru-cache');
const { Heap, MultiSet, Trie } = require('mnemonist');
const { observable } = require('mobx');
const { BehaviorSubject } = require('rxjs');

const Point = Immutable.Record({ x: 0, y: 0 });

export const collections = {
  'Arrow Table': pair((x) => tableFromJSON([{ x, name: 'a' }]), 1, 2, UNEQUAL),
  'Arrow row': pair((x) => tableFromJSON([{ x, y: 3 - x }]).get(0), 1, 2),
  'Arrow row with a list': pair((x) => tableFromJSON([{ tags: [x] }]).get(0), 1, 2, UNEQUAL),
  'Arrow Vector': pair((x) => vectorFromArray([x, 0]), 1, 2, UNEQUAL),
  denque: pair((n) => new Denque([n, 0]), 1, 2),
  'Immutable List': pair((n) => Immutable.List([n, 0]), 1, 2),
  'Immutable Map': pair((n) => Immutable.Map({ n }), 1, 2),
  'Immutable Record': pair((x) => Point({ x, y: 3 - x }), 1, 2),
  'js-sdsl LinkList': pair((n) => new LinkList([n, 0]), 1, 2),
  'js-sdsl OrderedMap': pair((n) => new OrderedMap([[1, n]]), 1, 2, UNEQUAL),
  'lru-cache': pair((n) => new LRUCache({ max: 2 }).set('a', n), 1, 2),
  'quick-lru': pair((n) => new QuickLRU({ maxSize: 2 }).set('a', n), 1, 2),
  'mnemonist Heap': pair((n) => Heap.from([n, 0]), 1, 2),
  'mnemonist MultiSet': pair((items) => MultiSet.from(items), ['a', 'a', 'b'], ['a', 'b', 'b']),
  'mnemonist Trie': pair((word) => Trie.from([word]), 'ab', 'ba'),
  'MobX object': pair((n) => observable({ list: [n] }), 1, 2),
  'MobX Map': pair((n) => observable.map({ n }), 1, 2),
  'Vue reactive': pair((n) => reactive({ tags: new Set([n]) }), 1, 2),
  'Vue ref': pair((n) => ref(n), 1, 2),
  'RxJS BehaviorSubject': pair((n) => new BehaviorSubject(n), 1, 2),
};
