/**
 * Gathers the standard decorators of one class while it is defined, and applies them.
 * Members are numbered in the order in which they are added.
 *
 * @param {string} [className]
 * @param {Function[]} [classDecorators]
 */
export function decorating(className, classDecorators) {
  const members = [];
  const forInstances = [];
  const forStatics = [];
  const forClass = [];
  let metadata;

  function checked(result) {
    if (result !== undefined && typeof result !== 'function') {
      throw new TypeError('a decorator must give a function or nothing');
    }
    return result;
  }

  function run(initializers, receiver) {
    initializers.forEach((initializer) => initializer.call(receiver));
  }

  function callDecorator(decorator, value, context, initializers) {
    let open = true;
    context.metadata = metadata;
    context.addInitializer = (initializer) => {
      if (!open) throw new TypeError('the decorator has returned, and can add no initializer');
      if (typeof initializer !== 'function') throw new TypeError('an initializer must be a function');
      initializers.push(initializer);
    };
    const result = decorator(value, context);
    open = false;
    return result;
  }

  function contextOf(member) {
    const access = { has: member.has };
    if (member.kind !== 'setter') access.get = member.get;
    if (member.kind !== 'getter' && member.kind !== 'method') access.set = member.set;
    return { kind: member.kind, name: member.name, static: member.isStatic, private: member.isPrivate, access };
  }

  function decorate(member, decorator) {
    const { kind, descriptor } = member;
    const call = (value, initializers) => callDecorator(decorator, value, contextOf(member), initializers);
    let transform;
    if (kind === 'field') {
      transform = call(undefined, member.initializers);
    } else if (kind === 'accessor') {
      const result = call({ get: descriptor.get, set: descriptor.set }, member.initializers);
      if (result === undefined) return;
      if (result === null || typeof result !== 'object') {
        throw new TypeError("an accessor's decorator must give an object or nothing");
      }
      descriptor.get = checked(result.get) || descriptor.get;
      descriptor.set = checked(result.set) || descriptor.set;
      transform = result.init;
    } else {
      const slot = kind === 'method' ? 'value' : kind.slice(0, 3);
      descriptor[slot] = checked(call(descriptor[slot], member.isStatic ? forStatics : forInstances)) || descriptor[slot];
    }
    if (checked(transform)) member.transforms.unshift(transform);
  }

  function rename(value, name) {
    if (value) Object.defineProperty(value, 'name', { value: name, configurable: true });
  }

  function ownerOf(member) {
    return member.isStatic ? state.original : state.original.prototype;
  }

  // A private member was defined under a symbol, so that its functions can be had.
  function takePrivate(member) {
    member.descriptor = Object.getOwnPropertyDescriptor(ownerOf(member), member.key);
    delete ownerOf(member)[member.key];
    rename(member.descriptor.value, member.name);
    rename(member.descriptor.get, 'get ' + member.name);
    rename(member.descriptor.set, 'set ' + member.name);
  }

  function applyTo(member) {
    const isOwn = !member.isPrivate && member.kind !== 'field';
    if (isOwn) member.descriptor = Object.getOwnPropertyDescriptor(ownerOf(member), member.key);
    member.decorators.reverse().forEach((decorator) => decorate(member, decorator));
    if (isOwn) Object.defineProperty(ownerOf(member), member.key, member.descriptor);
  }

  function applyToClass() {
    const name = Object.getOwnPropertyDescriptor(state.original, 'name');
    if (!name || typeof name.value === 'string') rename(state.original, className);
    classDecorators.reverse().forEach((decorator) => {
      const context = { kind: 'class', name: className };
      state.value = checked(callDecorator(decorator, state.value, context, forClass)) || state.value;
    });
  }

  const state = {
    /** The class as it was written, and as its decorators left it. */
    original: undefined,
    value: undefined,

    /** Gives the key to define the member under. Only a private one brings its ways of access. */
    add(kind, isStatic, decorators, given, has, get, set) {
      const name = typeof given === 'symbol' ? given : String(given);
      const key = has ? Symbol(name) : name;
      members.push({
        kind, isStatic, decorators, name, key,
        isPrivate: Boolean(has),
        has: has || ((object) => key in object),
        get: get || ((object) => object[key]),
        set: set || ((object, value) => { object[key] = value; }),
        transforms: [],
        initializers: [],
      });
      return key;
    },

    apply(original) {
      state.original = state.value = original;
      const metadataKey = typeof Symbol === 'function' && Symbol.metadata;
      if (metadataKey) metadata = Object.create(Object.getPrototypeOf(original)[metadataKey] || null);
      members.filter((member) => member.isPrivate).forEach(takePrivate);
      // Static methods and accessors come first, then those of instances, then the fields likewise.
      const turnOf = (member) => (member.kind === 'field' ? 2 : 0) + (member.isStatic ? 0 : 1);
      [0, 1, 2, 3].forEach((turn) => members.filter((member) => turnOf(member) === turn).forEach(applyTo));
      if (classDecorators) applyToClass();
      if (metadataKey) {
        Object.defineProperty(state.value, metadataKey, { value: metadata, enumerable: true, configurable: true, writable: true });
      }
      run(forStatics, state.value);
      return state.value;
    },

    key: (index) => members[index].key,
    descriptor: (index) => members[index].descriptor,
    home: (object) => (object === state.value ? state.original : object),
    start: (instance) => run(forInstances, instance),
    finish: () => run(forClass, state.value),

    /** Stands for `super[key]` in static code, to be read or assigned. */
    inherited: (key) => ({
      get value() { return Reflect.get(Object.getPrototypeOf(state.original), key, state.value); },
      set value(given) { Reflect.set(Object.getPrototypeOf(state.original), key, given, state.value); },
    }),

    /** The first value of a field or accessor. */
    init(receiver, index, value) {
      const holder = members[index].isStatic ? state.value : receiver;
      return members[index].transforms.reduce((made, transform) => transform.call(holder, made), value);
    },

    /** Runs the initializers that wait for a field or accessor to have its value. */
    ready: (receiver, index) => run(members[index].initializers, members[index].isStatic ? state.value : receiver),
  };
  return state;
}
