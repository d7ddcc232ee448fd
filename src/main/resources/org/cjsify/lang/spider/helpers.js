// What compiled Spider calls at run time. Each function is copied alone, under a new name, into
// the files that need it, outside the program's own scope. So none may call another.

function typeOf(value) {
  if (typeof value === "function") return "function";
  return Object.prototype.toString.call(value).slice(8, -1).toLowerCase();
}

function isIn(item, holder) {
  return Array.isArray(holder) ? holder.indexOf(item) !== -1 : item in holder;
}

function modulo(a, b) {
  return ((a % b) + b) % b;
}

function range(from, to, inclusive) {
  const items = [];
  const end = +to;
  const step = +from <= end ? 1 : -1;
  for (let n = +from; (step > 0 ? n < end : n > end) || (inclusive && n === end); n += step) {
    items.push(n);
  }
  return items;
}

function through(last) {
  return last === -1 ? undefined : last + 1;
}

function splice(array, start, end, value) {
  const clamp = (index) => {
    const whole = index < 0 ? Math.ceil(index) : Math.floor(index) || 0;
    return whole < 0 ? Math.max(array.length + whole, 0) : Math.min(whole, array.length);
  };
  const from = clamp(start);
  const count = Math.max((end === undefined ? array.length : clamp(end)) - from, 0);
  const items = Array.isArray(value) ? value.slice() : [value];
  // Engines limit the number of arguments, so a long array goes in by parts.
  const removed = array.splice(from, count, ...items.slice(0, 10000));
  for (let i = 10000; i < items.length; i += 10000) {
    array.splice(from + i, 0, ...items.slice(i, i + 10000));
  }
  return removed;
}

function curry(f, ...args) {
  return f.bind(f, ...args);
}

function withMethods(object, ...keys) {
  keys.forEach((key) => Object.defineProperty(object, key, { enumerable: false }));
  return object;
}

function extend(child, parent) {
  child.prototype = Object.create(parent.prototype, {
    constructor: { value: child, writable: true, configurable: true },
  });
  return child;
}

function inherited(instance, parent, ...names) {
  const members = Object.create(parent.prototype);
  names.forEach((name) => {
    if (Object.prototype.hasOwnProperty.call(instance, name)) {
      Object.defineProperty(members, name, { value: instance[name] });
    }
  });
  return members;
}

function defaultOf(loaded) {
  return loaded != null && loaded.__esModule ? loaded.default : loaded;
}

function exportNames(getters) {
  Object.keys(getters).forEach((name) => {
    Object.defineProperty(exports, name, { enumerable: true, get: getters[name] });
  });
  if (!("__esModule" in exports)) Object.defineProperty(exports, "__esModule", { value: true });
}

function exportAll(loaded) {
  Object.keys(Object(loaded)).forEach((name) => {
    if (name !== "default" && !Object.prototype.hasOwnProperty.call(exports, name)) {
      Object.defineProperty(exports, name, { enumerable: true, get: () => loaded[name] });
    }
  });
}
