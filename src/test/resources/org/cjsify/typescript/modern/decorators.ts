export {};
(Symbol as any).metadata ??= Symbol('metadata');
const log = (...all: unknown[]) => console.log(...all);
const tools = {
  name: 'tools',
  note(value: any, context: any) {
    log(this.name, context.kind, String(context.name), value?.name, Object.keys(context).sort().join());
    context.addInitializer(function (this: any) { log('init', String(context.name), typeof this); });
  },
};
const nest = { tools };
const swap = (Class: any) => class extends Class { static swapped = true; } as any;
const double = (_: unknown, { kind }: any): any => kind === 'field' ? (n: number) => n * 2 : { init: (n: number) => n * 2 };
class Parent { greet() { return 'parent'; } }
@swap @nest.tools.note
class Child extends Parent {
  static #secret = 1;
  @double static accessor level = 2;
  static self = this.swapped;
  @tools.note #hidden() { return 'hidden'; }
  @tools.note get #both() { return 3; }
  @tools.note set #both(value) { log('set', value); }
  @tools.note [Symbol.iterator]() {}
  @double @tools.note 5 = 5;
  @tools.note empty?: number;
  accessor plain = 6;
  constructor(public given = 7) { super(); }
  @tools.note greet() { this.#both = this.#both; return super.greet() + this.#hidden(); }
  static secret() { return ++Child.#secret + ':' + (#secret in Child); }
}
const child = new Child();
log(child.greet(), Child.secret(), Child.level, Child.self, Child.swapped, JSON.stringify(child), child.plain);
const made = [1, 2].map((n) => class { @((_: unknown) => () => n) value = 0; });
const looped: any[] = [];
for (const n of [3, 4]) looped.push(class { @((_: unknown) => () => n) value = 0; });
class Holder { static n = 5; Inner = class { @(((n) => () => () => n)(Holder.n++)) value = 0; }; }
log([...made, ...looped, new Holder().Inner, new Holder().Inner].slice(0, 4).map((Class) => new Class().value));
const table = { Named: @tools.note class {} };
const Own = @swap class Inside { static who() { return Inside.swapped; } };
log(table.Named.name, Own.who());
namespace Space { @swap export class Member { static who() { return Member.swapped; } } }
log(Space.Member.swapped, Space.Member.who());
for (const bad of [() => 1, (_: unknown, context: any) => { context.addInitializer(2); }]) {
  try { class Bad { @bad m() {} } } catch (error: any) { log(error.name); }
}
class Base { static accessor shared = 1; }
class Derived extends Base {}
log(Derived.shared);
