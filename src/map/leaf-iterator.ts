/** Gives `itemOf` each leaf, until `nextLeaf` has no more. Unlike a generator, it goes on after a loop has left it. */
export class LeafIterator<Leaf, Item> implements IterableIterator<Item> {
  constructor(
    private readonly nextLeaf: () => Leaf | undefined,
    private readonly itemOf: (leaf: Leaf) => Item,
  ) {}

  next(): IteratorResult<Item> {
    const leaf = this.nextLeaf();
    return leaf === undefined ? { done: true, value: undefined } : { done: false, value: this.itemOf(leaf) };
  }

  [Symbol.iterator](): this {
    return this;
  }
}

// As for a native iterator, this brings `toArray` and the other helpers where the engine has them.
Object.setPrototypeOf(LeafIterator.prototype, Object.getPrototypeOf(Object.getPrototypeOf([].values())));
