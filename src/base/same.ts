/** Whether each member of an object or array is the very same in another. It does not look any deeper. */
export function haveSameMembers<T extends object>(one: T, other: T | undefined): boolean {
  if (other === undefined) return false;
  for (const key in one) if (one[key] !== other[key]) return false;
  return true;
}
