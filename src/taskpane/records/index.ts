export * from './engine-options';
export * from './settings';
export * from './user-databases';
