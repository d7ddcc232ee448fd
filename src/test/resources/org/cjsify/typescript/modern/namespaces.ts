export {};
const shadowed = 'outer';
namespace Outer {
  export let count = 0, unset: number;
  export const { a = 1, ...others } = { b: 2 } as any;
  export function bump() { count++; ({ count } = { count: count * 2 }); return { count, later }; }
  export function hides(count: string, Outer: string) { return count + Outer + a; }
  export enum Kind { One = 1, Two = One * 2 }
  export namespace Inner { export const sum = Kind.Two + a; export class Thing {} }
  export import Thing = Inner.Thing;
  import Unused = Types.Missing;
  for (count of [3]);
}
namespace Outer {
  export const later = 'later', shadowed = 'member';
  export enum Kind { Three = Two + 1 }
  export namespace Inner { export const both = [sum, shadowed, Kind.Three]; }
}
namespace Outer { { var count = 'own' as any; } console.log(count, shadowed); }
namespace Types { export type Missing = 1; }
namespace Inert { export const list = [1, -2, { f() { return list.length + Inert.list.length; } }]; export function g() { return list[0]; } }
import Deep = Outer.Inner;
import Both = Deep.both;
console.log(Outer.bump(), Outer.hides('c', 'o'), Outer.others, Both, Outer.Thing === Deep.Thing, Object.keys(Outer).join(), shadowed);
console.log(JSON.stringify(Outer.Kind), (Inert.list[2] as any).f(), Inert.g());
