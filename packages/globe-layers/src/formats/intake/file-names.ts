export const withoutFolders = (path: string): string => path.slice(path.lastIndexOf('/') + 1);

/** In lower case, and with no dot. */
export const extensionOf = (path: string): string => /\.(\w+)$/.exec(path)?.[1].toLowerCase() ?? '';

export const withoutExtension = (path: string): string => path.replace(/\.\w+$/, '');
