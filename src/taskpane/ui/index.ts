export * from './FileButton';
export * from './hooks';
export * from './layout';
export * from './RichTextView';
export * from './TextExport';
export * from './WordList';
