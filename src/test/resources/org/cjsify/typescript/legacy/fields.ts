export {};
const order: string[] = [];
const key = (name: string) => (order.push(name), name);
class Parent { set seen(value: unknown) { order.push('setter ' + value); } }
class Keys extends Parent {
  [key('a')] = 1; [key('b')]() {} static [key('c')] = 3; [key('d')] = 4; [key('e')]: number; last() {}
}
class OnlyKeys { [key('f')] = 6; static plain = 7; static none: number; }
console.log(order.splice(0).join(), JSON.stringify([new Keys(), new OnlyKeys()]), Object.getOwnPropertyNames(OnlyKeys).sort().join());
class Handler extends Parent {
  seen = 'field';
  map = (props: number) => props + this.props;
  accessor stored = this.props;
  constructor(private props: number) { try { super(); } finally { order.push('after'); } }
}
console.log(new Handler(2).map(1), new Handler(3).stored, order.splice(0).join());
const made = ['x', 'y'].map((name) => class { [name + 1] = name; });
console.log(JSON.stringify(made.map((Class) => new Class())));
