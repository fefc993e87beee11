// Numbers as the pages write them.

/** With commas between the thousands. @param {number} number */
export const written = (number) => number.toLocaleString("en");

/** Such as "1 arc" or "1,200 vertices". @type {(count: number, one: string, many?: string) => string} */
export const counted = (count, one, many = `${one}s`) => `${written(count)} ${count === 1 ? one : many}`;
