/** The members of a structure of assembly/structures.ts, in its order. Their names are for the reader. */
type Structure = Readonly<Record<string, number | boolean>>;

export const wordsOf = (structure: Structure): number[] => Object.values(structure).map(Number);
