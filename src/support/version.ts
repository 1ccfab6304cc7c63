declare const PACKAGE_VERSION: string

/** Of this package. The bundler fills it in. */
export const VERSION = PACKAGE_VERSION
