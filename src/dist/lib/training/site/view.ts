export enum Size { Small, Large }

export interface Shape { size: Size }

export namespace Shapes {
  export const count: number = Date.now();
}

export function element(tag: string, ...rest: unknown[]): unknown[] {
  return [tag, ...rest];
}
