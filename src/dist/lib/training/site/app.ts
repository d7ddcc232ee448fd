import './page.css';
import data from '../data.json';
import { Size, type Shape } from './view';

export class Box<T extends Shape> implements Shape {
  constructor(readonly size: Size, private content?: T) {}
}

export const open = () => import('./panel').then((panel) => panel.show(new Box<Shape>(Size.Small), data as unknown));
