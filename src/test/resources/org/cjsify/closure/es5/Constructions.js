show(() => { const arrow = () => {}, log = []; try { new arrow(log.push(1)); } catch (error) { return [error.name, log, typeof arrow.prototype]; } });
show(() => { const o = {method() {}}; return new o.method(); });
show(() => { class A { static make() {} } return class extends A.make {}; });
show(() => { function* steps() {} return [...steps(), new steps()]; });
show(() => { const fits = (f) => { try { return !!Reflect.construct(Object, [], f); } catch (error) { return error.name; } }; return [() => {}, async function () {}, function* () {}, {m() {}}.m, function () {}, class {}, Map].map(fits); });
show(() => { class A {} return A.call(new A()); });
show(() => { class A {} function B() { A.apply(this, arguments); } B.prototype = Object.create(A.prototype); return new B(); });
show(() => { const types = [class { n = 1; }]; return types[0].call(new types[0]()); });
show(() => { class A { static call(value) { return value; } } return A.call(1); });
