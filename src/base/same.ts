/** Whether each member of an object or array is the very same in another. It does not look any deeper. */
export const haveSameMembers = <T extends object>(one: T, other: T | undefined): boolean =>
  other !== undefined && (Object.keys(one) as (keyof T)[]).every(key => one[key] === other[key]);
