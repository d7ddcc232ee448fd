/** Keeps the resources of one block that has `using`, and disposes of them, last first. */
export function disposables() {
  const resources = [];
  let failed = false;
  let failure;

  function methodOf(value, name) {
    if (!Symbol[name]) throw new TypeError('Symbol.' + name + ' is not defined');
    return value[Symbol[name]];
  }

  function add(value, isAsync) {
    if (value === null || value === undefined) {
      if (isAsync) resources.push({ isAsync });
      return value;
    }
    if (Object(value) !== value) throw new TypeError('only an object can be disposed of');
    const asyncMethod = isAsync ? methodOf(value, 'asyncDispose') : undefined;
    const method = asyncMethod === undefined ? methodOf(value, 'dispose') : asyncMethod;
    if (typeof method !== 'function') throw new TypeError('the object has no method to dispose of it');
    resources.push({ isAsync, value, method, givesPromise: method === asyncMethod });
    return value;
  }

  function suppressing(error, suppressed) {
    const message = 'An error was suppressed during disposal.';
    if (typeof SuppressedError === 'function') return new SuppressedError(error, suppressed, message);
    const made = new Error(message);
    made.name = 'SuppressedError';
    made.error = error;
    made.suppressed = suppressed;
    return made;
  }

  function fail(error) {
    failure = failed ? suppressing(error, failure) : error;
    failed = true;
  }

  function release(resource) {
    const result = resource.method.call(resource.value);
    return resource.givesPromise ? result : undefined;
  }

  // "await using a = null" owes one pause, unless a real resource has paused already.
  let owesPause = false;
  let paused = false;

  function dispose() {
    while (resources.length > 0) {
      const resource = resources.pop();
      if (!resource.method) {
        owesPause = true;
      } else if (resource.isAsync) {
        paused = true;
        return new Promise((resolve) => resolve(release(resource))).then(dispose, (error) => {
          fail(error);
          return dispose();
        });
      } else if (owesPause && !paused) {
        paused = true;
        resources.push(resource);
        return Promise.resolve().then(dispose);
      } else {
        try {
          release(resource);
        } catch (error) {
          fail(error);
        }
      }
    }
    if (!failed) return undefined;
    if (owesPause && !paused) return Promise.reject(failure);
    throw failure;
  }

  const stack = {
    /** Whether what `dispose` gives must be awaited. */
    awaits: false,
    use: (value) => add(value, false),
    useAsync(value) {
      add(value, true);
      stack.awaits = true;
      return value;
    },
    fail,
    dispose,
  };
  return stack;
}
