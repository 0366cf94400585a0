export * from './engine-options';
export * from './ignored';
export * from './settings';
export * from './user-databases';
