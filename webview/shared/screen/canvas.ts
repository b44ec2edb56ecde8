export function contextOf(canvas: HTMLCanvasElement): CanvasRenderingContext2D {
  const context = canvas.getContext('2d');
  if (!context) throw new Error('The screen needs a canvas, and there is none. Reload the window.');
  return context;
}
