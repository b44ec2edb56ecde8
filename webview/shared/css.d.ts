/** An imported stylesheet goes into the page's CSS bundle. */
declare module '*.css';
