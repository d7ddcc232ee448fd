import data, * as all from './data.json';
import square, { unit } from 'exported';
export * from 'exported/part';
export { unit as one };

class Shape {
  static count = 0;
  static {
    Shape.count = unit;
  }
}

export class Square extends Shape {
  #side;
  constructor(side) {
    super();
    this.#side = side;
  }
  get side() {
    return this.#side;
  }
}

export const area = (shape) => square(shape.side);
export default { data, all, url: import.meta.url, later: () => import('./plain.js') };
