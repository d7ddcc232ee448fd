import styles from './panel.module.css';
import { element, Shapes, type Shape } from './view';

export const show = (shape: Shape, data: unknown) => <p className={styles.panel}>{shape.size} &middot; {Shapes.count}{data}</p>;
