export const BUILT_IN_IDS = ['standard', 'chemical', 'unit', 'water', 'typos'] as const;

export type BuiltInId = (typeof BUILT_IN_IDS)[number];
