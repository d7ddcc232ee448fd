export {};
class Parent {
  static tell() { return (this as any).tag; }
  static get told() { return (this as any).tag; }
  static set noted(value: string) { console.log((this as any).tag, value); }
}
@((original: any) => class extends original { static get tag() { return 'new'; } })
class Item extends Parent {
  static get tag() { return 'old'; }
  static #method(..._: unknown[]) { return this.tag; }
  static get #getter() { return this.tag; }
  static #field = function (this: any) { return this.tag; };
  static inherited = [super.tell(), super['told'], super.tell?.()];
  static { super.noted = 'set'; }
  static all() {
    class Inner { tag = 'inner'; #method() { return this.tag; } run() { return this.#method(); } }
    return [Item.#method(), this.#method?.(), Item.#method``, Item.#getter, Item.#field(), new Inner().run()];
  }
}
console.log(Item.all().join(), Item.inherited.join());
